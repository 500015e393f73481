#pragma once

#include "engine/syntax/cursor.h"

namespace whoknew::syntax {

/// Reads one whole file into the settings and lists of `declarations`, going on after errors. It follows no `use`.
void parseDeclarations(Cursor& cursor, Tree& declarations);

} // namespace whoknew::syntax
