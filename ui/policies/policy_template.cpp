#include "ui/policies/policy_template.h"

namespace whoknew::ui {

std::string PolicyTemplate::formula(const Scenario& scenario) const {
    std::vector<std::string> used;
    const auto fresh = [&](const std::string& wish) {
        std::string name = wish;
        for (int number = 2; scenario.memberByName.contains(name) || std::ranges::count(used, name) > 0; ++number) {
            name = wish + std::to_string(number);
        }
        return used.emplace_back(name);
    };
    const std::string dated = fresh("t");
    const std::string when = fresh("u");
    const std::string who = watched.empty() ? fresh("x") : watched;

    std::string binders = dated + ": Time" + (kind == Kind::onlyFriends ? ", " + when + ": Time" : "");
    std::vector<std::string> conditions;
    if (watched.empty()) {
        binders += ", " + who + ": Agent";
        conditions.push_back(who + " != " + owner);
    }
    std::string list;
    for (const auto& [domain, member] : arguments) {
        const std::string term = member.empty() ? fresh("y") : member;
        if (member.empty()) {
            binders.append(", ").append(term).append(": ").append(domain);
        }
        list.append(list.empty() ? "" : ", ").append(term);
    }
    const std::string information = predicate + "[" + dated + "]" + (list.empty() ? "" : "(" + list + ")");
    const auto mind = [&](const char* modality, const std::string& at) {
        return modality + ("[" + who + ", " + at + "] ") + information;
    };

    std::string forbidden = "exists " + when + " . " + mind(kind == Kind::nobodyBelieves ? "B" : "K", when);
    if (kind == Kind::onlyFriends) {
        conditions.push_back("not " + connection + "[" + when + "](" + owner + ", " + who + ")");
        forbidden = mind("K", when);
    } else if (kind == Kind::notFromWeekends) {
        conditions.push_back("weekend(" + dated + ")");
    } else if (kind == Kind::notForLong) {
        const std::string later = fresh("v");
        binders += ", " + when + ": Time, " + later + ": Time";
        conditions.push_back(later + " > " + when + " + " + duration);
        forbidden = "(" + mind("K", when) + " and " + mind("K", later) + ")";
    }
    std::string condition;
    for (const std::string& part : conditions) {
        condition.append(condition.empty() ? "" : " and ").append(part);
    }
    return "forall " + binders + " .\n    " + (condition.empty() ? "" : condition + " -> ") + "not " + forbidden;
}

} // namespace whoknew::ui
