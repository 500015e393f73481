#pragma once

#include <span>
#include <string_view>

namespace whoknew::syntax {

/// A file of resources/libraries, built into the program. `use NAME` reads it.
struct Library {
    std::string_view name;
    std::string_view text;
};

/// In order of name.
std::span<const Library> builtInLibraries();

} // namespace whoknew::syntax
