#include "engine/reason/mind.h"

#include <bit>
#include <utility>

namespace whoknew {

Mind::Cell& Mind::cellOf(std::uint32_t atom) {
    const std::size_t mask = cells_.size() - 1;
    std::size_t at = (atom * 0x9E3779B97F4A7C15ULL) >> 36U & mask;
    while (cells_[at].atom != 0 && cells_[at].atom != atom) {
        at = (at + 1) & mask;
    }
    return cells_[at];
}

void Mind::makeRoom(std::size_t atoms) {
    if (3 * atoms < 2 * cells_.size()) {
        return;
    }
    std::vector<Cell> old(std::bit_ceil(std::max(3 * atoms / 2 + 2, 2 * cells_.size())));
    old.swap(cells_);
    for (const Cell cell : old) {
        if (cell.atom != 0) {
            cellOf(cell.atom) = cell;
        }
    }
}

void Mind::reserve(std::size_t items) {
    items_.reserve(items);
    parts_.reserve(items);
    makeRoom(items);
}

PartId Mind::root(PartId part) {
    PartId top = part;
    while (parts_[top].mergedInto != none) {
        top = parts_[top].mergedInto;
    }
    while (part != top) {
        part = std::exchange(parts_[part].mergedInto, top);
    }
    return top;
}

PartId Mind::partOf(Ref literal) {
    const Cell cell = cells_.empty() ? Cell() : cellOf(nodeOf(literal));
    return cell.atom == 0 ? none : root(cell.part);
}

void Mind::list(Cell& cell, Ref literal, bool andCandidates) {
    const unsigned index = listOf(andCandidates, isNegated(literal));
    if ((cell.listedIn >> index & 1U) == 0) {
        cell.listedIn |= 1U << index;
        literals_[index].push_back(literal);
    }
}

void Mind::merge(PartId kept, PartId other) {
    parts_[other].mergedInto = kept;
    ItemId loose = parts_[other].newest;
    for (ItemId* link = &parts_[kept].newest; loose != none; link = &items_[*link].older) {
        if (*link == none || *link < loose) {
            std::swap(*link, loose);
        }
    }
}

void Mind::add(const Item& item, std::span<const Ref> literals) {
    const auto id = static_cast<ItemId>(items_.size());
    if (item.role == Item::Role::lazyEntry) {
        lazyEntries_.push_back(id);
        items_.push_back({item, none, none});
        return;
    }
    makeRoom(atoms_ + literals.size());
    PartId part = none;
    const auto newPart = [&] {
        parts_.emplace_back();
        return static_cast<PartId>(parts_.size() - 1);
    };
    for (const Ref literal : literals) {
        Cell& cell = cellOf(nodeOf(literal));
        if (cell.atom == 0) {
            part = part == none ? newPart() : part;
            cell = {nodeOf(literal), part};
            ++atoms_;
        } else if (const PartId other = root(cell.part); other != part) {
            if (part != none) {
                merge(other, part);
            }
            part = other;
        }
        list(cell, literal, true);
        if (item.role == Item::Role::entry) {
            list(cell, literal, false);
        }
    }
    part = part == none ? newPart() : part;
    items_.push_back({item, part, std::exchange(parts_[part].newest, id)});
}

void Mind::forgetFrom(NoteId note) {
    for (; !items_.empty() && items_.back().item.note >= note; items_.pop_back()) {
        if (items_.back().part == none) {
            lazyEntries_.pop_back();
        } else {
            parts_[root(items_.back().part)].newest = items_.back().older;
        }
    }
}

} // namespace whoknew
