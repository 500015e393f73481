#pragma once

#include "engine/model/scenario.h"

namespace whoknew::output {

/// The laws, policies and checks in the paper's notation, a display each, to \input into a document.
std::string formulasLatex(const Scenario& scenario);

} // namespace whoknew::output
