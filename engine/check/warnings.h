#pragma once

#include "engine/check/crew.h"

namespace whoknew {

/// untrue-knowledge, off-stamp and self-hearsay.
void warnOfNotes(const Trace& trace, Evaluator& evaluator, Diagnostics& diagnostics);
/// broken-law.
void warnOfLaws(const Trace& trace, Evaluator& evaluator, Diagnostics& diagnostics);
/// first-stamp and outside-ppl.
void warnOfStrangers(const Trace& trace, Diagnostics& diagnostics);
void warnOfPolicies(const Trace& trace, Diagnostics& diagnostics);

} // namespace whoknew
