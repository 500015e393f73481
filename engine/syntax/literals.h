#pragma once

// Reading the tokens that have a value. Each function takes the rest of the text, fills in the token's kind and value
// or its flaw, and returns the number of bytes that the token takes.

#include "engine/syntax/token.h"

namespace whoknew::syntax {

constexpr std::int64_t minute = 60, hour = 60 * minute, wholeDay = 24 * hour;

/// A number, duration, time of day or date. `text` starts with a digit.
std::size_t readNumeric(std::string_view text, Token& token);

bool isQuote(char32_t code);
/// `text` starts with a quote. `content` receives what is between the quotes, with escapes resolved.
std::size_t readQuoted(std::string_view text, Token& token, std::string& content);

/// Seconds from 1970 to the start of a day; none if the calendar has no such day.
std::optional<std::int64_t> startOfDay(int year, int month, int day);

} // namespace whoknew::syntax
