#pragma once

#include <string>
#include <string_view>

namespace whoknew::output {

/// With control characters replaced, so that a name in a scenario cannot steer a terminal or break a line.
std::string printable(std::string_view text);

/// Colour for a terminal. The words always say what the colour does.
struct Style {
    bool colour = false;

    std::string strong(std::string_view text) const { return painted("1", text); }
    std::string faint(std::string_view text) const { return painted("2", text); }
    std::string bad(std::string_view text) const { return painted("1;31", text); }
    std::string good(std::string_view text) const { return painted("32", text); }
    std::string doubtful(std::string_view text) const { return painted("1;33", text); }
    std::string painted(const char* code, std::string_view text) const;
};

} // namespace whoknew::output
