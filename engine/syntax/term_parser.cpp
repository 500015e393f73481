#include "engine/syntax/term_parser.h"

#include "engine/base/limits.h"
#include "engine/base/say.h"

#include <utility>

namespace whoknew::syntax {

using Kind = Token::Kind;

Term TermParser::term() {
    const std::size_t tallestSibling = std::exchange(height_, 0);
    Term result = primary();
    while (cursor_.is(Kind::plus) || cursor_.is(Kind::minus)) {
        result = shifted(result);
    }
    height_ = std::max(height_, tallestSibling);
    return result;
}

Term TermParser::member() {
    Term result = term();
    if (result.kind == Term::Kind::now) {
        result.kind = Term::Kind::name;
    } else if (result.kind == Term::Kind::previous || result.kind == Term::Kind::next) {
        result.kind = Term::Kind::apply;
    }
    return result;
}

inline Term TermParser::primary() {
    cursor_.countNodes(1);
    if (!cursor_.token().isName()) {
        return literal();
    }
    const Keyword keyword = cursor_.token().keyword;
    const Name name = cursor_.name();
    if (!cursor_.is(Kind::openParen)) {
        return {
            .kind = keyword == Keyword::now ? Term::Kind::now : Term::Kind::name, .name = name.id, .span = name.span};
    }
    const Level level(cursor_, depth_);
    Term result = application(name, arguments());
    cursor_.checkNesting(++height_);
    if (result.operandCount == 1 && (keyword == Keyword::pred || keyword == Keyword::next)) {
        result.kind = keyword == Keyword::pred ? Term::Kind::previous : Term::Kind::next;
    }
    return result;
}

Term TermParser::application(const Name& name, std::span<const Term> operands) {
    return {.kind = Term::Kind::apply,
            .operandCount = static_cast<std::uint16_t>(operands.size()),
            .name = name.id,
            .span = cursor_.spanFrom(name.span.begin),
            .number = name.span.end - name.span.begin,
            .firstOperand = operands.data()};
}

Term TermParser::literal() {
    const std::uint32_t begin = cursor_.token().span.begin;
    Term result{.kind = Term::Kind::instant};
    if (cursor_.is(Kind::moment)) {
        result.spelling = cursor_.token().spelling;
        result.number = static_cast<std::int64_t>(cursor_.token().value);
        cursor_.advance();
    } else {
        const bool negative = cursor_.accept(Kind::minus);
        if (!cursor_.is(Kind::number) && !cursor_.is(Kind::duration)) {
            cursor_.unexpected(say("expected a name or an instant, but found %1", cursor_.found()));
        }
        result.number = cursor_.amount(negative);
    }
    result.span = cursor_.spanFrom(begin);
    return result;
}

Term TermParser::shifted(Term base) {
    const bool negative = cursor_.is(Kind::minus);
    cursor_.advance();
    if (!cursor_.is(Kind::number) && !cursor_.is(Kind::duration)) {
        cursor_.unexpected(
            say("expected a duration such as 10, 5m, 24h or 7d to add or subtract, but found %1", cursor_.found()));
    }
    const std::int64_t amount = cursor_.amount(negative);
    cursor_.countNodes(1);
    cursor_.checkNesting(++height_);
    return {.kind = Term::Kind::shift,
            .operandCount = 1,
            .span = cursor_.spanFrom(base.span.begin),
            .number = amount,
            .firstOperand = cursor_.arena().keep(base)};
}

std::span<const Term> TermParser::arguments() {
    if (!cursor_.accept(Kind::openParen) || cursor_.accept(Kind::closeParen)) {
        return {};
    }
    return restOfList(term(), Kind::closeParen);
}

std::span<const Term> TermParser::restOfList(const Term& first, Kind closer) {
    constexpr std::size_t mostArguments = std::numeric_limits<decltype(Term::operandCount)>::max();
    const std::size_t start = stack_.size();
    stack_.push_back(first);
    while (cursor_.accept(Kind::comma)) {
        stack_.push_back(term());
        if (closer == Kind::closeParen && stack_.size() - start > mostArguments) {
            throw LimitError(say("there are more than %1 arguments here", mostArguments), first.span);
        }
    }
    cursor_.closeList(closer, closer == Kind::closeParen ? ")" : "}");
    return cursor_.arena().moveTail(stack_, start);
}

DomainUse TermParser::domainUse() {
    DomainUse use{cursor_.name()};
    if (cursor_.accept(Kind::openBracket)) {
        use.at = keptTerm();
        cursor_.expect(Kind::closeBracket, "]");
    }
    return use;
}

std::span<const Binder> TermParser::binders() {
    std::vector<Binder> list;
    std::size_t typed = 0;
    do {
        list.push_back({cursor_.name(), std::nullopt});
        cursor_.countNodes(2);
        cursor_.checkNesting(list.size());
        if (cursor_.accept(Kind::colon)) {
            for (const DomainUse domain = domainUse(); typed < list.size(); ++typed) {
                list[typed].domain = domain;
            }
        }
    } while (cursor_.accept(Kind::comma));
    return cursor_.arena().moveTail(list, 0);
}

std::span<const Binder> TermParser::parameters() {
    if (!cursor_.accept(Kind::openParen) || cursor_.accept(Kind::closeParen)) {
        return {};
    }
    const auto list = binders();
    cursor_.closeList(Kind::closeParen, ")");
    return list;
}

} // namespace whoknew::syntax
