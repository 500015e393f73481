#pragma once

// Enforcement, repair, blame and what-if, for a terminal and as JSON.

#include "engine/analysis/blame.h"
#include "engine/analysis/enforce.h"
#include "engine/analysis/what_if.h"
#include "engine/output/style.h"

namespace whoknew::output {

/// The enforcement's result must have no errors. The text lists at most `listed` calls.
std::string enforcementText(const Enforcement& enforcement, std::size_t listed, const Style& style);
std::string enforcementJson(const Enforcement& enforcement);

std::string repairText(const Result& result, const Repair& repair, const Style& style);
std::string repairJson(const Result& result, const Repair& repair);

/// The ranking, and the blame for the first `listed` violations of each policy.
std::string rankingText(const Result& result, const Ranking& ranking, std::size_t listed, const Style& style);
std::string rankingJson(const Result& result, const Ranking& ranking, std::size_t listed);

std::string curvesText(const Result& result, const std::vector<WindowCurve>& curves, const Style& style);
std::string curvesJson(const Result& result, const std::vector<WindowCurve>& curves);

inline std::vector<const std::pair<Violation, Blame>*> firstOfEachPolicy(const Ranking& ranking, std::size_t listed) {
    std::vector<const std::pair<Violation, Blame>*> chosen;
    std::map<std::size_t, std::size_t> seen;
    for (const auto& examined : ranking.examined) {
        if (seen[examined.first.policy]++ < listed) {
            chosen.push_back(&examined);
        }
    }
    return chosen;
}

} // namespace whoknew::output
