#include "engine/reason/support.h"

#include "engine/base/sorted.h"
#include "engine/reason/minimise.h"
#include "engine/reason/prover.h"

#include <numeric>

namespace whoknew {
namespace {

std::vector<std::size_t> allLaws(const Reasoner& reasoner) {
    std::vector<std::size_t> laws(reasoner.trace().scenario->laws.size());
    std::iota(laws.begin(), laws.end(), 0);
    return laws;
}

/// Shrinks the recalled notes and the laws to a minimal set under which the doubt, which must have no model, has none.
Premises minimalPremises(Reasoner& reasoner, Memory& memory, const Mind& mind, Memory::Doubt doubt,
                         const std::vector<ItemId>& beliefs, std::optional<NoteId> given = std::nullopt) {
    Premises premises{{}, allLaws(reasoner)};
    for (const auto* items : {&memory.entries(), &memory.candidates()}) {
        for (const ItemId item : *items) {
            premises.notes.push_back(mind[item].note);
        }
    }
    std::ranges::sort(premises.notes, {}, [&](NoteId note) { return std::pair(reasoner.trace()[note].heard(), note); });
    premises.notes.erase(std::ranges::unique(premises.notes).begin(), premises.notes.end());
    std::erase(premises.notes, given);

    const auto suffice = [&](std::vector<NoteId> notes, const std::vector<std::size_t>& laws) {
        if (given) {
            notes.push_back(*given);
        }
        std::ranges::sort(notes);
        std::vector<bool> enabled(reasoner.trace().scenario->laws.size());
        for (const std::size_t law : laws) {
            enabled[law] = true;
        }
        doubt.notes = &notes;
        doubt.laws = &enabled;
        return !memory.satisfiable(doubt, beliefs);
    };
    minimise(premises.notes, [&](const std::vector<NoteId>& notes) { return suffice(notes, premises.laws); });
    minimise(premises.laws, [&](const std::vector<std::size_t>& laws) { return suffice(premises.notes, laws); });
    std::ranges::sort(premises.notes);
    return premises;
}

} // namespace

std::optional<Premises> findSupport(Reasoner& reasoner, Attitude attitude, Viewpoint viewpoint, Ref goal) {
    Memory& memory = reasoner.recall(viewpoint, goal);
    if (!memory.entails(attitude, goal)) {
        return std::nullopt;
    }
    return minimalPremises(reasoner, memory, reasoner.mind(viewpoint.agent), {attitude, goal}, memory.accepted());
}

std::optional<Premises> findRivals(Reasoner& reasoner, NoteId candidate, Instant at) {
    const Note& note = reasoner.trace()[candidate];
    if (!note.heard() || !note.alive.contains(at) || reasoner.isSelfHearsay(note)) {
        return std::nullopt;
    }
    const Ref story = reasoner.formulaOf(note.content);
    if (isConstant(story)) {
        return story == Ref::truth ? std::nullopt : std::optional(Premises());
    }
    Memory& memory = reasoner.recall({note.agent, at}, story);
    const Mind& mind = reasoner.mind(note.agent);
    std::vector<ItemId> beliefs;
    for (const ItemId item : memory.candidates()) {
        const bool accepted = std::ranges::count(memory.accepted(), item) > 0;
        if (accepted || mind[item].note == candidate) {
            beliefs.push_back(item);
        }
        if (mind[item].note == candidate) {
            return accepted ? std::nullopt
                            : std::optional(minimalPremises(reasoner, memory, mind, {Attitude::belief, Ref::falsity},
                                                            beliefs, candidate));
        }
    }
    return std::nullopt;
}

std::optional<std::vector<Ref>> findDoubt(Reasoner& reasoner, Attitude attitude, Viewpoint viewpoint, Ref goal) {
    const std::vector<bool> laws(reasoner.trace().scenario->laws.size(), true);
    std::vector<Ref> world;
    const bool doubts = reasoner.recall(viewpoint, goal).satisfiable({attitude, goal, nullptr, &laws, &world});
    return doubts ? std::optional(world) : std::nullopt;
}

std::vector<std::pair<Ref, std::size_t>> lawInstances(Reasoner& reasoner, std::span<const Ref> formulas,
                                                      std::span<const std::size_t> laws) {
    std::vector<std::pair<Ref, std::size_t>> instances;
    for (const Ref formula : formulas) {
        for (const RuleBook::Instance& instance : reasoner.rules().instancesInReach(formula)) {
            const Rule& rule = reasoner.rules().rule(instance);
            if (rule.isLaw && std::ranges::count(laws, rule.source) > 0) {
                instances.emplace_back(instance.formula, rule.source);
            }
        }
    }
    sortAndMerge(instances);
    return instances;
}

std::optional<Contradiction> findContradiction(Reasoner& reasoner, Member agent) {
    // A memory grows stronger only where an entry starts, or at an instant that one names in its agent's own modality.
    Mind& mind = reasoner.mind(agent);
    std::optional<std::pair<Instant, PartId>> first;
    std::vector<Instant> instants;
    for (ItemId id = 0; id < mind.size(); ++id) {
        const Item& item = mind[id];
        if (item.role != Item::Role::entry) {
            continue;
        }
        instants.assign(1, item.alive.first);
        reasoner.store().collectOwnInstants(item.formula, agent, instants);
        for (const ItemId lazy : mind.lazyEntries()) {
            instants.push_back(mind[lazy].alive.first);
        }
        for (const Instant at : instants) {
            reasoner.budget().tick();
            if (item.alive.contains(at) && (!first || at < first->first) &&
                !reasoner.recallPart({agent, at}, mind.partOfItem(id)).isConsistent()) {
                first = {at, mind.partOfItem(id)};
            }
        }
    }
    if (!first) {
        return std::nullopt;
    }
    const Viewpoint viewpoint{agent, first->first};
    Memory& memory = reasoner.recallPart(viewpoint, first->second);
    return Contradiction{viewpoint, minimalPremises(reasoner, memory, mind, {}, memory.accepted())};
}

std::vector<std::size_t> findContradictoryLaws(Reasoner& reasoner) {
    std::vector<std::size_t> laws = allLaws(reasoner);
    std::vector<Ref> unfolded;
    unfolded.reserve(laws.size());
    for (const std::size_t law : laws) {
        unfolded.push_back(reasoner.rules().unfoldLaw(law));
    }
    const auto clash = [&](const std::vector<std::size_t>& chosen) {
        std::vector<Ref> formulas;
        formulas.reserve(chosen.size());
        for (const std::size_t law : chosen) {
            formulas.push_back(unfolded[law]);
        }
        return !findModel(reasoner.store(), formulas, {}, reasoner.budget());
    };
    if (!clash(laws)) {
        return {};
    }
    minimise(laws, clash);
    return laws;
}

bool entriesCannotClash(Reasoner& reasoner) {
    const Scenario& scenario = *reasoner.trace().scenario;
    std::vector<Rule> rules;
    for (const Law& law : scenario.laws) {
        appendRules(law.formula, {}, rules);
    }
    std::vector<bool> known(scenario.symbols.size());
    const auto noteShape = [&](const Statement& statement) {
        if (statement.kind == Statement::Kind::knows) {
            known[indexOf(statement.symbol)] = true;
        }
    };
    forEachStatement(scenario.actionStatements, noteShape);
    for (const Event& event : scenario.events) {
        forEachStatement(event.body, noteShape);
    }
    std::vector<LiteralKind> unheard;
    for (std::size_t index = 0; index < known.size(); ++index) {
        const Symbol& symbol = scenario.symbols[index];
        if (known[index] && hasModality(symbol.shape->formula)) {
            return false;
        }
        if (known[index]) {
            appendRules(symbol.shape->formula, {}, rules);
        }
        if (symbol.mentioned) {
            unheard.push_back({idAt<SymbolId>(index), true});
        }
    }
    return CoarseModels(std::move(rules), reasoner.universe(), reasoner.budget()).showAllCanBeFalse(unheard);
}

} // namespace whoknew
