#include "tests/oracle/naive/clauses.h"

#include <algorithm>
#include <cstdlib>

namespace whoknew::naive {

namespace {
constexpr std::size_t mostClauseVisits = 20'000'000;
}

Clauses::Clauses(int variables) : variables_(variables), containing_(2 * variables + 1) {}

void Clauses::add(const std::vector<Literal>& clause) {
    std::vector<Literal> literals = clause;
    std::ranges::sort(literals);
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    const int index = static_cast<int>(clauses_.size());
    for (const Literal literal : literals) {
        containing_[literal + variables_].push_back(index);
    }
    if (literals.size() < 2) {
        shortClauses_.push_back(index);
    }
    clauses_.push_back(std::move(literals));
}

void Clauses::assign(Literal literal, int reason) {
    values_[std::abs(literal)] = literal > 0 ? 1 : -1;
    reasons_[std::abs(literal)] = reason;
    trail_.push_back(literal);
}

void Clauses::blame(std::vector<Literal> falseLiterals) {
    culprits_.clear();
    std::vector<bool> seen(variables_ + 1);
    while (!falseLiterals.empty()) {
        const Literal literal = falseLiterals.back();
        falseLiterals.pop_back();
        const int variable = std::abs(literal);
        if (seen[variable]) {
            continue;
        }
        seen[variable] = true;
        if (reasons_[variable] == decided) {
            culprits_.push_back(-literal);
        } else {
            const std::vector<Literal>& reason = clauses_[reasons_[variable]];
            falseLiterals.insert(falseLiterals.end(), reason.begin(), reason.end());
        }
    }
}

bool Clauses::visit(int clause) {
    ++work_;
    Literal open = 0;
    for (const Literal literal : clauses_[clause]) {
        const int state = value(literal);
        if (state > 0 || (state == 0 && open != 0)) {
            return true;
        }
        if (state == 0) {
            open = literal;
        }
    }
    if (open == 0) {
        blame(clauses_[clause]);
        return false;
    }
    assign(open, clause);
    return true;
}

bool Clauses::propagate() {
    while (propagated_ < trail_.size()) {
        for (const int clause : containing_[variables_ - trail_[propagated_++]]) {
            if (!visit(clause)) {
                return false;
            }
        }
    }
    return true;
}

bool Clauses::decide(Literal literal) {
    if (value(literal) < 0) {
        blame({literal});
        culprits_.push_back(literal);
        return false;
    }
    if (value(literal) == 0) {
        assign(literal, decided);
    }
    return propagate();
}

bool Clauses::restart() {
    if (work_ > mostClauseVisits) {
        throw TooLarge();
    }
    values_.assign(variables_ + 1, 0);
    reasons_.assign(variables_ + 1, decided);
    trail_.clear();
    propagated_ = 0;
    return std::ranges::all_of(shortClauses_, [this](int clause) { return visit(clause); }) && propagate();
}

std::optional<Valuation> Clauses::solve(const std::vector<Literal>& assumptions, const Valuation& preferred) {
    while (restart() && std::ranges::all_of(assumptions, [this](Literal literal) { return decide(literal); })) {
        Valuation valuation(variables_ + 1);
        int variable = 1;
        while (variable <= variables_ && (value(variable) != 0 || decide(preferred[variable] ? variable : -variable))) {
            valuation[variable] = value(variable) > 0;
            ++variable;
        }
        if (variable > variables_) {
            return valuation;
        }
        std::vector<Literal> lesson;
        lesson.reserve(culprits_.size());
        for (const Literal culprit : culprits_) {
            lesson.push_back(-culprit);
        }
        add(lesson);
    }
    return std::nullopt;
}

} // namespace whoknew::naive
