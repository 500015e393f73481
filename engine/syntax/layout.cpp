#include "engine/syntax/layout.h"

#include "engine/syntax/highlight.h"
#include "engine/syntax/text_file.h"

#include <cctype>

namespace whoknew::syntax {
namespace {

constexpr std::size_t pageWidth = 110;
const char* const indentStep = "  ";

bool isSpace(char byte) {
    return byte == ' ' || byte == '\t';
}
bool isLineEnd(char byte) {
    return byte == '\n' || byte == '\r';
}

bool endsInComment(std::string_view text) {
    const std::vector<Lexeme> lexemes = highlight(std::string(text));
    return !lexemes.empty() && lexemes.back().kind == Lexeme::Kind::comment;
}

Edit insertion(std::uint32_t offset, std::string text) {
    return {{offset, offset}, std::move(text)};
}

} // namespace

Layout::Layout(const Tree& tree) : text_(tree.sources.mainText()), lineEnd_(lineEndOf(text_)) {}

std::uint32_t Layout::skipSpaces(std::uint32_t offset) const {
    while (offset < text_.size() && isSpace(text_[offset])) {
        ++offset;
    }
    return offset;
}

std::uint32_t Layout::skipSpacesBack(std::uint32_t offset) const {
    while (offset > 0 && isSpace(text_[offset - 1])) {
        --offset;
    }
    return offset;
}

std::uint32_t Layout::skipSeparators(std::uint32_t offset) const {
    return static_cast<std::uint32_t>(std::min(text_.find_first_not_of(" \t;,", offset), text_.size()));
}

std::uint32_t Layout::startOfLine(std::uint32_t offset) const {
    while (offset > 0 && !isLineEnd(text_[offset - 1])) {
        --offset;
    }
    return offset;
}

std::uint32_t Layout::endOfLine(std::uint32_t offset) const {
    return static_cast<std::uint32_t>(std::min(text_.find_first_of("\r\n", offset), text_.size()));
}

bool Layout::atLineEnd(std::uint32_t offset) const {
    return offset == text_.size() || isLineEnd(text_[offset]);
}

std::uint32_t Layout::afterLineEnd(std::uint32_t offset) const {
    return offset + (offset == text_.size() ? 0 : text_.substr(offset, 2) == "\r\n" ? 2 : 1);
}

bool Layout::startsLine(std::uint32_t offset) const {
    const std::uint32_t before = skipSpacesBack(offset);
    return before == 0 || isLineEnd(text_[before - 1]);
}

std::string Layout::indentation(std::uint32_t offset) const {
    const std::uint32_t start = startOfLine(offset);
    return std::string(text({start, skipSpaces(start)}));
}

std::optional<std::uint32_t> Layout::restOfLine(std::uint32_t offset) const {
    const std::uint32_t next = skipSeparators(offset);
    return atLineEnd(next) || text_[next] == '#' ? std::optional(endOfLine(next)) : std::nullopt;
}

bool Layout::wouldOverflow(std::uint32_t offset, std::string_view added) const {
    return offset - startOfLine(offset) + added.size() > pageWidth;
}

Span Layout::withTrailingComment(Span item) const {
    const std::uint32_t next = skipSeparators(item.end);
    const bool commented = startsLine(item.begin) && !atLineEnd(next) && text_[next] == '#';
    return {item.begin, commented ? endOfLine(next) : item.end};
}

Span Layout::withComments(Span item) const {
    Span whole = withTrailingComment(item);
    while (startsLine(whole.begin) && startOfLine(whole.begin) > 0) {
        const std::uint32_t start = startOfLine(whole.begin);
        const std::uint32_t lineEndSize = text_.substr(0, start).ends_with("\r\n") ? 2 : 1;
        const std::uint32_t above = skipSpaces(startOfLine(start - lineEndSize));
        if (text_[above] != '#') {
            break;
        }
        whole.begin = above;
    }
    return whole;
}

Span Layout::withSeparators(Span item) const {
    const std::uint32_t next = skipSeparators(item.end);
    if (startsLine(item.begin)) {
        return atLineEnd(next) ? Span{skipSpacesBack(item.begin), afterLineEnd(next)} : Span{item.begin, next};
    }
    if (!atLineEnd(next) && text_[next] != '#' && text_[next] != '}') {
        return {item.begin, next};
    }
    std::uint32_t begin = skipSpacesBack(item.begin);
    if (text_[begin - 1] == '{' && !atLineEnd(next) && text_[next] == '}') {
        return {begin, next};
    }
    begin -= text_[begin - 1] == ';' || text_[begin - 1] == ',' ? 1 : 0;
    return {begin, skipSpacesBack(next)};
}

Edits Layout::removal(std::vector<Span> items) const {
    std::ranges::sort(items);
    Edits edits;
    for (std::size_t at = 0; at < items.size();) {
        Span run = items[at];
        for (++at; at < items.size() && items[at].begin <= skipSeparators(run.end); ++at) {
            run.end = std::max(run.end, items[at].end);
        }
        edits.push_back({withSeparators(run), ""});
    }
    return combine(std::move(edits));
}

Edits Layout::removalFromList(std::span<const Name> list, std::size_t item) const {
    const Span name = list[item].span;
    const bool last = item + 1 == list.size();
    const Span gap = last ? Span{list[item - 1].span.end, name.begin} : Span{name.end, list[item + 1].span.begin};
    if (text(gap).find('#') == std::string_view::npos) {
        return {{{std::min(name.begin, gap.begin), std::max(name.end, gap.end)}, ""}};
    }
    Edits edits{{name, ""}};
    for (const Lexeme& lexeme : highlight(std::string(text(gap)))) {
        if (lexeme.kind == Lexeme::Kind::punctuation) {
            edits.push_back({{gap.begin + lexeme.span.begin, gap.begin + lexeme.span.end}, ""});
        }
    }
    return combine(std::move(edits));
}

std::string Layout::fitted(std::string_view text) const {
    text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!isLineEnd(text[at])) {
            result += text[at];
        } else if (text.substr(at, 2) != "\r\n") {
            result += lineEnd_;
        }
    }
    return result;
}

std::string Layout::fittedInline(std::string_view text, std::uint32_t offset) const {
    const bool swallows = !atLineEnd(offset) && text.find('#') != std::string_view::npos && endsInComment(text);
    return fitted(text) + (swallows ? lineEnd_ : "");
}

Edit Layout::replacement(Span item, std::string_view text) const {
    // A word on either side must not run into the new text.
    const auto inWord = [&](std::size_t at) {
        return at < text_.size() && (std::isalnum(static_cast<unsigned char>(text_[at])) != 0 || text_[at] == '_' ||
                                     (text_[at] & 0x80) != 0);
    };
    const bool touchesBefore = item.begin < item.end && text_[item.begin] == '"' && inWord(item.begin - 1);
    return {item, (touchesBefore ? " " : "") + fittedInline(text, item.end) + (inWord(item.end) ? " " : "")};
}

Edit Layout::lineAfter(Span item, std::string_view text, bool apart) const {
    const std::string indent = indentation(item.begin);
    const std::string added = (apart ? lineEnd_ : "") + lineEnd_ + indent + fitted(text);
    const auto end = restOfLine(item.end);
    return end ? insertion(*end, added) : insertion(item.end, added + lineEnd_);
}

Edit Layout::lineBefore(Span item, std::string_view text, bool apart) const {
    return insertion(item.begin, (startsLine(item.begin) ? "" : lineEnd_) + fitted(text) + lineEnd_ +
                                     (apart ? lineEnd_ : "") + indentation(item.begin));
}

Edit Layout::statementAfter(Span statement, std::string_view text) const {
    if (restOfLine(statement.end)) {
        return lineAfter(statement, text);
    }
    const std::string separator =
        wouldOverflow(statement.end, text) ? lineEnd_ + indentation(statement.begin) + indentStep : "; ";
    return insertion(statement.end, separator + replacement({statement.end, statement.end}, text).replacement);
}

Edit Layout::intoEmptyBlock(Span block, std::string_view text) const {
    const std::uint32_t closing = block.end - 1;
    const std::string outer = indentation(block.begin);
    const std::string line = outer + indentStep + fitted(text) + lineEnd_;
    if (startsLine(closing)) {
        return insertion(startOfLine(closing), line);
    }
    return {{skipSpacesBack(closing), closing}, lineEnd_ + line + outer};
}

Edit Layout::nameAfter(Span last, std::string_view spelt) const {
    const std::string separator = wouldOverflow(last.end, spelt) ? "," + lineEnd_ + indentStep : ", ";
    return insertion(last.end, separator + replacement({last.end, last.end}, spelt).replacement);
}

Edit Layout::atEnd(std::string_view text) const {
    const bool open = !text_.empty() && !isLineEnd(text_.back());
    return insertion(static_cast<std::uint32_t>(text_.size()), (open ? lineEnd_ : "") + fitted(text) + lineEnd_);
}

} // namespace whoknew::syntax
