#pragma once

#include "engine/syntax/keywords.h"
#include "engine/syntax/tree.h"

namespace whoknew::syntax {

/// Why a token is invalid.
enum class Flaw : std::uint8_t {
    none,
    character,
    encoding,
    openQuote,
    escape,
    tooLarge,
    fraction,
    unit,
    dateForm,
    date,
    clock,
    zone
};

struct Token {
    enum class Kind : std::uint8_t {
        end,
        invalid,
        word,
        quoted,
        symbol,   ///< a sign for `keyword`, such as ∀ or &
        number,   ///< without a sign
        duration, ///< a number with a unit
        moment,   ///< a time of day or a date
        comparison,
        plus,
        minus,
        implies,
        iff,
        openParen,
        closeParen,
        openBracket,
        closeBracket,
        openBrace,
        closeBrace,
        comma,
        colon,
        semicolon,
        dot
    };
    Kind kind = Kind::end;
    Keyword keyword = Keyword::none;
    Flaw flaw = Flaw::none;
    Comparison comparison = Comparison::equal;
    Spelling spelling = Spelling::number;
    bool startsLine = false;
    NameId name{};
    Span span;
    /// Seconds. A moment before 1970 is in two's complement, and a number may be as large as 2^63.
    std::uint64_t value = 0;

    bool isName() const { return kind == Kind::word || kind == Kind::quoted; }
    bool isNumeric() const { return kind >= Kind::number && kind <= Kind::moment; }
    /// Whether it can only follow a term.
    bool continuesTerm() const { return kind >= Kind::comparison && kind <= Kind::minus; }
};

} // namespace whoknew::syntax
