#include "engine/reason/reasoner.h"

#include "engine/base/sorted.h"

namespace whoknew {
namespace {

/// Fan-outs multiply along a chain of rules, so far less is borne of them than of one entry.
constexpr std::size_t fanOutsPerEntry = 32;

double unfoldedSize(const Formula& formula, const Universe& universe) {
    double size = formula.parts.empty() ? 1 : 0;
    for (const Formula& part : formula.parts) {
        size += unfoldedSize(part, universe);
    }
    return formula.variable ? size * static_cast<double>(universe.sizeNow(formula.variable->domain)) : size;
}

bool hasUniversalRule(const Formula& formula) {
    std::vector<Rule> rules;
    appendRules(formula, {}, rules);
    return std::ranges::any_of(rules, [](const Rule& rule) { return !rule.variables.empty(); });
}

} // namespace

Reasoner::State::State(const Trace& trace, Budget& budget, const std::vector<ContentId>& largeEntries,
                       std::size_t unfoldUpTo)
    : universe(trace), grounder(store, universe, budget),
      rules(store, universe, grounder, budget, largeEntries, unfoldUpTo / fanOutsPerEntry),
      decider(store, rules, budget), memory(trace, store, rules, decider), minds(trace.scenario->members.size()) {}

Reasoner::Reasoner(const Trace& trace, Budget& budget, std::size_t unfoldEntriesUpTo)
    : trace_(trace), budget_(budget), unfoldEntriesUpTo_(unfoldEntriesUpTo) {
    for (const Symbol& symbol : trace.scenario->symbols) {
        watched_.push_back(symbol.mentioned ? 1 : 0);
        modal_.push_back(symbol.shape && hasModality(symbol.shape->formula) ? 1 : 0);
        mayBeLarge_.push_back(symbol.shape && modal_.back() == 0 && hasUniversalRule(symbol.shape->formula) ? 1 : 0);
    }
    if (std::ranges::count(mayBeLarge_, 1) == 0) {
        mayBeLarge_.clear();
    }
    findLargeEntries();
    state_ = std::make_unique<State>(trace, budget, largeEntries_, unfoldEntriesUpTo_);
}

std::size_t Reasoner::widestFanOut() const {
    return unfoldEntriesUpTo_ / fanOutsPerEntry;
}

bool Reasoner::findLargeEntries() {
    const std::size_t before = largeEntries_.size();
    if (mayBeLarge_.empty() || notesSized_ == trace_.notes.size()) {
        return false;
    }
    const Universe universe(trace_);
    for (const Note& note : std::span(trace_.notes).subspan(notesSized_)) {
        if (!note.heard() && mayBeLarge_[indexOf(note.statement->symbol)] != 0 &&
            unfoldedSize(trace_.shapeOf(note.content).formula, universe) > static_cast<double>(unfoldEntriesUpTo_)) {
            largeEntries_.push_back(note.content);
        }
    }
    notesSized_ = trace_.notes.size();
    sortAndMerge(largeEntries_);
    return largeEntries_.size() > before;
}

void Reasoner::refresh() {
    if (outdated_) {
        notesSized_ = 0;
    }
    outdated_ = findLargeEntries() || outdated_;
    if (outdated_) {
        state_ = std::make_unique<State>(trace_, budget_, largeEntries_, unfoldEntriesUpTo_);
        outdated_ = false;
        ++generation_;
    }
}

void Reasoner::watchHearingsIn(const Formula& formula) {
    forEachSubformula(formula, [&](const Formula& part) {
        if (part.shape && indexOf(part.symbol) < watched_.size() && watched_[indexOf(part.symbol)] == 0) {
            watched_[indexOf(part.symbol)] = 1;
            outdated_ = true;
        }
    });
    refresh();
}

void Reasoner::lastNoteGoes() {
    const std::size_t remaining = trace_.notes.size() - 1;
    const Member agent = trace_.notes.back().agent;
    Mind& mind = state_->minds[indexOf(agent)];
    mind.forgetFrom(idAt<NoteId>(remaining));
    mind.notesRead = std::min(mind.notesRead, trace_.notesOf(agent).size() - 1);
    notesSized_ = std::min(notesSized_, remaining);
    for (auto& entry : state_->knowers) {
        Knowers& table = entry.second;
        while (!table.notes.empty() && indexOf(table.notes.back()) >= remaining) {
            table.notes.pop_back();
        }
        table.rows.truncate(static_cast<RowIndex>(table.notes.size()));
        table.finders.rewind();
        table.notesRead = std::min(table.notesRead, remaining);
    }
}

Ref Reasoner::formulaOf(ContentId content) {
    std::vector<std::optional<Ref>>& formulas = state_->formulas;
    if (indexOf(content) >= formulas.size()) {
        formulas.resize(trace_.contents.size());
    }
    std::optional<Ref>& known = formulas[indexOf(content)];
    if (!known) {
        known = grounder().ground(content);
    }
    return *known;
}

Ref Reasoner::hearingAtom(const Note& note) {
    std::vector<Value> row{valueOf(note.alive.first), valueOf(note.agent)};
    std::ranges::copy(trace_.holesOf(note.content), std::back_inserter(row));
    return store().atom(note.statement->symbol, row);
}

bool Reasoner::isSelfHearsay(const Note& note) {
    return note.heard() && modal_[indexOf(note.statement->symbol)] != 0 &&
           grounder().mentionsMindOf(note.agent, note.content);
}

void Reasoner::addItem(Mind& mind, Member agent, Item item) {
    if (item.role == Item::Role::entry && !isNegated(item.formula) &&
        store().kind(item.formula) == Store::Kind::conjunction) {
        // By index, since finding a reach may move the store's contents.
        const Ref whole = item.formula;
        for (std::size_t k = 0; k < store().parts(whole).size(); ++k) {
            budget_.tick();
            item.formula = store().parts(whole)[k];
            addItem(mind, agent, item);
        }
        return;
    }
    if (store().hasModality(item.formula)) {
        instants_.clear();
        store().collectOwnInstants(item.formula, agent, instants_);
        item.namesOwnMind = !instants_.empty();
    }
    mind.add(item, rules().literalsInReach(item.formula));
}

/// One agent's notes lie far apart, and so does what each leads to. Each link of that chain is fetched a little
/// before it is needed.
void Reasoner::prefetch(std::span<const NoteId> ahead) const {
    const auto noteAt = [&](std::size_t distance) -> const Note& {
        return trace_[ahead[std::min(distance, ahead.size() - 1)]];
    };
    __builtin_prefetch(&noteAt(9).content);
    const std::size_t content = indexOf(noteAt(6).content);
    __builtin_prefetch(&trace_.contents[content]);
    if (content < state_->formulas.size()) {
        __builtin_prefetch(&state_->formulas[content]);
    }
    __builtin_prefetch(trace_.holesOf(noteAt(3).content).data());
}

void Reasoner::readNotes(Member agent, Mind& mind) {
    const std::vector<NoteId>& notes = trace_.notesOf(agent);
    if (mind.notesRead == 0) {
        mind.reserve(notes.size());
    }
    // Running out of time may have left a note half read.
    mind.forgetFrom(notes[mind.notesRead]);
    for (; mind.notesRead < notes.size(); ++mind.notesRead) {
        prefetch(std::span(notes).subspan(mind.notesRead));
        budget_.tick();
        const NoteId id = notes[mind.notesRead];
        const Note& note = trace_[id];
        if (const auto hearing = hearingOf(note)) {
            addItem(mind, agent, {note.alive, *hearing, id, Item::Role::entry});
        }
        if (!note.heard() && rules().isLazy(note.content)) {
            mind.add({note.alive, Ref::truth, id, Item::Role::lazyEntry}, {});
        } else if (!isSelfHearsay(note)) {
            addItem(
                mind, agent,
                {note.alive, formulaOf(note.content), id, note.heard() ? Item::Role::candidate : Item::Role::entry});
        }
    }
}

Reasoner::Knowers& Reasoner::knowers(LiteralKind kind, bool andBelievers) {
    const auto [entry, fresh] = state_->knowers.try_emplace({kind, andBelievers});
    Knowers& table = entry->second;
    const Symbol& symbol = (*trace_.scenario)[kind.symbol];
    if (fresh) {
        table.rows = Table(symbol.parameters.size() + 2);
    }
    for (; table.notesRead < trace_.notes.size(); ++table.notesRead) {
        budget_.tick();
        const Note& note = trace_.notes[table.notesRead];
        forEachLiteralInReach(note, andBelievers, [&](Ref literal) {
            if (store().symbol(literal) != kind.symbol || isNegated(literal) != kind.negated) {
                return;
            }
            for (int way = 0; way < (symbol.symmetric ? 2 : 1); ++way) {
                const std::span<Value> row = table.rows.addRow();
                row[0] = valueOf(note.agent);
                std::ranges::copy(store().row(literal), row.begin() + 1);
                if (way == 1) {
                    std::swap(row[2], row[3]);
                }
                table.notes.push_back(idAt<NoteId>(table.notesRead));
            }
        });
    }
    return table;
}

Memory& Reasoner::recall(Viewpoint viewpoint, Ref goal) {
    Mind& found = mind(viewpoint.agent);
    literals_.clear();
    rules().collectBearing(goal, literals_);
    parts_.clear();
    for (const Ref literal : literals_) {
        if (const PartId part = found.partOf(literal); part != Mind::none) {
            parts_.push_back(part);
        }
    }
    sortAndMerge(parts_);
    state_->memory.recall(found, parts_, viewpoint);
    return state_->memory;
}

Memory& Reasoner::recallPart(Viewpoint viewpoint, PartId part) {
    state_->memory.recall(mind(viewpoint.agent), std::span(&part, part == Mind::none ? 0 : 1), viewpoint);
    return state_->memory;
}

Reasoner::Judgement Reasoner::judge(Attitude attitude, Viewpoint viewpoint, Ref goal) {
    if (isConstant(goal)) {
        return {goal == Ref::truth};
    }
    Memory& memory = recall(viewpoint, goal);
    const bool holds = memory.entails(attitude, goal);
    return {holds, memory.unchangedUntil()};
}

Reasoner::Judgement Reasoner::judge(Attitude attitude, Viewpoint viewpoint, Signed literal, const Value* bindings) {
    const SymbolId symbol = literal.formula->symbol;
    Mind& found = mind(viewpoint.agent);
    if (!rules().entailsNone({symbol, literal.negated})) {
        return judge(attitude, viewpoint,
                     negatedIf(literal.negated, store().atom(symbol, grounder().rowOf(*literal.formula, bindings))));
    }
    const std::optional<Ref> atom = store().findAtom(symbol, grounder().rowOf(*literal.formula, bindings));
    const PartId part = atom ? found.partOf(*atom) : Mind::none;
    if (part == Mind::none) {
        return {};
    }
    Memory& memory = state_->memory;
    memory.recall(found, std::span(&part, 1), viewpoint);
    const bool holds = !memory.isEmpty() && memory.entails(attitude, negatedIf(literal.negated, *atom));
    return {holds, memory.unchangedUntil()};
}

} // namespace whoknew
