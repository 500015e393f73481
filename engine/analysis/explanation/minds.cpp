#include "engine/analysis/explanation/minds.h"

#include "engine/reason/minimise.h"
#include "engine/reason/support.h"

#include <numeric>

namespace whoknew::explanation {

namespace {

constexpr std::size_t mostChangesFollowed = 1'000;
constexpr std::size_t mostStoriesTried = 20;
/// Older notes are brought back one age at a time up to this many, and then by doubling.
constexpr std::size_t agesTriedSingly = 32;

Attitude attitudeIn(const Claim& claim) {
    return claim.modality == Modality::believes ? Attitude::belief : Attitude::knowledge;
}

/// The recalled notes, best first: knowledge before hearsay, and the new before the old if `preferNew`.
std::vector<NoteId> notesIn(const Memory& memory, const Mind& mind, const Trace& trace, bool preferNew) {
    std::vector<NoteId> notes;
    for (const auto* items : {&memory.entries(), &memory.candidates()}) {
        for (const ItemId item : *items) {
            notes.push_back(mind[item].note);
        }
    }
    std::ranges::sort(notes);
    notes.erase(std::ranges::unique(notes).begin(), notes.end());
    if (preferNew) {
        std::ranges::reverse(notes);
    }
    std::ranges::stable_partition(notes, [&](NoteId note) { return !trace[note].heard(); });
    return notes;
}

bool mentionsSymbol(const Formula& formula, SymbolId symbol) {
    bool found = false;
    forEachSubformula(formula, [&](const Formula& part) { found = found || (part.shape && part.symbol == symbol); });
    return found;
}

} // namespace

Minds::Minds(const Trace& trace, const Formula& subject, Budget& budget) : trace_(trace), evaluator_(trace, budget) {
    reasoner().watchHearingsIn(subject);
}

bool Minds::holds(const Formula& formula) {
    Query query{.formula = {&formula, false}, .runsOnce = true};
    Bindings bindings(slotsNeeded(formula));
    return evaluator_.anyAnswer(query, bindings);
}

std::vector<Bindings> Minds::instances(const std::vector<const Variable*>& variables, Signed condition,
                                       std::size_t slots, std::size_t most) {
    Query query{.variables = variables, .formula = condition, .runsOnce = true};
    Bindings bindings(slots);
    std::vector<Bindings> found;
    evaluator_.search(query, bindings, [&](const Answers& answers) {
        for (StepIndex step = answers.first; step < answers.end; ++step) {
            step = step - answers.first < 3 ? step : answers.end - 1;
            found.push_back(bindings);
            if (answers.running != nullptr) {
                found.back()[indexOf(answers.running->slot)] = valueOf(trace_.stamps[step]);
            }
        }
        return found.size() >= most;
    });
    std::ranges::sort(found, [&](const Bindings& left, const Bindings& right) {
        const auto valueIn = [](const Bindings& all) {
            return [&all](const Variable* variable) { return all[indexOf(variable->slot)]; };
        };
        return std::ranges::lexicographical_compare(variables, variables, {}, valueIn(left), valueIn(right));
    });
    return found;
}

Ref Minds::goalOf(const Claim& claim) {
    Bindings bindings(slotsNeeded(claim.body));
    return reasoner().grounder().ground(claim.body, bindings.data());
}

bool Minds::isAccepted(NoteId candidate, Instant at) {
    const Note& note = trace_[candidate];
    if (!note.heard() || !note.alive.contains(at) || reasoner().isSelfHearsay(note)) {
        return false;
    }
    const Ref story = reasoner().formulaOf(note.content);
    const Mind& mind = reasoner().mind(note.agent);
    return story == Ref::truth || std::ranges::any_of(reasoner().recall({note.agent, at}, story).accepted(),
                                                      [&](ItemId item) { return mind[item].note == candidate; });
}

Instant Minds::acceptedUntil(NoteId candidate, Instant at) {
    const Note& note = trace_[candidate];
    for (std::size_t changes = 0; changes < mostChangesFollowed; ++changes) {
        Memory& memory = reasoner().recall({note.agent, at}, reasoner().formulaOf(note.content));
        memory.accepted();
        at = memory.unchangedUntil();
        if (at == Instant::latest) {
            return note.alive.last;
        }
        if (!isAccepted(candidate, at)) {
            return at + Duration{-1};
        }
    }
    return at;
}

Basis Minds::sortedByRole(const Claim& claim, const std::vector<NoteId>& notes, std::vector<std::size_t> laws) {
    Basis basis{.laws = std::move(laws)};
    std::vector<Instant> named;
    std::vector<const Formula*> inPlay{&claim.body};
    reasoner().store().collectOwnInstants(goalOf(claim), claim.agent, named);
    for (const NoteId note : notes) {
        inPlay.push_back(&trace_.shapeOf(trace_[note].content).formula);
        if (hasModality(*inPlay.back())) {
            reasoner().store().collectOwnInstants(reasoner().formulaOf(trace_[note].content), claim.agent, named);
        }
    }
    for (const std::size_t law : basis.laws) {
        inPlay.push_back(&trace_.scenario->laws[law].formula);
    }
    std::ranges::copy_if(named, std::inserter(basis.ownInstants, basis.ownInstants.end()),
                         [&](Instant instant) { return instant <= claim.at; });
    for (const NoteId note : notes) {
        const SymbolId hearing = trace_.shapeOf(trace_[note].content).symbol;
        const auto speaksOfIt = [&](const Formula* formula) { return mentionsSymbol(*formula, hearing); };
        if (!trace_[note].heard() || std::ranges::any_of(inPlay, speaksOfIt)) {
            basis.entries.push_back(note);
        }
        if (trace_[note].heard() && (claim.modality == Modality::believes || !basis.ownInstants.empty())) {
            basis.beliefs.push_back(note);
        }
    }
    return basis;
}

std::optional<Basis> Minds::minimalBasis(Memory& memory, const Mind& mind, const Claim& claim,
                                         std::vector<NoteId> notes, const std::vector<ItemId>& beliefs) {
    const Ref goal = goalOf(claim);
    std::vector<std::size_t> laws(trace_.scenario->laws.size());
    std::iota(laws.begin(), laws.end(), 0);
    const auto suffice = [&](std::vector<NoteId> some, const std::vector<std::size_t>& someLaws,
                             const std::vector<ItemId>& believed) {
        budget().tick();
        std::ranges::sort(some);
        std::vector<bool> enabled(trace_.scenario->laws.size());
        for (const std::size_t law : someLaws) {
            enabled[law] = true;
        }
        return !memory.satisfiable({attitudeIn(claim), goal, &some, &enabled}, believed);
    };
    if (!suffice(notes, laws, beliefs)) {
        return std::nullopt;
    }
    minimise(notes, [&](const std::vector<NoteId>& fewer) { return suffice(fewer, laws, beliefs); });
    minimise(laws, [&](const std::vector<std::size_t>& fewer) { return suffice(notes, fewer, beliefs); });
    std::ranges::sort(notes);
    Basis basis = sortedByRole(claim, notes, laws);
    // Of some candidates, it is enough that they were heard.
    std::vector<ItemId> needed = beliefs;
    std::erase_if(basis.beliefs, [&](NoteId note) {
        std::vector<ItemId> others = needed;
        std::erase_if(others, [&](ItemId item) { return mind[item].note == note; });
        const bool spare = basis.ownInstants.empty() && suffice(notes, laws, others);
        needed = spare ? others : needed;
        return spare;
    });
    return basis;
}

std::optional<Basis> Minds::basisOf(const Claim& claim, std::optional<NoteId> before) {
    Memory& memory = reasoner().recall({claim.agent, claim.at}, goalOf(claim));
    const Mind& mind = reasoner().mind(claim.agent);
    std::vector<NoteId> notes = notesIn(memory, mind, trace_, false);
    std::erase_if(notes, [&](NoteId note) { return before && note >= *before; });
    return minimalBasis(memory, mind, claim, notes, std::vector(memory.accepted()));
}

std::vector<Item> Minds::itemsAbout(const Claim& claim, Ref goal) {
    Mind& mind = reasoner().mind(claim.agent);
    std::vector<Ref> literals;
    reasoner().rules().collectBearing(goal, literals);
    std::set<PartId> parts;
    for (const Ref literal : literals) {
        parts.insert(mind.partOf(literal));
    }
    parts.erase(Mind::none);
    std::set<ItemId> ids(mind.lazyEntries().begin(), mind.lazyEntries().end());
    for (const PartId part : parts) {
        mind.forEachItem(part, [&](ItemId id) { ids.insert(id); });
    }
    std::vector<Item> items;
    for (const ItemId id : ids) {
        if (mind[id].alive.first <= claim.at) {
            items.push_back(mind[id]);
        }
    }
    return items;
}

bool Minds::wasToldAnythingAbout(const Claim& claim) {
    return std::ranges::any_of(itemsAbout(claim, goalOf(claim)),
                               [](const Item& item) { return item.role != Item::Role::lazyEntry; });
}

std::optional<Basis> Minds::forgottenBasisOf(const Claim& claim) {
    const std::vector<Item> items = itemsAbout(claim, goalOf(claim));
    std::vector<Instant> ages; // when the expired items were made, newest first
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        if (item->alive.last < claim.at && (ages.empty() || ages.back() != item->alive.first)) {
            ages.push_back(item->alive.first);
        }
    }
    for (std::size_t count = 1; count <= ages.size();) {
        Mind supposed;
        std::vector<PartId> parts;
        for (Item item : items) {
            item.alive.last = item.alive.first >= ages[count - 1] ? Instant::latest : item.alive.last;
            supposed.add(item, item.role == Item::Role::lazyEntry ? std::span<const Ref>()
                                                                  : reasoner().rules().literalsInReach(item.formula));
        }
        for (ItemId id = 0; id < supposed.size(); ++id) {
            if (supposed.isNewestOfItsPart(id)) {
                parts.push_back(supposed.partOfItem(id));
            }
        }
        Memory memory(trace_, reasoner().store(), reasoner().rules(), reasoner().decider());
        memory.recall(supposed, parts, {claim.agent, claim.at});
        if (!memory.isConsistent()) {
            return std::nullopt;
        }
        if (auto basis = minimalBasis(memory, supposed, claim, notesIn(memory, supposed, trace_, true),
                                      std::vector(memory.accepted()))) {
            const auto expired = [&](NoteId note) { return trace_[note].alive.last < claim.at; };
            return std::ranges::any_of(basis->notes(), expired) ? basis : std::nullopt;
        }
        count = count < agesTriedSingly || count == ages.size() ? count + 1 : std::min(2 * count, ages.size());
    }
    return std::nullopt;
}

std::optional<Minds::Rejection> Minds::rejectionOf(const Claim& claim) {
    const Ref goal = goalOf(claim);
    const auto withRivals = [&](Basis story, NoteId rejected) {
        const Premises rivals = findRivals(reasoner(), rejected, claim.at).value_or(Premises());
        const Claim denial{Modality::believes, claim.agent, claim.at, negated(contentOf(trace_, rejected))};
        return Rejection{std::move(story), sortedByRole(denial, rivals.notes, rivals.laws)};
    };
    for (const NoteId note : trace_.notesOf(claim.agent)) {
        if (trace_[note].heard() && trace_[note].alive.contains(claim.at) &&
            reasoner().formulaOf(trace_[note].content) == goal) {
            return withRivals({.beliefs = {note}}, note);
        }
    }
    Memory& memory = reasoner().recall({claim.agent, claim.at}, goal);
    const Mind& mind = reasoner().mind(claim.agent);
    const std::vector<ItemId> accepted = memory.accepted();
    std::vector<ItemId> rejected = memory.candidates();
    std::erase_if(rejected, [&](ItemId item) { return std::ranges::count(accepted, item) != 0; });
    rejected.resize(std::min(rejected.size(), mostStoriesTried));
    for (const ItemId story : rejected) {
        // Suppose that the agent took this story first, and kept only the knowledge and beliefs that fit it.
        std::vector<ItemId> beliefs{story};
        std::vector<NoteId> notes;
        const auto keepIfItFits = [&](NoteId note) {
            const auto place = notes.insert(std::ranges::upper_bound(notes, note), note);
            if (!memory.satisfiable({Attitude::belief, Ref::falsity, &notes}, beliefs)) {
                notes.erase(place);
            }
        };
        beliefs.insert(beliefs.end(), accepted.begin(), accepted.end());
        keepIfItFits(mind[story].note);
        if (notes.empty()) {
            continue;
        }
        for (const NoteId note : notesIn(memory, mind, trace_, false)) {
            budget().tick();
            if (note != mind[story].note) {
                keepIfItFits(note);
            }
        }
        if (std::optional<Basis> basis = minimalBasis(memory, mind, claim, notes, beliefs)) {
            return withRivals(std::move(*basis), mind[story].note);
        }
    }
    return std::nullopt;
}

std::vector<std::pair<Formula, bool>> Minds::doubtOf(const Claim& claim) {
    const Store& store = reasoner().store();
    std::vector<Ref> world =
        findDoubt(reasoner(), attitudeIn(claim), {claim.agent, claim.at}, goalOf(claim)).value_or(std::vector<Ref>());
    std::ranges::sort(world);
    std::vector<std::pair<Formula, bool>> literals;
    for (const Ref literal : world) {
        // A question may speak of a hearing that the scenario has no symbol for.
        if (indexOf(store.symbol(literal)) < trace_.scenario->symbols.size()) {
            literals.emplace_back(atomOf(*trace_.scenario, store.symbol(literal), store.row(literal)),
                                  !isNegated(literal));
        }
    }
    return literals;
}

} // namespace whoknew::explanation
