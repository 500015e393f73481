#pragma once

#include <concepts>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>

namespace whoknew {

/// Gives the translation of an English message, or an empty string to keep it. It is called from any thread.
using Translator = std::function<std::string(const char* english)>;
void setTranslator(Translator translator);

namespace detail {
std::string fillMessage(const char* english, std::initializer_list<std::string> arguments);
inline std::string messageArgument(std::string_view text) {
    return std::string(text);
}
std::string messageArgument(std::integral auto number) {
    return std::to_string(number);
}
} // namespace detail

/// A message for people, translated, with %1 to %9 filled in. `english` must be a literal so that it can be extracted.
template <class... Arguments>
std::string say(const char* english, const Arguments&... arguments) {
    return detail::fillMessage(english, {detail::messageArgument(arguments)...});
}

} // namespace whoknew
