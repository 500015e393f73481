#pragma once

#include "engine/model/formula.h"

#include <string>

namespace whoknew {

struct Scenario;

/// A formula taken apart into its shape and the terms that fill the shape's holes.
struct Dissection {
    Shape shape; ///< without its symbol
    std::vector<Term> fillers;
    std::string key; ///< equal for equal shapes
};

Dissection dissect(const Scenario& scenario, const Formula& formula);

} // namespace whoknew
