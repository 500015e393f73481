#include "engine/reason/memory.h"

#include "engine/base/sorted.h"

namespace whoknew {

void Memory::consider(ItemId id) {
    const Item& found = item(id);
    if (viewpoint_.at < found.alive.first) {
        unchangedUntil_ = std::min(unchangedUntil_, found.alive.first);
    } else if (viewpoint_.at <= found.alive.last) {
        unchangedUntil_ = std::min(unchangedUntil_, found.alive.last + Duration{1});
        (found.role == Item::Role::candidate ? candidates_ : entries_).push_back(id);
        hasLazyEntries_ = hasLazyEntries_ || found.role == Item::Role::lazyEntry;
        if (found.namesOwnMind) {
            store_.collectOwnInstants(found.formula, viewpoint_.agent, named_);
        }
    }
}

void Memory::noteNamedInstants(std::size_t from) {
    for (const Instant instant : std::span(named_).subspan(from)) {
        if (instant >= viewpoint_.at) {
            unchangedUntil_ = std::min(unchangedUntil_, instant == viewpoint_.at ? instant + Duration{1} : instant);
        }
    }
}

void Memory::orderCandidates() {
    const Temperament temperament = trace_.temperament(viewpoint_.agent);
    const auto reputation = [&](ItemId id) {
        const Member teller = trace_[item(id).note].teller;
        return teller == Member::none ? 0 : (*trace_.scenario)[teller].reputation;
    };
    std::ranges::sort(candidates_, [&](ItemId left, ItemId right) {
        if (temperament == Temperament::discerning && reputation(left) != reputation(right)) {
            return reputation(left) > reputation(right);
        }
        return temperament == Temperament::susceptible ? left > right : left < right;
    });
}

void Memory::recall(const Mind& mind, std::span<const PartId> parts, Viewpoint viewpoint) {
    mind_ = &mind;
    parts_.assign(parts.begin(), parts.end());
    viewpoint_ = viewpoint;
    unchangedUntil_ = Instant::latest;
    entries_.clear();
    candidates_.clear();
    named_.clear();
    earlierAccepted_.reset();
    acceptedIsKnown_ = hasLazyEntries_ = false;
    for (const PartId part : parts) {
        mind.forEachItem(part, [&](ItemId id) { consider(id); });
    }
    for (const ItemId id : mind.lazyEntries()) {
        consider(id);
    }
    namedByEntries_ = named_.size();
    noteNamedInstants(0);
    if (candidates_.size() > 1) {
        orderCandidates();
    }
}

const std::vector<ItemId>& Memory::accepted() {
    if (!acceptedIsKnown_) {
        accepted_.clear();
        for (const ItemId candidate : candidates_) {
            const bool repeats = std::ranges::any_of(
                accepted_, [&](ItemId earlier) { return item(earlier).formula == item(candidate).formula; });
            accepted_.push_back(candidate);
            if (!repeats && !satisfiable({Attitude::belief, Ref::falsity}, accepted_)) {
                accepted_.pop_back();
            }
        }
        acceptedIsKnown_ = true;
    }
    return accepted_;
}

const std::vector<ItemId>& Memory::acceptedAt(Instant earlier) {
    if (!earlierAccepted_) {
        earlierAccepted_ = std::make_shared<std::map<Instant, std::vector<ItemId>>>();
    }
    if (!earlierAccepted_->contains(earlier)) {
        Memory then(trace_, store_, rules_, decider_);
        then.recall(*mind_, parts_, {viewpoint_.agent, earlier});
        then.earlierAccepted_ = earlierAccepted_;
        earlierAccepted_->emplace(earlier, then.accepted());
    }
    return earlierAccepted_->at(earlier);
}

bool Memory::namesOwnMind(Ref goal) {
    named_.resize(namedByEntries_);
    store_.collectOwnInstants(goal, viewpoint_.agent, named_);
    noteNamedInstants(namedByEntries_);
    return std::ranges::any_of(named_, [&](Instant instant) { return instant <= viewpoint_.at; });
}

void Memory::appendEntry(ItemId id, std::vector<Ref>& formulas) {
    if (item(id).role == Item::Role::entry) {
        formulas.push_back(item(id).formula);
        return;
    }
    const ContentId content = trace_[item(id).note].content;
    for (const Ref formula : inPlay_) {
        for (const RuleBook::Instance& instance : rules_.instancesInReach(formula)) {
            if (const Rule& rule = rules_.rule(instance); !rule.isLaw && ContentId{rule.source} == content) {
                formulas.push_back(instance.formula);
            }
        }
    }
}

Ref Memory::layered(const Doubt& doubt, std::span<const ItemId> beliefs) {
    std::vector<Instant> layers{viewpoint_.at};
    std::ranges::copy_if(named_, std::back_inserter(layers), [&](Instant named) { return named < viewpoint_.at; });
    sortAndMerge(layers);
    std::vector<ItemId> byAge = entries_;
    std::ranges::sort(byAge);

    Ref memory = Ref::truth;
    auto entry = byAge.begin();
    for (const Instant layer : layers) {
        const Viewpoint then{viewpoint_.agent, layer};
        std::vector<Ref> parts{memory};
        for (; entry != byAge.end() && item(*entry).alive.first <= layer; ++entry) {
            if (counts(doubt, *entry)) {
                appendEntry(*entry, parts);
            }
        }
        const bool present = layer == viewpoint_.at;
        for (const ItemId belief : present || candidates_.empty() ? beliefs : std::span(acceptedAt(layer))) {
            if (counts(doubt, belief) && item(belief).alive.contains(viewpoint_.at)) {
                parts.push_back(store_.modal(Store::Kind::believes, then, item(belief).formula));
            }
        }
        memory = store_.modal(Store::Kind::knows, then, store_.conjunction(parts));
    }
    return memory;
}

bool Memory::satisfiable(const Doubt& doubt) {
    const bool beliefsMatter = !candidates_.empty() && (doubt.attitude == Attitude::belief || namesOwnMind(doubt.goal));
    return satisfiable(doubt, beliefsMatter ? std::span(accepted()) : std::span<const ItemId>());
}

bool Memory::satisfiable(const Doubt& doubt, std::span<const ItemId> beliefs) {
    const bool needsLayers = (namedByEntries_ > 0 || store_.hasModality(doubt.goal)) && namesOwnMind(doubt.goal);
    if (hasLazyEntries_) {
        inPlay_.assign(1, !doubt.goal);
        for (const auto* items : {&entries_, &candidates_}) {
            for (const ItemId id : *items) {
                inPlay_.push_back(item(id).formula);
            }
        }
    }
    if (needsLayers) {
        const Ref memory = layered(doubt, beliefs);
        const auto kind = doubt.attitude == Attitude::belief ? Store::Kind::believes : Store::Kind::knows;
        formulas_ = {memory, !store_.modal(kind, viewpoint_, doubt.goal)};
    } else {
        formulas_.clear();
        for (const ItemId entry : entries_) {
            if (counts(doubt, entry)) {
                appendEntry(entry, formulas_);
            }
        }
        for (const ItemId belief : doubt.attitude == Attitude::belief ? beliefs : std::span<const ItemId>()) {
            if (counts(doubt, belief)) {
                formulas_.push_back(item(belief).formula);
            }
        }
        if (std::ranges::find(formulas_, doubt.goal) != formulas_.end()) {
            return false;
        }
        if (doubt.goal != Ref::falsity) {
            formulas_.push_back(!doubt.goal);
        }
    }
    if (doubt.laws != nullptr) {
        return decider_.satisfiable(formulas_, *doubt.laws, needsLayers ? nullptr : doubt.world);
    }
    return decider_.satisfiable(formulas_);
}

} // namespace whoknew
