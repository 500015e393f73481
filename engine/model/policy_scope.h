#pragma once

#include "engine/model/scenario.h"

namespace whoknew {

/// Fills in `head` and `rest` from the policy's formula, its start and end, and its switch.
void splitPolicy(Policy& policy);

} // namespace whoknew
