#include "engine/reason/rule.h"

#include "engine/model/terms.h"

namespace whoknew {
namespace {

using Kind = Formula::Kind;

/// Splitting multiplies rules, so past this many a conjunction stays whole.
constexpr std::size_t mostSplits = 256;

bool isJunction(Kind kind) {
    return kind == Kind::conjunction || kind == Kind::disjunction || kind == Kind::implication;
}

bool hasQuantifier(const Formula& formula) {
    return formula.variable.has_value() || std::ranges::any_of(formula.parts, hasQuantifier);
}

void split(Rule rule, std::vector<Signed> pending, std::size_t& splits, std::vector<Rule>& rules) {
    while (!pending.empty()) {
        const Signed next = pending.back();
        pending.pop_back();
        const Formula& formula = *next.formula;
        const bool all = needsAll(formula.kind, next.negated);
        if (formula.kind == Kind::negation || (isJunction(formula.kind) && !all)) {
            for (std::size_t k = formula.parts.size(); k-- > 0;) {
                pending.push_back(partOf(next, k));
            }
        } else if ((formula.kind == Kind::forall || formula.kind == Kind::exists) && all) {
            rule.variables.push_back(&*formula.variable);
            pending.push_back(partOf(next, 0));
        } else if (const bool alone = pending.empty() && rule.alternatives.empty();
                   isJunction(formula.kind) && (alone || (splits < mostSplits && hasQuantifier(formula)))) {
            splits += alone ? 0 : formula.parts.size();
            for (std::size_t k = 0; k < formula.parts.size(); ++k) {
                pending.push_back(partOf(next, k));
                split(rule, pending, splits, rules);
                pending.pop_back();
            }
            return;
        } else {
            rule.alternatives.push_back(next);
        }
    }
    rules.push_back(std::move(rule));
}

} // namespace

void appendRules(const Formula& formula, const Rule& pattern, std::vector<Rule>& rules) {
    std::size_t splits = 0;
    split(pattern, {{&formula, false}}, splits, rules);
}

void collectAtoms(Signed formula, std::vector<Signed>& atoms) {
    if (formula.formula->kind == Kind::atom) {
        atoms.push_back(formula);
    } else if (formula.formula->kind == Kind::equivalence) {
        forEachSubformula(*formula.formula, [&](const Formula& part) {
            if (part.kind == Kind::atom) {
                atoms.insert(atoms.end(), {{&part, false}, {&part, true}});
            }
        });
    } else {
        for (std::size_t k = 0; k < formula.formula->parts.size(); ++k) {
            collectAtoms(partOf(formula, k), atoms);
        }
    }
}

} // namespace whoknew
