#pragma once

// One agent's notes, sorted into parts that have no atom in common, directly or through a rule. While every part is
// consistent they cannot affect each other, so a question needs only the parts that hold its atoms.

#include "engine/model/trace.h"
#include "engine/reason/store.h"

#include <array>

namespace whoknew {

/// A candidate, or one conjunct of an entry.
struct Item {
    enum class Role : std::uint8_t {
        entry,
        candidate,
        lazyEntry ///< stands for the instances of its rules; `formula` is unused
    };
    Period alive;
    Ref formula{};
    NoteId note{};
    Role role = Role::entry;
    bool namesOwnMind = false;
};

using ItemId = std::uint32_t;
using PartId = std::uint32_t;

class Mind {
public:
    static constexpr std::uint32_t none = 0xFFFFFFFF;

    /// `literals` are those in the item's reach.
    void add(const Item& item, std::span<const Ref> literals);
    /// Drops the items of this note and later ones. Parts that they joined stay joined, which does no harm.
    void forgetFrom(NoteId note);
    void reserve(std::size_t items);

    std::size_t size() const { return items_.size(); }
    const Item& operator[](ItemId item) const { return items_[item].item; }
    const std::vector<ItemId>& lazyEntries() const { return lazyEntries_; }

    /// Each literal in the reach of an entry, or with `andCandidates` of any item, once. Dropped items may leave some.
    const std::vector<Ref>& literals(bool andCandidates, bool negated) const {
        return literals_[listOf(andCandidates, negated)];
    }

    PartId partOf(Ref literal);
    /// None for a lazy entry.
    PartId partOfItem(ItemId item) { return items_[item].part == none ? none : root(items_[item].part); }
    /// Visits the part's items, the newest first.
    template <class Visit>
    void forEachItem(PartId part, Visit&& visit) const {
        for (ItemId item = parts_[part].newest; item != none; item = items_[item].older) {
            visit(item);
        }
    }
    bool isNewestOfItsPart(ItemId item) { return items_[item].part != none && parts_[partOfItem(item)].newest == item; }

    /// How many of the agent's notes have been added.
    std::size_t notesRead = 0;

private:
    struct Placed {
        Item item;
        PartId part = none;
        ItemId older = none;
    };
    struct Part {
        PartId mergedInto = none;
        ItemId newest = none;
    };
    struct Cell {
        std::uint32_t atom = 0; ///< node 0 is no atom
        PartId part : 28 = 0;
        unsigned listedIn : 4 = 0; ///< a bit for each of `literals_`
    };

    static unsigned listOf(bool andCandidates, bool negated) { return (andCandidates ? 2U : 0U) + (negated ? 1U : 0U); }
    void list(Cell& cell, Ref literal, bool andCandidates);
    PartId root(PartId part);
    void merge(PartId kept, PartId other);
    Cell& cellOf(std::uint32_t atom);
    void makeRoom(std::size_t atoms);

    std::vector<Placed> items_;
    std::vector<Part> parts_;
    std::vector<ItemId> lazyEntries_;
    std::array<std::vector<Ref>, 4> literals_;
    std::vector<Cell> cells_; ///< open addressing
    std::size_t atoms_ = 0;
};

} // namespace whoknew
