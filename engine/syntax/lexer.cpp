#include "engine/syntax/lexer.h"

#include "engine/syntax/literals.h"
#include "engine/syntax/unicode.h"

#include <array>

namespace whoknew::syntax {
namespace {

using Kind = Token::Kind;

/// By first byte: the kind of token, where that byte alone tells. Otherwise `invalid`.
constexpr auto kindByByte = [] {
    std::array<Kind, 256> kinds{};
    kinds.fill(Kind::invalid);
    for (std::size_t letter = 0; letter < 26; ++letter) {
        kinds['a' + letter] = kinds['A' + letter] = Kind::word;
    }
    for (std::size_t digit = 0; digit < 10; ++digit) {
        kinds['0' + digit] = Kind::number;
    }
    kinds['_'] = Kind::word;
    kinds['"'] = Kind::quoted;
    kinds['+'] = Kind::plus;
    kinds['('] = Kind::openParen;
    kinds[')'] = Kind::closeParen;
    kinds['['] = Kind::openBracket;
    kinds[']'] = Kind::closeBracket;
    kinds['{'] = Kind::openBrace;
    kinds['}'] = Kind::closeBrace;
    kinds[','] = Kind::comma;
    kinds[':'] = Kind::colon;
    kinds[';'] = Kind::semicolon;
    kinds['.'] = Kind::dot;
    return kinds;
}();

Kind kindOf(char byte) {
    return kindByByte[static_cast<unsigned char>(byte)];
}
bool isAsciiWordByte(char byte) {
    return kindOf(byte) == Kind::word || kindOf(byte) == Kind::number;
}
bool isAscii(char byte) {
    return (byte & 0x80) == 0;
}

struct Sign {
    std::string_view text;
    Kind kind;
    Keyword keyword = Keyword::none;
    Comparison comparison = Comparison::equal;
};

constexpr Sign comparing(std::string_view text, Comparison comparison) {
    return {text, Kind::comparison, Keyword::none, comparison};
}
constexpr Sign meaning(std::string_view text, Keyword keyword) {
    return {text, Kind::symbol, keyword};
}

// A sign comes before any that it starts with.
constexpr auto signs = std::to_array<Sign>({
    {"->", Kind::implies},
    {"=>", Kind::implies},
    {"<->", Kind::iff},
    {"<=>", Kind::iff},
    {"-", Kind::minus},
    comparing("!=", Comparison::unequal),
    comparing("=\u0338", Comparison::unequal),
    comparing("==", Comparison::equal),
    comparing("=", Comparison::equal),
    comparing("<=", Comparison::atMost),
    comparing("<", Comparison::less),
    comparing(">=", Comparison::atLeast),
    comparing(">", Comparison::greater),
    meaning("!", Keyword::not_),
    meaning("&&", Keyword::and_),
    meaning("&", Keyword::and_),
    meaning("||", Keyword::or_),
    meaning("|", Keyword::or_),
    comparing("≠", Comparison::unequal),
    comparing("≤", Comparison::atMost),
    comparing("⩽", Comparison::atMost),
    comparing("≥", Comparison::atLeast),
    comparing("⩾", Comparison::atLeast),
    meaning("¬", Keyword::not_),
    meaning("∧", Keyword::and_),
    meaning("∨", Keyword::or_),
    meaning("∀", Keyword::forall),
    meaning("∃", Keyword::exists),
    meaning("□", Keyword::always),
    meaning("◻", Keyword::always),
    meaning("◇", Keyword::eventually),
    meaning("◊", Keyword::eventually),
    meaning("⋄", Keyword::eventually),
    meaning("♢", Keyword::eventually),
    meaning("⊤", Keyword::true_),
    meaning("⊥", Keyword::false_),
    {"→", Kind::implies},
    {"⇒", Kind::implies},
    {"⟶", Kind::implies},
    {"⟹", Kind::implies},
    {"↔", Kind::iff},
    {"⇔", Kind::iff},
    {"⟷", Kind::iff},
    {"⟺", Kind::iff},
    {"·", Kind::dot},
    {"⋅", Kind::dot},
    {"∙", Kind::dot},
    {"−>", Kind::implies},
    {"–>", Kind::implies},
    {"−", Kind::minus},
    {"–", Kind::minus},
});

bool startsWithLineSeparator(std::string_view text) {
    return text.starts_with("\u2028") || text.starts_with("\u2029");
}

} // namespace

void Lexer::read(Token& token) {
    token = {};
    token.startsLine = skipBlanks();
    const std::uint32_t begin = offset();
    token.kind = kindOf(*at_);
    switch (token.kind) {
    case Kind::word:
        readWord(token);
        break;
    case Kind::number:
        at_ += readNumeric(rest(), token);
        break;
    case Kind::quoted:
        readString(token);
        break;
    case Kind::invalid:
        readOther(token);
        break;
    default:
        ++at_;
    }
    token.span = {begin, offset()};
}

/// Returns whether a line started.
inline bool Lexer::skipBlanks() {
    constexpr char endOfFileMark = 0x1A;
    bool newLine = at_ == begin_;
    for (;;) {
        const char byte = *at_;
        if (kindOf(byte) != Kind::invalid) {
            return newLine;
        }
        if (byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == endOfFileMark) {
            newLine = newLine || byte == '\n' || byte == '\r';
            ++at_;
        } else if (byte == '#') {
            skipComment();
        } else if (const Character character = isAscii(byte) ? Character{} : firstCharacter(rest());
                   isBlank(character.code)) {
            newLine = newLine || startsWithLineSeparator(rest());
            at_ += character.bytes;
        } else {
            return newLine;
        }
    }
}

void Lexer::skipComment() {
    while (at_ != end_ && *at_ != '\n' && *at_ != '\r' && (isAscii(*at_) || !startsWithLineSeparator(rest()))) {
        ++at_;
    }
}

inline void Lexer::readWord(Token& token) {
    const char* first = at_;
    const char* last = first;
    while (isAsciiWordByte(*last)) {
        ++last;
    }
    at_ = last;
    if (!isAscii(*last) || *last == '\'') {
        readUnicodeWord(first, token);
        return;
    }
    token.name = names_->ofAscii({first, static_cast<std::size_t>(last - first)});
    token.keyword = names_->keyword(token.name);
}

void Lexer::readUnicodeWord(const char* first, Token& token) {
    while (at_ != end_) {
        const Character character = firstCharacter(rest());
        if (!continuesWord(character.code)) {
            break;
        }
        at_ += character.bytes;
    }
    token.kind = Kind::word;
    token.name = names_->of({first, static_cast<std::size_t>(at_ - first)});
    token.keyword = names_->keyword(token.name);
}

void Lexer::readString(Token& token) {
    if (*at_ == '"') {
        const char* last = at_ + 1;
        while (isAscii(*last) && *last >= ' ' && *last != '"' && *last != '\\') {
            ++last;
        }
        if (*last == '"') {
            token.name = names_->ofAscii({at_ + 1, static_cast<std::size_t>(last - at_ - 1)});
            at_ = last + 1;
            return;
        }
    }
    std::string content;
    at_ += readQuoted(rest(), token, content);
    if (token.kind == Kind::quoted) {
        token.name = names_->of(content);
    }
}

void Lexer::readOther(Token& token) {
    if (at_ == end_) {
        token.kind = Kind::end;
        return;
    }
    const Character character = firstCharacter(rest());
    if (startsWord(character.code)) {
        readUnicodeWord(at_, token);
        return;
    }
    if (isQuote(character.code)) {
        readString(token);
        return;
    }
    for (const Sign& sign : signs) {
        if (sign.text.front() == *at_ && rest().starts_with(sign.text)) {
            token.kind = sign.kind;
            token.keyword = sign.keyword;
            token.comparison = sign.comparison;
            at_ += sign.text.size();
            return;
        }
    }
    token.flaw = character.code == Character::invalid || character.code < U' ' ? Flaw::encoding : Flaw::character;
    at_ += character.bytes;
}

} // namespace whoknew::syntax
