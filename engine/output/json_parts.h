#pragma once

// The pieces that several JSON documents share.

#include "engine/check/result.h"

#include <nlohmann/json.hpp>

namespace whoknew::output {

using Json = nlohmann::ordered_json;

/// True, false, or null if undecided.
Json holdsJson(Verdict verdict);
/// A number for an instant, a name for a member.
Json valueJson(const Scenario& scenario, Value value, DomainId domain);
Json bindingsJson(const Scenario& scenario, const Policy& policy, std::span<const Value> witness);
/// The keys "checks" and "policies".
Json verdictKeys(const Result& result);

/// "format" and "summary", then `keys`, then "diagnostics".
std::string document(const Result& result, Json keys);

} // namespace whoknew::output
