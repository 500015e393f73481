#pragma once

#include "engine/base/diagnostic.h"

#include <cstddef>
#include <stdexcept>

namespace whoknew {

namespace limits {
constexpr std::size_t fileBytes = std::size_t{128} << 20;
constexpr std::size_t syntaxNodes = 16'000'000; ///< statements, formulas and terms in all files together
constexpr std::size_t nesting = 5'000;          ///< formulas, terms and blocks
constexpr std::size_t callDepth = 200;
constexpr std::size_t traceRecords = 12'000'000; ///< calls, facts and EKB entries together
constexpr std::size_t unfoldedSize = 6'000'000;  ///< subformulas that quantifiers in entries and laws unfold to
constexpr std::size_t diagnosticsPerCode = 100;
} // namespace limits

/// Thrown inside the engine past a limit. Entry points turn it into an error with the code "limit".
class LimitError : public std::runtime_error {
public:
    explicit LimitError(const std::string& message, Span where = {}) : std::runtime_error(message), span(where) {}
    Span span;
};

} // namespace whoknew
