#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <vector>

namespace whoknew::naive {

/// A case that the naive evaluator would take too long over.
struct TooLarge : std::runtime_error {
    TooLarge() : std::runtime_error("too large for the naive evaluator") {}
};

/// Variable v, counted from 1, is the literal v, and its negation is -v.
using Literal = int;
/// By variable.
using Valuation = std::vector<bool>;

/// A small propositional solver: it decides variables in order, and after a conflict forbids the decisions behind it.
class Clauses {
public:
    explicit Clauses(int variables);

    void add(const std::vector<Literal>& clause);
    /// A valuation that makes the clauses and the assumptions true, and stays near `preferred`. Throws TooLarge.
    std::optional<Valuation> solve(const std::vector<Literal>& assumptions, const Valuation& preferred);
    /// After a failure: assumptions that cannot hold together.
    const std::vector<Literal>& culprits() const { return culprits_; }

private:
    static constexpr int decided = -1;

    int value(Literal literal) const { return literal > 0 ? values_[literal] : -values_[-literal]; }
    void assign(Literal literal, int reason);
    /// Each gives false at a conflict, and leaves the decisions behind it in `culprits_`.
    bool visit(int clause);
    bool propagate();
    bool decide(Literal literal);
    bool restart();
    void blame(std::vector<Literal> falseLiterals);

    int variables_;
    std::vector<std::vector<Literal>> clauses_;
    std::vector<int> shortClauses_;
    std::vector<std::vector<int>> containing_; ///< by literal + variables_
    std::vector<int> values_, reasons_;
    std::vector<Literal> trail_, culprits_;
    std::size_t propagated_ = 0;
    std::size_t work_ = 0;
};

} // namespace whoknew::naive
