#pragma once

#include "engine/base/diagnostic.h"

namespace whoknew::syntax {

/// A piece of text to colour.
struct Lexeme {
    enum class Kind : std::uint8_t { comment, keyword, modality, name, quoted, number, sign, punctuation, invalid };
    Kind kind = Kind::name;
    Span span;
};

/// In order, without the blanks between them. No lexeme crosses a line end, so any run of whole lines will do.
std::vector<Lexeme> highlight(const std::string& text);

} // namespace whoknew::syntax
