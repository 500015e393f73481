#pragma once

#include "engine/check/check.h"

namespace whoknew {

/// Violations as a step function of the window, with every agent given that window and one temperament.
struct WindowCurve {
    struct Point {
        Duration window{};
        /// False if the scenario has an error (contradictory knowledge) or is undecided at this window.
        bool valid = true;
        std::vector<std::uint64_t> violations; ///< by policy; empty unless valid
    };
    struct Change {
        std::size_t policy = 0;
        Duration window{};     ///< the shortest window with the new verdict; unless `exact`, the first one tried
        bool violated = false; ///< the new verdict
    };

    Temperament temperament = Temperament::conservative;
    /// Rising from window 0. If `exact`, each point differs from the one before and stands until the next, the last
    /// for ever. Otherwise they are samples, and say nothing of the windows between them.
    std::vector<Point> points;
    std::vector<Change> changes;
    bool exact = true;
};

/// A curve for conservative and for susceptible agents, and for discerning ones if any agent has a reputation.
/// The budget is for all of them.
std::vector<WindowCurve> whatIf(const std::shared_ptr<const Scenario>& scenario, const Control& control = {});

} // namespace whoknew
