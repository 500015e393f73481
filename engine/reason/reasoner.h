#pragma once

#include "engine/model/row_finder.h"
#include "engine/reason/memory.h"

namespace whoknew {

/// Decides what agents know and believe on one trace, for one thread. It takes every memory to be consistent;
/// findContradiction is what checks that.
class Reasoner {
public:
    /// Entries that unfold to more than `unfoldEntriesUpTo` atoms are matched lazily where that is sound.
    Reasoner(const Trace& trace, Budget& budget, std::size_t unfoldEntriesUpTo);

    struct Judgement {
        bool holds = false;
        Instant unchangedUntil = Instant::latest; ///< the answer is the same at every instant before this one
    };
    Judgement judge(Attitude attitude, Viewpoint viewpoint, Ref goal);
    /// The same for a literal that is not stored yet, and need not be.
    Judgement judge(Attitude attitude, Viewpoint viewpoint, Signed literal, const Value* bindings);

    /// The memory that bears on the goal. There is one, so this ends what an earlier call gave.
    Memory& recall(Viewpoint viewpoint, Ref goal);
    Memory& recallPart(Viewpoint viewpoint, PartId part);
    Mind& mind(Member agent) {
        Mind& found = state_->minds[indexOf(agent)];
        if (found.notesRead < trace_.notesOf(agent).size()) {
            readNotes(agent, found);
        }
        return found;
    }

    Ref formulaOf(ContentId content);
    bool isSelfHearsay(const Note& note);

    /// Visits, perhaps repeatedly, each literal that the note could help its agent to know; with `andBelieve`, also
    /// to believe. `visit` must not use this reasoner.
    template <class Visit>
    void forEachLiteralInReach(const Note& note, bool andBelieve, Visit&& visit) {
        if (const auto hearing = hearingOf(note)) {
            std::ranges::for_each(rules().literalsInReach(*hearing), visit);
        }
        if (note.heard() ? andBelieve : !rules().isLazy(note.content)) {
            std::ranges::for_each(rules().literalsInReach(formulaOf(note.content)), visit);
        }
    }
    /// Finds rows (agent, time, arguments) of the literals that agents may know or believe.
    struct Knowers {
        Table rows;
        RowFinders finders;
        std::vector<NoteId> notes; ///< beside `rows`
        std::size_t notesRead = 0;
    };
    Knowers& knowers(LiteralKind kind, bool andBelievers);

    /// Must precede questions that speak of hearings which the scenario does not.
    void watchHearingsIn(const Formula& formula);

    // For a growing trace: say what changed, and refresh before the next question.
    void domainChanged(DomainId domain) { outdated_ = outdated_ || state_->universe.dependsOn(domain); }
    /// Call it just before the trace drops its last note.
    void lastNoteGoes();
    void refresh();
    /// Changes whenever refresh has ended every Ref, Mind and Knowers.
    std::size_t generation() const { return generation_; }

    /// The most values that are simply gone through where they could be looked up.
    std::size_t widestFanOut() const;
    const Trace& trace() const { return trace_; }
    Budget& budget() const { return budget_; }
    Store& store() { return state_->store; }
    Universe& universe() { return state_->universe; }
    Grounder& grounder() { return state_->grounder; }
    RuleBook& rules() { return state_->rules; }
    Decider& decider() { return state_->decider; }

private:
    struct State {
        State(const Trace& trace, Budget& budget, const std::vector<ContentId>& largeEntries, std::size_t unfoldUpTo);
        Store store;
        Universe universe;
        Grounder grounder;
        RuleBook rules;
        Decider decider;
        Memory memory;
        std::vector<Mind> minds;                  ///< by Member
        std::vector<std::optional<Ref>> formulas; ///< by ContentId
        std::map<std::pair<LiteralKind, bool>, Knowers> knowers;
    };

    void prefetch(std::span<const NoteId> ahead) const;
    void readNotes(Member agent, Mind& mind);
    void addItem(Mind& mind, Member agent, Item item);
    std::optional<Ref> hearingOf(const Note& note) {
        return note.heard() && watched_[indexOf(note.statement->symbol)] != 0 ? std::optional(hearingAtom(note))
                                                                              : std::nullopt;
    }
    Ref hearingAtom(const Note& note);
    /// Returns whether it found a new one.
    bool findLargeEntries();

    const Trace& trace_;
    Budget& budget_;
    std::size_t unfoldEntriesUpTo_;
    std::vector<std::uint8_t> watched_, mayBeLarge_, modal_; ///< by the SymbolId of a shape
    std::vector<ContentId> largeEntries_;
    std::size_t notesSized_ = 0;
    std::unique_ptr<State> state_;
    bool outdated_ = false;
    std::size_t generation_ = 1;
    std::vector<Ref> literals_;
    std::vector<PartId> parts_;
    std::vector<Instant> instants_;
};

} // namespace whoknew
