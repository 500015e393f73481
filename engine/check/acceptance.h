#pragma once

#include "engine/check/crew.h"

namespace whoknew {

/// Works out when each candidate is accepted, for Result::acceptedPeriods.
void recordAcceptances(Crew& crew, Result& result);

} // namespace whoknew
