#pragma once

#include "engine/model/scenario.h"

namespace whoknew::ui {

/// A policy of a common kind, with its blanks filled in. All its strings are source text.
struct PolicyTemplate {
    enum class Kind : std::uint8_t { onlyFriends, nobodyKnows, notForLong, notFromWeekends, nobodyBelieves };
    struct Argument {
        std::string domain;
        std::string member; ///< empty for any member
    };

    Kind kind = Kind::onlyFriends;
    std::string owner;
    std::string predicate;
    std::vector<Argument> arguments;
    std::string connection; ///< of onlyFriends
    std::string watched;    ///< the one agent that the policy is about; empty for all but the owner
    std::string duration;   ///< of notForLong

    /// Its variables are named so that they hide none of the scenario's members.
    std::string formula(const Scenario& scenario) const;
};

} // namespace whoknew::ui
