#pragma once

#include "engine/analysis/explanation/minds.h"

namespace whoknew::explanation {

/// Why a claim that holds does so.
Support supportOf(Minds& minds, const Claim& claim);

/// Why a claim that does not hold does not.
Lack lackOf(Minds& minds, const Claim& claim);

} // namespace whoknew::explanation
