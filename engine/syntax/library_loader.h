#pragma once

#include "engine/syntax/cursor.h"

namespace whoknew::syntax {

/// Follows the `use` declarations of a parsed main file, and puts what they declare before the file's own.
void loadLibraries(Workspace& workspace);

} // namespace whoknew::syntax
