#pragma once

#include "engine/model/scenario.h"
#include "engine/syntax/edits.h"

namespace whoknew {

/// Takes calls out of the text, so that it runs as the scenario does with them omitted. A call that introduced a name
/// which is used elsewhere leaves `if false { add NAME to DOMAIN }`: the name stays declared, and joins nothing.
/// A call in a step's block is put inside an `if` that skips it.
/// `places` has each call's span in `tree`, which may be of a later revision of the text.
syntax::Edits editsRemoving(const Scenario& scenario, std::span<const WrittenCallId> calls, const syntax::Tree& tree,
                            std::span<const Span> places);

} // namespace whoknew
