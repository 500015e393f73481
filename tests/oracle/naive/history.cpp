#include "tests/oracle/naive/history.h"

#include <algorithm>

namespace whoknew::naive {

std::string show(const Value& value) {
    if (const auto* instant = std::get_if<Instant>(&value)) {
        return std::to_string(seconds(*instant));
    }
    return std::string(std::get<std::string_view>(value));
}

std::string spell(std::string_view name, const Values& arguments) {
    std::string text = std::to_string(name.size()) + ":" + std::string(name) + "(";
    for (const Value& argument : arguments) {
        const std::string shown = show(argument);
        text += std::holds_alternative<Instant>(argument) ? "@" : std::to_string(shown.size()) + ":";
        text += shown + ",";
    }
    return text + ")";
}

std::string callAtom(std::string_view event, const Values& arguments) {
    return "called " + spell(event, arguments);
}

std::string hearingAtom(std::string_view agent, const std::string& tree) {
    return "heard " + spell(agent, {}) + tree;
}

Instant shifted(Instant instant, std::int64_t amount) {
    if (amount > 0 && seconds(instant) > seconds(Instant::latest) - amount) {
        return Instant::latest;
    }
    if (amount < 0 && seconds(instant) < seconds(Instant::earliest) - amount) {
        return Instant::earliest;
    }
    return Instant{seconds(instant) + amount};
}

Scope Scope::with(const syntax::Binder& binder, const Value& value) const {
    Scope inner = *this;
    inner.variables.emplace_back(binder.variable.id, value);
    return inner;
}

Scope Scope::inStatement() const {
    Scope inner = *this;
    inner.statementVariables = variables.size();
    return inner;
}

std::optional<std::size_t> Scope::find(syntax::NameId name) const {
    for (std::size_t place = variables.size(); place-- > 0;) {
        if (variables[place].first == name) {
            return place;
        }
    }
    return std::nullopt;
}

const Snapshot& History::at(Instant instant) const {
    const Snapshot* found = &declared;
    for (const Snapshot& step : steps) {
        if (step.stamp <= instant) {
            found = &step;
        }
    }
    return *found;
}

std::vector<Instant> History::stamps() const {
    return {writtenStamps.begin(), writtenStamps.begin() + std::ssize(steps)};
}

bool History::isTrue(const std::string& atom, Instant instant) const {
    const auto stated = facts.find(atom);
    if (stated == facts.end()) {
        return at(instant).links.contains(atom);
    }
    return std::ranges::any_of(stated->second,
                               [&](const auto& period) { return period.first <= instant && instant <= period.second; });
}

} // namespace whoknew::naive
