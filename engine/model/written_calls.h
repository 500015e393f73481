#pragma once

// The calls that enforcing, repair and blame can take away. One written directly in a step is one such call. One in a
// step's `for` or `if` is a call for each binding that its loops could have, whether or not a run comes to it.

#include "engine/model/scenario.h"

namespace whoknew {

/// Gives the scenario's compiled steps their WrittenCallIds.
void numberWrittenCalls(Scenario& scenario);

/// The written call that a call statement in a step's block makes under these bindings. Null if it has no number.
const Action* findCallInBlock(const Scenario& scenario, const Statement& call, const Bindings& bindings);

/// The variables of the loops around a written call, outermost first, with their values for it.
std::vector<std::pair<const Variable*, Value>> loopValuesOf(const Scenario& scenario, WrittenCallId call);

/// Throws LimitError if some calls were too many to number, since "no removal works" would then be a guess.
void requireEveryCallNumbered(const Scenario& scenario);

} // namespace whoknew
