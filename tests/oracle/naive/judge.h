#pragma once

// The way into the naive evaluator. It follows the definitions word for word and is slow. It reads the syntax tree and
// shares nothing else with the engine, so where the two agree, both are likely right.

#include "tests/oracle/naive/runner.h"

namespace whoknew::naive {

/// The values of a policy's head, with instants as numbers.
using Witness = std::vector<std::string>;

struct Judgement {
    Run run;
    bool inconsistent = false; ///< if so, the rest is empty
    std::vector<bool> checks;
    std::vector<std::vector<Witness>> violations; ///< by policy, in order

    std::set<std::string> untrueEntries; ///< each formula once
    std::size_t selfHearsay = 0;
    std::size_t brokenLaws = 0;

    bool violated() const;
};

/// Throws TooLarge. One Logic may serve many runs, and remembers its answers.
Judgement judge(const syntax::Tree& tree, Logic& logic, const RunOptions& options = {});

} // namespace whoknew::naive
