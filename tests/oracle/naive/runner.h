#pragma once

#include "tests/oracle/naive/evaluator.h"

namespace whoknew::naive {

/// Calls written directly in steps are numbered from 0 in written order.
struct RunOptions {
    std::set<std::size_t> omitted;
    /// Ends the run at this call's place, so that the result is the trace so far: after the call, unless it is omitted.
    std::optional<std::size_t> lastCall;
    /// Each replaces the scenario's and every agent's own.
    std::optional<Duration> window;
    std::optional<Temperament> beliefs;
    Layers layers = Layers::stampsAndNamed;
    bool findDependentCalls = false;
};

struct Run {
    History history;
    std::vector<std::string_view> actors; ///< by written call reached: its first agent argument, or nothing
    std::set<std::pair<std::size_t, std::size_t>> dependentCalls;
};

/// The tree must be free of errors, name no time zone, and outlive the run. Throws TooLarge.
Run run(const syntax::Tree& tree, Logic& logic, const RunOptions& options = {});

} // namespace whoknew::naive
