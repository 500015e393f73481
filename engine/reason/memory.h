#pragma once

// The memory M(t) of docs/semantics.md, built from some of an agent's items, and the beliefs that it accepts.

#include "engine/reason/decider.h"
#include "engine/reason/mind.h"

namespace whoknew {

enum class Attitude : std::uint8_t { knowledge, belief };

class Memory {
public:
    Memory(const Trace& trace, Store& store, RuleBook& rules, Decider& decider)
        : trace_(trace), store_(store), rules_(rules), decider_(decider) {}

    /// Turns to the items of these parts that are alive at the viewpoint's instant.
    void recall(const Mind& mind, std::span<const PartId> parts, Viewpoint viewpoint);
    /// An instant after the viewpoint's, before which the same items would be recalled to the same effect.
    Instant unchangedUntil() const { return unchangedUntil_; }
    bool isEmpty() const { return entries_.empty() && candidates_.empty(); }

    bool entails(Attitude attitude, Ref goal) { return !satisfiable({attitude, goal}); }
    bool isConsistent() { return satisfiable({Attitude::knowledge, Ref::falsity}); }
    const std::vector<ItemId>& entries() const { return entries_; }
    /// In the order in which the agent tries them.
    const std::vector<ItemId>& candidates() const { return candidates_; }
    const std::vector<ItemId>& accepted();

    /// Looks for a way that the goal could be unknown or unbelieved; with `falsity`, for any model at all.
    struct Doubt {
        Attitude attitude = Attitude::knowledge;
        Ref goal = Ref::falsity;
        /// If given: only these notes, sorted, and the laws that are true here count. What is accepted stays so.
        const std::vector<NoteId>* notes = nullptr;
        const std::vector<bool>* laws = nullptr;
        /// Receives the atoms of a world that casts the doubt, unless the agent's own modalities are involved.
        std::vector<Ref>* world = nullptr;
    };
    bool satisfiable(const Doubt& doubt);
    /// The same with these candidates accepted now, in place of those that are.
    bool satisfiable(const Doubt& doubt, std::span<const ItemId> beliefs);

private:
    const Item& item(ItemId id) const { return (*mind_)[id]; }
    bool counts(const Doubt& doubt, ItemId id) const {
        return doubt.notes == nullptr || std::ranges::binary_search(*doubt.notes, item(id).note);
    }
    void consider(ItemId id);
    void noteNamedInstants(std::size_t from);
    void orderCandidates();
    bool namesOwnMind(Ref goal);
    const std::vector<ItemId>& acceptedAt(Instant earlier);
    /// Appends what the entry says, as far as it bears on `inPlay_`.
    void appendEntry(ItemId id, std::vector<Ref>& formulas);
    Ref layered(const Doubt& doubt, std::span<const ItemId> beliefs);

    const Trace& trace_;
    Store& store_;
    RuleBook& rules_;
    Decider& decider_;

    const Mind* mind_ = nullptr;
    std::vector<PartId> parts_;
    Viewpoint viewpoint_;
    Instant unchangedUntil_{};
    std::vector<ItemId> entries_, candidates_, accepted_;
    bool acceptedIsKnown_ = false;
    bool hasLazyEntries_ = false;
    std::vector<Instant> named_; ///< by the entries, then by the goal, in the agent's own modalities
    std::size_t namedByEntries_ = 0;
    /// Shared with the memories of earlier instants that this one consults.
    std::shared_ptr<std::map<Instant, std::vector<ItemId>>> earlierAccepted_;
    std::vector<Ref> formulas_, inPlay_;
};

} // namespace whoknew
