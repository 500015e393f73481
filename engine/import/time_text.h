#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace whoknew::importing {

constexpr std::int64_t billion = 1'000'000'000;

/// A cell that could be a time, taken apart. What it means may depend on the rest of its column.
struct TimeText {
    enum class Form : std::uint8_t {
        number,
        clock,
        date,        ///< `parts` are year, month and day
        unclearDate, ///< `parts` are as written, as in 03/04/2021
    };
    Form form = Form::number;
    std::int64_t whole = 0;      ///< the number rounded down, or the seconds since midnight
    std::int64_t billionths = 0; ///< beyond `whole`
    bool rounded = false;        ///< a number such as 1.08204E+09, which lacks its last digits

    std::array<int, 3> parts{};
    bool shortYear = false;
    bool dotted = false;        ///< as in 03.04.2021
    bool yearCouldLead = false; ///< as in 21-Mar-04, whose `parts` take the day to be first
    bool hasClock = false;
    std::optional<int> zoneOffset; ///< in seconds east of UTC

    /// Whether it is a date, or a number large enough to be a Unix time.
    bool looksLikeTime() const;
};

std::optional<TimeText> readTime(std::string_view cell);

/// Whether it has a time of day, or a year among other digits, even if it cannot be read.
bool resemblesTime(std::string_view cell);

} // namespace whoknew::importing
