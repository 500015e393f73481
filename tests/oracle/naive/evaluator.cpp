#include "tests/oracle/naive/evaluator.h"

#include <algorithm>

namespace whoknew::naive {

namespace {
constexpr std::int64_t mostLayers = 100;
}

Evaluator::Evaluator(const History& history, Logic& logic, Layers layers)
    : history_(history), logic_(logic), layers_(layers), reader_(history, logic) {
    for (std::size_t note = 0; note < history.notes.size(); ++note) {
        everything_.entries.insert(note);
        everything_.beliefs.insert(note);
    }
    for (std::size_t law = 0; law < history.tree->laws.size(); ++law) {
        everything_.laws.insert(law);
    }
}

bool Evaluator::holds(const syntax::Formula& formula, const Scope& scope, const Reader::Range& range) {
    return isTrue(reader_.unfold(formula, scope, range));
}

bool Evaluator::isTrue(Ground formula) {
    const Logic::Node node = logic_[formula];
    switch (node.kind) {
    case Logic::Kind::constant:
        return formula == Ground::truth;
    case Logic::Kind::atom:
        return history_.isTrue(node.label.first, node.label.second);
    case Logic::Kind::negation:
        return !isTrue(node.parts[0]);
    case Logic::Kind::conjunction:
        return std::ranges::all_of(node.parts, [this](Ground part) { return isTrue(part); });
    case Logic::Kind::knows:
    case Logic::Kind::believes:
        break;
    }
    if (!attitudes_.contains(formula)) {
        attitudes_.emplace(formula, follows(formula, everything_));
    }
    return attitudes_.at(formula);
}

bool Evaluator::follows(Ground attitude, const Selection& selection) {
    const Viewpoint viewpoint = logic_[attitude].label;
    const Ground remembered = memory(viewpoint, accepted(viewpoint), attitude, selection);
    return !logic_.satisfiable(laws(selection.laws), logic_.all({remembered, logic_.negation(attitude)}));
}

Ground Evaluator::laws(const std::set<std::size_t>& which) {
    if (!laws_.contains(which)) {
        std::vector<Ground> each;
        each.reserve(which.size());
        for (const std::size_t law : which) {
            each.push_back(reader_.unfold(*history_.tree->laws[law].formula, {.tree = history_.tree}));
        }
        laws_[which] = logic_.all(each);
    }
    return laws_.at(which);
}

Ground Evaluator::content(std::size_t note) {
    if (!contents_.contains(note)) {
        contents_[note] = reader_.unfold(*history_.notes[note].formula, history_.notes[note].scope);
    }
    return contents_.at(note);
}

Ground Evaluator::entry(std::size_t note) {
    const Note& made = history_.notes[note];
    return made.heard ? logic_.atom(hearingAtom(made.agent, made.tree), made.first) : content(note);
}

void Evaluator::addNamedInstants(Ground formula, const std::string& agent, std::set<Instant>& instants) const {
    for (const Ground part : logic_.closure(formula)) {
        const Logic::Node& node = logic_[part];
        if ((node.kind == Logic::Kind::knows || node.kind == Logic::Kind::believes) && node.label.first == agent) {
            instants.insert(node.label.second);
        }
    }
}

Ground Evaluator::memory(const Viewpoint& viewpoint, const std::set<std::size_t>& acceptedNow, Ground question,
                         const Selection& selection) {
    const auto& [agent, now] = viewpoint;
    const std::vector<Instant> stamps = history_.stamps();
    std::set<Instant> instants(stamps.begin(), stamps.end());
    instants.insert(now);
    addNamedInstants(question, agent, instants);
    std::vector<std::size_t> living;
    for (std::size_t note = 0; note < history_.notes.size(); ++note) {
        if (history_.notes[note].agent == agent && history_.notes[note].aliveAt(now)) {
            living.push_back(note);
            addNamedInstants(entry(note), agent, instants);
        }
    }
    if (layers_ == Layers::everyInstant) {
        if (shifted(*instants.begin(), mostLayers) < now) {
            throw TooLarge();
        }
        for (Instant instant = *instants.begin(); instant < now; instant = shifted(instant, 1)) {
            instants.insert(instant);
        }
    }

    Ground remembered = Ground::truth;
    for (const Instant instant : instants) {
        if (instant > now) {
            break;
        }
        const Viewpoint layer{agent, instant};
        const std::set<std::size_t>& beliefs = instant == now ? acceptedNow : accepted(layer);
        std::vector<Ground> parts{remembered};
        for (const std::size_t note : living) {
            if (history_.notes[note].first == instant && selection.entries.contains(note)) {
                parts.push_back(entry(note));
            }
            if (beliefs.contains(note) && selection.beliefs.contains(note)) {
                parts.push_back(logic_.modal(Logic::Kind::believes, layer, content(note)));
            }
        }
        remembered = logic_.modal(Logic::Kind::knows, layer, logic_.all(parts));
    }
    return remembered;
}

bool Evaluator::isSelfHearsay(const Note& note) const {
    return note.heard && reader_.mentionsMindOf(note.agent, *note.formula, note.scope);
}

std::vector<std::size_t> Evaluator::candidatesInOrder(const Viewpoint& viewpoint) const {
    std::vector<std::size_t> candidates;
    for (std::size_t place = 0; place < history_.notes.size(); ++place) {
        const Note& note = history_.notes[place];
        if (note.heard && note.agent == viewpoint.first && note.aliveAt(viewpoint.second) && !isSelfHearsay(note)) {
            candidates.push_back(place);
        }
    }
    const Temperament usual = history_.tree->beliefs ? history_.tree->beliefs->value : Temperament::conservative;
    const Temperament own = history_.setting(viewpoint.first, &syntax::AgentProfile::beliefs).value_or(usual);
    const Temperament temperament = history_.everyonesBeliefs.value_or(own);
    if (temperament == Temperament::susceptible) {
        std::ranges::reverse(candidates);
    } else if (temperament == Temperament::discerning) {
        std::ranges::stable_sort(candidates, std::greater(), [this](std::size_t note) {
            return history_.setting(history_.notes[note].teller, &syntax::AgentProfile::reputation).value_or(0);
        });
    }
    return candidates;
}

const std::set<std::size_t>& Evaluator::accepted(const Viewpoint& viewpoint) {
    if (!accepted_.contains(viewpoint)) {
        std::set<std::size_t> taken;
        for (const std::size_t candidate : candidatesInOrder(viewpoint)) {
            taken.insert(candidate);
            if (!logic_.satisfiable(laws(everything_.laws), memory(viewpoint, taken, Ground::truth, everything_))) {
                taken.erase(candidate);
            }
        }
        accepted_[viewpoint] = taken;
    }
    return accepted_.at(viewpoint);
}

bool Evaluator::someoneIsInconsistent() {
    const std::vector<Instant> stamps = history_.stamps();
    std::map<std::string, std::set<Instant>> instants;
    for (const std::string_view agent : history_.latest().domains.at("Agent")) {
        instants[std::string(agent)];
    }
    for (std::size_t note = 0; note < history_.notes.size(); ++note) {
        const std::string agent(history_.notes[note].agent);
        addNamedInstants(entry(note), agent, instants[agent]);
    }
    for (auto& [agent, named] : instants) {
        named.insert(stamps.begin(), stamps.end());
        for (const Instant instant : named) {
            if (follows(logic_.modal(Logic::Kind::knows, {agent, instant}, Ground::falsity), everything_)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace whoknew::naive
