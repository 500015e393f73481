#include "engine/output/analyses.h"
#include "engine/output/json_parts.h"
#include "engine/syntax/spelling.h"

namespace whoknew::output {
namespace {

Json writtenCallJson(const Scenario& scenario, WrittenCallId call) {
    const Action& action = scenario[call];
    return callJson(scenario, scenario.stamps[scenario.stepOf(call)], action.symbol, scenario.arguments(action));
}

Json writtenCallsJson(const Scenario& scenario, const std::vector<WrittenCallId>& calls) {
    return listJson(calls, [&](WrittenCallId call) { return writtenCallJson(scenario, call); });
}

Json boundsJson(const Bounds& bounds) {
    return {{"low", bounds.low}, {"high", bounds.high}};
}

Json blameJson(const Scenario& scenario, const Violation& violation, const Blame& blame) {
    Json json = violationJson(scenario, violation);
    json["exact"] = blame.exact;
    json["chain"] = listJson(blame.chain, [&](const Blame::Link& link) {
        return Json{{"call", writtenCallJson(scenario, link.call)},
                    {"actor", agentJson(scenario, link.actor)},
                    {"role", link.origin ? "origin" : "forwarder"}};
    });
    json["shares"] = listJson(blame.shares, [&](const Blame::Share& share) {
        return Json{{"call", writtenCallJson(scenario, share.call)},
                    {"actor", agentJson(scenario, share.actor)},
                    {"responsibility", boundsJson(share.responsibility)},
                    {"contingency", writtenCallsJson(scenario, share.contingency)}};
    });
    json["othersAtMost"] = blame.othersAtMost;
    json["preventions"] = listJson(blame.preventions, [&](const Blame::Prevention& prevention) {
        return Json{{"actor", agentJson(scenario, prevention.actor)},
                    {"couldHave", holdsJson(prevention.couldHave)},
                    {"byRemoving", writtenCallsJson(scenario, prevention.byRemoving)}};
    });
    return json;
}

Json curveJson(const Scenario& scenario, const WindowCurve& curve) {
    const auto point = [&](const WindowCurve::Point& at) {
        Json violations = at.valid ? Json::object() : Json();
        for (std::size_t policy = 0; policy < at.violations.size(); ++policy) {
            violations[scenario.policies[policy].name] = at.violations[policy];
        }
        return Json{{"window", durationJson(at.window)}, {"violations", std::move(violations)}};
    };
    const auto change = [&](const WindowCurve::Change& at) {
        return Json{{"policy", scenario.policies[at.policy].name},
                    {"window", durationJson(at.window)},
                    {"holds", !at.violated}};
    };
    return {{"beliefs", syntax::spellTemperament(curve.temperament)},
            {"exact", curve.exact},
            {"points", listJson(curve.points, point)},
            {"changes", listJson(curve.changes, change)}};
}

} // namespace

std::string enforcementJson(const Enforcement& enforcement) {
    const Result& result = *enforcement.result;
    const Scenario& scenario = *result.scenario;
    Json keys = verdictKeys(result);
    keys["complete"] = enforcement.complete;
    keys["blocked"] = listJson(enforcement.blocked,
                               [&](const BlockedCall& blocked) { return writtenCallJson(scenario, blocked.call); });
    keys["reasons"] = listJson(enforcement.blocked, [&](const BlockedCall& blocked) {
        return violationJson(scenario, {blocked.policy, blocked.witness});
    });
    return document(result, std::move(keys));
}

std::string repairJson(const Result& result, const Repair& repair) {
    constexpr std::array outcomes{"minimal", "unproved", "impossible", "undecided"};
    return document(result, {{"removed", writtenCallsJson(*result.scenario, repair.removed)},
                             {"minimal", repair.outcome == Repair::Outcome::minimal},
                             {"outcome", outcomes.at(indexOf(repair.outcome))},
                             {"atLeast", repair.atLeast}});
}

std::string rankingJson(const Result& result, const Ranking& ranking, std::size_t listed) {
    const Scenario& scenario = *result.scenario;
    const auto entry = [&](const Ranking::Entry& row) {
        return Json{{"agent", agentJson(scenario, row.agent)},
                    {"responsibility", boundsJson(row.responsibility)},
                    {"asOrigin", row.asOrigin},
                    {"asForwarder", row.asForwarder},
                    {"couldHavePrevented", row.couldHavePrevented}};
    };
    const auto blame = [&](const auto* examined) { return blameJson(scenario, examined->first, examined->second); };
    return document(result, {{"violations", ranking.violations},
                             {"examined", ranking.examined.size()},
                             {"exact", ranking.exact},
                             {"ranking", listJson(ranking.entries, entry)},
                             {"blame", listJson(firstOfEachPolicy(ranking, listed), blame)}});
}

std::string curvesJson(const Result& result, const std::vector<WindowCurve>& curves) {
    const auto curve = [&](const WindowCurve& one) { return curveJson(*result.scenario, one); };
    return document(result, {{"curves", listJson(curves, curve)}});
}

} // namespace whoknew::output
