#include "engine/analysis/enforce.h"

#include "engine/analysis/enforce_watch.h"
#include "engine/check/guarded.h"
#include "engine/check/run_events.h"
#include "engine/model/written_calls.h"

namespace whoknew {
namespace {

class Enforcer {
public:
    Enforcer(const std::shared_ptr<const Scenario>& scenario, const Options& options)
        : trace_(scenario, options.variation), budget_(options.control),
          runner_(trace_, budget_, options.unfoldEntriesUpTo), control_(options.control) {
        for (const Policy& policy : scenario->policies) {
            watches_.emplace_back(policy, runner_);
        }
    }

    void run(std::vector<BlockedCall>& blocked) {
        const Scenario& scenario = *trace_.scenario;
        requireEveryCallNumbered(scenario);
        runner_.gate = [&](const Action& call) {
            if (auto block = attempt(call)) {
                blocked.push_back(std::move(*block));
            }
            if (control_.progress && indexOf(call.call) % 4096 == 0) {
                control_.progress(static_cast<double>(call.call) / static_cast<double>(scenario.writtenCalls.size()),
                                  say("enforcing policies"));
            }
        };
        for (const Step& step : scenario.steps) {
            runner_.beginStep();
            for (const Action& action : actionsOf(scenario, step)) {
                runner_.perform(action);
            }
        }
    }

private:
    /// Performs the call unless it adds a violation.
    std::optional<BlockedCall> attempt(const Action& call) {
        const Runner::Mark before = runner_.mark();
        runner_.makeWrittenCall(call);
        for (std::size_t policy = 0; policy < watches_.size(); ++policy) {
            const Table& suspects = watches_[policy].suspectsSince(before);
            if (suspects.size() == 0) {
                continue;
            }
            runner_.rewind(before);
            for (RowIndex row = 0; row < suspects.size(); ++row) {
                if (!watches_[policy].isViolation(suspects[row])) {
                    return BlockedCall{call.call, policy, {suspects[row].begin(), suspects[row].end()}};
                }
            }
            runner_.makeWrittenCall(call);
        }
        return std::nullopt;
    }

    Trace trace_;
    Budget budget_;
    Runner runner_;
    const Control& control_;
    std::deque<PolicyWatch> watches_;
};

} // namespace

Enforcement enforce(const std::shared_ptr<const Scenario>& scenario, const Options& options) {
    Enforcement enforcement;
    Diagnostics errors;
    enforcement.complete = runGuarded(errors, [&] { Enforcer(scenario, options).run(enforcement.blocked); });
    if (!errors.empty()) {
        enforcement.result = std::make_shared<Result>(Result{scenario->tree, scenario, nullptr, std::move(errors)});
        return enforcement;
    }
    Options without = options;
    for (const BlockedCall& blocked : enforcement.blocked) {
        without.variation.omitted.push_back(blocked.call);
    }
    enforcement.result = check(scenario, without);
    return enforcement;
}

} // namespace whoknew
