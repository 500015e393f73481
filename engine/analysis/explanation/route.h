#pragma once

#include "engine/analysis/explanation/minds.h"

namespace whoknew::explanation {

/// The notes through which a note's information came, oldest first and ending with the note itself. It was passed on
/// if the note's teller, or an agent whose mind a condition around its statement asks about, already had it.
std::vector<Hop> routeOf(Minds& minds, NoteId note);

} // namespace whoknew::explanation
