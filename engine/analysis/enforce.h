#pragma once

#include "engine/check/check.h"

namespace whoknew {

struct BlockedCall {
    WrittenCallId call{}; ///< Scenario::operator[], arguments and stepOf give its event, place and stamp
    std::size_t policy = 0;
    std::vector<Value> witness; ///< one violation that it would have added, as values of the policy's head
};

struct Enforcement {
    std::vector<BlockedCall> blocked; ///< in the order they were due
    /// The scenario checked without those calls. What it still violates, no blocking prevents. Never null; look at
    /// its diagnostics for errors.
    std::shared_ptr<const Result> result;
    bool complete = true; ///< false if the budget ran out, so that later calls were not looked at
};

/// Runs the scenario, blocking each written call that adds a violation to the trace so far.
Enforcement enforce(const std::shared_ptr<const Scenario>& scenario, const Options& options = {});

} // namespace whoknew
