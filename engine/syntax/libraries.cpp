#include "engine/syntax/libraries.h"

#include <vector>

namespace whoknew::syntax {

std::span<const Library> builtInLibraries() {
    static const std::vector<Library> libraries{
#include "built_in_libraries.inc"
    };
    return libraries;
}

} // namespace whoknew::syntax
