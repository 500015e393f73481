#include "engine/reason/rule_book.h"

#include "engine/base/limits.h"
#include "engine/base/say.h"

#include <utility>

namespace whoknew {
namespace {

template <class Element>
Element& grownAt(std::vector<Element>& elements, Ref formula) {
    if (indexOf(formula) >= elements.size()) {
        elements.resize(2 * indexOf(formula) + 64);
    }
    return elements[indexOf(formula)];
}

[[noreturn]] void tooManyInstances(const Rule& rule) {
    throw LimitError(say("this formula unfolds to more than %1 parts", limits::unfoldedSize),
                     rule.alternatives.front().formula->span);
}

} // namespace

RuleBook::RuleBook(Store& store, Universe& universe, Grounder& grounder, Budget& budget,
                   const std::vector<ContentId>& largeEntries)
    : store_(store), universe_(universe), grounder_(grounder), budget_(budget), lazyEntries_(largeEntries),
      triggers_(2 * universe.scenario().symbols.size()) {
    const Trace& trace = universe.trace();
    for (std::uint32_t index = 0; index < trace.scenario->laws.size(); ++index) {
        const Law& law = trace.scenario->laws[index];
        appendRules(law.formula, {.bindings = Bindings(law.slotCount), .source = index}, rules_);
    }
    const std::size_t lawRules = rules_.size();
    std::ranges::sort(lazyEntries_);
    for (const ContentId entry : lazyEntries_) {
        Bindings bindings(trace.shapeOf(entry).slotCount);
        std::ranges::copy(trace.holesOf(entry), bindings.begin());
        appendRules(trace.shapeOf(entry).formula,
                    {.bindings = bindings, .source = static_cast<std::uint32_t>(entry), .isLaw = false}, rules_);
    }
    coarse_.emplace(rules_, universe, budget);
    if (hasLazyEntries() && !coarse_->showSatisfiable()) {
        lazyEntries_.clear();
        rules_.resize(lawRules);
        coarse_.emplace(rules_, universe, budget);
    }
    for (std::uint32_t index = 0; index < rules_.size(); ++index) {
        std::vector<Signed> atoms;
        for (const Signed alternative : rules_[index].alternatives) {
            collectAtoms(alternative, atoms);
        }
        for (const Signed atom : atoms) {
            triggers_[placeOf({atom.formula->symbol, !atom.negated})].push_back({index, atom.formula});
        }
    }
    entailsNone_.resize(triggers_.size());
}

bool RuleBook::entailsNone(LiteralKind kind) {
    // A literal that no rule holds cannot follow from rules that have a model.
    const std::size_t opposite = placeOf({kind.symbol, !kind.negated});
    if (opposite >= triggers_.size() || triggers_[opposite].empty()) {
        return true;
    }
    std::optional<bool>& known = entailsNone_[placeOf(kind)];
    if (!known) {
        known = coarse_->showEachCanBeFalse(kind);
    }
    return *known;
}

Ref RuleBook::unfoldLaw(std::size_t law) {
    const Law& source = universe_.scenario().laws[law];
    Bindings bindings(source.slotCount);
    return grounder_.ground(source.formula, bindings.data());
}

void RuleBook::instantiate(std::uint32_t index, std::size_t variable, std::optional<Ref> mustHold) {
    Rule& rule = rules_[index];
    Value* bindings = rule.bindings.data();
    if (variable < rule.variables.size()) {
        const auto inner = [&] {
            instantiate(index, variable + 1, mustHold);
            return false;
        };
        if (matched_[variable] == 0) {
            universe_.anyValue(*rule.variables[variable], bindings, inner);
        } else if (universe_.isPresent(*rule.variables[variable], bindings)) {
            inner();
        }
        return;
    }
    if (++attempts_ > limits::unfoldedSize) {
        tooManyInstances(rule);
    }
    failures_.clear();
    for (const Signed alternative : rule.alternatives) {
        failures_.push_back(negatedIf(!alternative.negated, grounder_.ground(*alternative.formula, bindings)));
        if (failures_.back() == Ref::falsity) {
            return;
        }
    }
    const Ref instance = !store_.conjunction(failures_);
    if (mustHold) {
        held_.clear();
        store_.collectLiterals(instance, held_);
    }
    if (instance != Ref::truth && (!mustHold || std::ranges::count(held_, *mustHold) > 0)) {
        triggered_.push_back({instance, index});
    }
}

void RuleBook::match(const Trigger& trigger, Ref literal, bool swapped) {
    Rule& rule = rules_[trigger.rule];
    const Formula& atom = *trigger.atom;
    const std::span<const Value> row = store_.row(literal);
    matched_.assign(rule.variables.size(), 0);
    bool certain = true;
    for (std::size_t place = 0; place < row.size(); ++place) {
        const Term* term = &atom.terms[place];
        auto wanted = static_cast<std::int64_t>(row[swapped && place > 0 ? 3 - place : place]);
        for (; term->kind == Term::Kind::shift; term = &term->operands.front()) {
            if (__builtin_sub_overflow(wanted, seconds(term->shift), &wanted)) {
                return;
            }
        }
        const bool isVariable = term->kind == Term::Kind::variable;
        const bool isHole = isVariable && !rule.isLaw &&
                            indexOf(term->slot) < universe_.trace().holesOf(ContentId{rule.source}).size();
        const auto variable = static_cast<std::size_t>(
            std::ranges::find(rule.variables, term->slot, &Variable::slot) - rule.variables.begin());
        if ((atom.shape && !atom.shape->symmetricHoles.empty() && place > 1) || term->kind > Term::Kind::variable ||
            (isVariable && !isHole && variable == rule.variables.size())) {
            certain = false;
        } else if (!isVariable || isHole || matched_[variable] != 0) {
            if (universe_.value(*term, rule.bindings.data()) != Value{wanted}) {
                return;
            }
        } else if (universe_.has(term->domain, Value{wanted})) {
            matched_[variable] = 1;
            rule.bindings[indexOf(term->slot)] = Value{wanted};
        } else {
            return;
        }
    }
    instantiate(trigger.rule, 0, certain ? std::nullopt : std::optional(!literal));
}

RuleBook::Range RuleBook::triggeredBy(Ref literal) {
    const std::size_t kind = placeOf({store_.symbol(literal), isNegated(literal)});
    if (kind >= triggers_.size() || triggers_[kind].empty()) {
        return {0, 0};
    }
    if (const Range known = grownAt(triggeredOf_, literal); known.first != Range::unknown) {
        return known;
    }
    const auto first = static_cast<std::uint32_t>(triggered_.size());
    for (const Trigger& trigger : triggers_[kind]) {
        match(trigger, literal, false);
        if (universe_.scenario()[trigger.atom->symbol].symmetric) {
            match(trigger, literal, true);
        }
    }
    if (triggered_.size() > limits::unfoldedSize) {
        tooManyInstances(rule(triggered_.back()));
    }
    return triggeredOf_[indexOf(literal)] = {first, static_cast<std::uint32_t>(triggered_.size())};
}

bool RuleBook::isNew(Ref formula) { return std::exchange(grownAt(seenIn_, formula), searches_) != searches_; }

const RuleBook::Reach& RuleBook::findReach(Ref formula) {
    Reach reach{.firstLiteral = static_cast<std::uint32_t>(literals_.size()),
                .firstInstance = static_cast<std::uint32_t>(instances_.size())};
    ++searches_;
    attempts_ = 0;
    const auto bringIntoPlay = [&](Ref source) {
        found_.clear();
        store_.collectLiterals(source, found_);
        for (const Ref literal : found_) {
            if (isNew(literal)) {
                literals_.push_back(literal);
            }
        }
    };
    bringIntoPlay(formula);
    for (std::size_t next = reach.firstLiteral; next < literals_.size(); ++next) {
        const Range range = triggeredBy(literals_[next]);
        for (std::uint32_t index = range.first; index < range.end; ++index) {
            budget_.tick();
            instances_.push_back(triggered_[index]);
            bringIntoPlay(triggered_[index].formula);
        }
        if (range.first < range.end && instances_.size() + literals_.size() > 3 * limits::unfoldedSize) {
            tooManyInstances(rule(instances_.back()));
        }
    }
    const auto first = instances_.begin() + reach.firstInstance;
    std::sort(first, instances_.end());
    instances_.erase(std::unique(first, instances_.end()), instances_.end());
    reach.literalCount = static_cast<std::uint32_t>(literals_.size() - reach.firstLiteral);
    reach.instanceCount = static_cast<std::uint32_t>(instances_.size() - reach.firstInstance);
    grownAt(reachOf_, formula) = static_cast<std::uint32_t>(reaches_.size());
    return reaches_.emplace_back(reach);
}

} // namespace whoknew
