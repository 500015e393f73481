#pragma once

#include "engine/analysis/explanation/closed_formula.h"
#include "engine/query/evaluator.h"

namespace whoknew::explanation {

/// The questions that an explanation puts to the engine. All formulas are closed.
class Minds {
public:
    /// `subject` is what will be explained.
    Minds(const Trace& trace, const Formula& subject, Budget& budget);

    const Trace& trace() const { return trace_; }
    Budget& budget() { return reasoner().budget(); }

    bool holds(const Formula& formula);
    /// Up to about `most` ways to give the variables values that make `condition` true, if it has a formula. They are
    /// in order, and of a run of stamps only the first three and the last are given.
    std::vector<Bindings> instances(const std::vector<const Variable*>& variables, Signed condition, std::size_t slots,
                                    std::size_t most);

    bool isTooLargeToAsk(NoteId note) { return reasoner().rules().isLazy(trace_[note].content); }
    bool isAccepted(NoteId candidate, Instant at);
    /// The last instant of the acceptance that goes on at `at`, or an earlier one if that is far away.
    Instant acceptedUntil(NoteId candidate, Instant at);

    /// A minimal basis of the claim, if it holds; with `before`, among the notes older than that one.
    std::optional<Basis> basisOf(const Claim& claim, std::optional<NoteId> before = {});
    /// A minimal basis that the claim would have if notes lasted longer, with the least extension that gives one.
    std::optional<Basis> forgottenBasisOf(const Claim& claim);
    struct Rejection {
        Basis story; ///< what the claim would follow from
        Basis rivals;
    };
    /// For a false claim of belief.
    std::optional<Rejection> rejectionOf(const Claim& claim);
    bool wasToldAnythingAbout(const Claim& claim);
    /// Atoms and their values in a world that the agent considers possible and in which the claim's body is false.
    std::vector<std::pair<Formula, bool>> doubtOf(const Claim& claim);

private:
    Reasoner& reasoner() { return evaluator_.reasoner(); }
    Ref goalOf(const Claim& claim);
    /// The agent's items up to the claim's instant, alive or not, that can bear on the goal, oldest first.
    std::vector<Item> itemsAbout(const Claim& claim, Ref goal);
    /// Shrinks `notes`, dropping the last ones first, if they give the claim in this memory with these beliefs.
    std::optional<Basis> minimalBasis(Memory& memory, const Mind& mind, const Claim& claim, std::vector<NoteId> notes,
                                      const std::vector<ItemId>& beliefs);
    Basis sortedByRole(const Claim& claim, const std::vector<NoteId>& notes, std::vector<std::size_t> laws);

    const Trace& trace_;
    Evaluator evaluator_;
};

} // namespace whoknew::explanation
