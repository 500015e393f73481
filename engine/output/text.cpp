#include "engine/output/text.h"

#include "engine/output/summary.h"

namespace whoknew::output {
namespace {

std::string verdictLabel(Verdict verdict, const char* failure, const Style& style) {
    const std::string word = verdict == Verdict::holds ? "holds" : verdict == Verdict::fails ? failure : "undecided";
    const std::string label = verdict == Verdict::holds   ? style.good("✓ " + word)
                              : verdict == Verdict::fails ? style.bad("✗ " + word)
                                                          : style.doubtful("? " + word);
    return "  " + label + std::string(11 - word.size(), ' ');
}

std::string policyText(const Scenario& scenario, const Policy& policy, const PolicyResult& outcome,
                       const Style& style) {
    std::string text = verdictLabel(outcome.verdict, "violated", style) + "policy " + style.strong(policy.name);
    if (outcome.violations > 0) {
        text += (outcome.countIsExact ? ": " : ": at least ") + counted(outcome.violations, "violation", "violations");
    }
    text += '\n';
    if (policy.head.empty()) {
        return text;
    }
    const std::string indent(17, ' ');
    for (RowIndex row = 0; row < outcome.witnesses.size(); ++row) {
        text += indent + printable(witnessText(scenario, policy, outcome.witnesses[row])) + '\n';
    }
    if (const std::uint64_t unlisted = outcome.violations - outcome.witnesses.size(); unlisted > 0) {
        text += indent + style.faint(std::to_string(unlisted) + " not listed; see --max-witnesses") + '\n';
    }
    return text;
}

std::string conclusion(const Result& result, const Style& style) {
    std::vector<Verdict> verdicts = result.checks;
    for (const PolicyResult& policy : result.policies) {
        verdicts.push_back(policy.verdict);
    }
    if (verdicts.empty()) {
        return "The scenario has no policy and no check.\n";
    }
    const auto number = [&](Verdict verdict) {
        return static_cast<std::size_t>(std::ranges::count(verdicts, verdict));
    };
    if (number(Verdict::holds) == verdicts.size()) {
        return style.good("Everything holds.") + '\n';
    }
    std::string text = counted(number(Verdict::holds), "holds", "hold");
    if (number(Verdict::fails) > 0) {
        text += ", " + style.bad(counted(number(Verdict::fails), "does not", "do not"));
    }
    if (number(Verdict::undecided) > 0) {
        text += ", " + style.doubtful(counted(number(Verdict::undecided), "is undecided", "are undecided")) +
                " (raise --budget)";
    }
    return text + ".\n";
}

} // namespace

std::string counted(std::uint64_t number, const char* one, const char* many) {
    return std::to_string(number) + ' ' + (number == 1 ? one : many);
}

std::string messageLine(const std::string& where, Severity severity, std::string_view message, const Style& style) {
    return style.strong(where + ':') + ' ' +
           (severity == Severity::error ? style.bad("error:") : style.doubtful("warning:")) + ' ' + printable(message);
}

std::string diagnosticsText(const syntax::Sources& sources, const Diagnostics& diagnostics, const Style& style) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        const syntax::Location place = sources.locate(diagnostic.span.begin);
        const std::string where = place.file + ':' + std::to_string(place.line) + ':' + std::to_string(place.column);
        text += messageLine(where, diagnostic.severity, diagnostic.message, style) + ' ' +
                style.faint('[' + diagnostic.code + ']') + '\n';
    }
    return text;
}

std::string verdictsText(const Result& result, const Style& style) {
    const Scenario& scenario = *result.scenario;
    const Summary summary = summarise(result);
    std::string text = style.strong(scenario.title.empty() ? result.tree->sources.mainName() : scenario.title) + '\n' +
                       counted(summary.agents, "agent", "agents") + ", " + counted(summary.steps, "step", "steps") +
                       ", " + counted(summary.events, "event", "events") + "\n\n";
    for (std::size_t index = 0; index < result.policies.size(); ++index) {
        text += policyText(scenario, scenario.policies[index], result.policies[index], style);
    }
    for (std::size_t index = 0; index < result.checks.size(); ++index) {
        text += verdictLabel(result.checks[index], "false", style) + "check " +
                style.strong(scenario.checks[index].name) + '\n';
    }
    return text + (result.policies.empty() && result.checks.empty() ? "" : "\n") + conclusion(result, style);
}

std::string answerText(Verdict verdict, const Style& style) {
    return (verdict == Verdict::holds   ? style.good("true")
            : verdict == Verdict::fails ? style.bad("false")
                                        : style.doubtful("undecided")) +
           '\n';
}

} // namespace whoknew::output
