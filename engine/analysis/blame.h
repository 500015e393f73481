#pragma once

#include "engine/analysis/repair.h"

namespace whoknew {

/// A figure, or bounds on it where the budget ran out.
struct Bounds {
    double low = 0;
    double high = 0;

    bool exact() const { return low == high; }
};

struct Blame {
    /// A call that carried the information towards someone who should not have it.
    struct Link {
        WrittenCallId call{};
        Member actor = Member::none;
        bool origin = false; ///< else its actor forwarded what an earlier link brought
    };
    struct Share {
        WrittenCallId call{};
        Member actor = Member::none;
        Bounds responsibility; ///< 1/(k+1), or 0
        /// The k other calls that must be gone before this one decides; meaningful if responsibility.low > 0.
        std::vector<WrittenCallId> contingency;
    };
    struct Prevention {
        Member actor = Member::none;
        Verdict couldHave = Verdict::undecided; ///< holds if removing some of its own calls ends the violation
        std::vector<WrittenCallId> byRemoving;
    };

    std::vector<Link> chain;   ///< in written order
    std::vector<Share> shares; ///< calls that have or may have responsibility, in written order
    /// The most responsibility that a call not in `shares` can have: 0 unless the budget ran out.
    double othersAtMost = 0;
    std::vector<Prevention> preventions; ///< for the actors of `chain` and `shares`
    bool exact = true;
};

/// The budget is for the whole search. `result` must have a trace in which the violation stands.
Blame blame(const Result& result, const Violation& violation, const Control& control = {});

struct Ranking {
    struct Entry {
        Member agent = Member::none;
        Bounds responsibility; ///< of its calls, summed over the violations examined
        std::uint64_t asOrigin = 0, asForwarder = 0, couldHavePrevented = 0; ///< numbers of violations
    };
    std::vector<Entry> entries; ///< most responsible first
    /// The violations looked at, with the blame for each: the result's witnesses, as far as the budget reached.
    std::vector<std::pair<Violation, Blame>> examined;
    std::uint64_t violations = 0; ///< all that there are
    bool exact = true;            ///< every violation was examined, and exactly
};

Ranking rankAgents(const Result& result, const Control& control = {});

} // namespace whoknew
