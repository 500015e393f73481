#pragma once

#include "engine/syntax/edits.h"

#include <map>

namespace whoknew::syntax {

/// Renames variables wherever they are mentioned. `newNames` is by the place of each binder, and spelt as in the text.
Edits renameVariables(const Tree& tree, const std::map<Span, std::string>& newNames);

} // namespace whoknew::syntax
