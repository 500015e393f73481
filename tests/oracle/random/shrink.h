#pragma once

#include <functional>
#include <string>

namespace whoknew::generate {

/// Cuts declarations, statements and subformulas out of a scenario for as long as `stillFails` says yes.
std::string shrink(std::string text, const std::function<bool(const std::string&)>& stillFails);

} // namespace whoknew::generate
