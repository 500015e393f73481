#include "tests/oracle/random/dice.h"
#include "tests/oracle/random/scenarios.h"

namespace whoknew::generate {

namespace {

constexpr std::string_view platform = R"(agents Al, Bo, Cy
agent Cy { reputation 1 }
connection friend symmetric
predicate secret(Agent)
predicate hint(Agent)
predicate clue(Agent)
law forall t: Time, x: Agent . hint[t](x) and clue[t](x) -> secret[t](x)
event post(a: Agent) { fact secret(a); for x: Agent if x = a or friend[now](a, x) { x knows secret[now](a) } }
event tell(a, b: Agent) { a knows secret[0](Al); b knows secret[0](Al) }
event forward(a, b: Agent) { for t: Time, x: Agent if K[a, now] secret[t](x) { b knows secret[t](x) } }
event relay(a, b: Agent) { requires B[a, now] secret[0](Al); b hears secret[0](Al) }
event spread(a: Agent) { for x: Agent if friend[now](a, x) { relay(a, x) } }
event giveHint(a, b: Agent) { b knows hint[0](Al) }
event giveClue(a, b: Agent) { b knows clue[0](Al) }
event claim(a, b: Agent) { b hears secret[0](Al) }
event befriend(a, b: Agent) { connect friend(a, b) }
event unfriend(a, b: Agent) { disconnect friend(a, b) }
event hide(a: Agent) { activate hidden(a) }
event reveal(a: Agent) { deactivate hidden(a) }
policy hidden(a: Agent) inactive { forall t, u: Time, x: Agent . x != a -> not K[x, u] secret[t](a) }
)";

std::string call(Dice& dice) {
    const std::vector<std::string> agents{"Al", "Al", "Bo", "Bo", "Cy"};
    if (dice.percent(25)) {
        return fill("%(%)", {dice.word({"post", "post", "spread", "spread", "hide", "reveal"}), dice.among(agents)});
    }
    return fill("%(%, %)", {dice.word({"tell", "tell", "forward", "forward", "forward", "relay", "relay", "giveHint",
                                       "giveClue", "claim", "claim", "deny", "deny", "befriend", "unfriend"}),
                            dice.among(agents), dice.word({"Bo", "Cy", "Cy"})});
}

/// It stands for up to three calls.
std::string loopOfCalls(Dice& dice) {
    return fill("for x: Agent% { %(%) }",
                {dice.word({"", " if x != Al", " if friend[now](Bo, x)", " if not K[x, now] secret[0](Al)"}),
                 dice.word({"tell", "forward", "relay", "claim", "deny", "giveHint", "befriend"}),
                 dice.word({"Al, x", "Bo, x", "x, Cy"})});
}

std::string policy(Dice& dice) {
    return dice.word({
        "forall t . not K[Cy, t] secret[0](Al)",
        "not exists t . B[Cy, t] secret[0](Al)",
        "forall x: Agent . x != Al -> not exists t . B[x, t] secret[0](Al)",
        "forall t, u: Time, x: Agent . x != Al and not friend[u](Al, x) -> not K[x, u] secret[t](Al)",
        "forall t: Time, x: Agent . x != Al and not friend[t](Al, x) -> not exists u . B[x, u] secret[t](Al)",
        "forall t, u: Time, x: Agent . u > t + 2 and x != Al -> not K[x, u] secret[t](Al)",
        "forall t . B[Cy, t] secret[0](Al) -> B[Bo, t] secret[0](Al)",
        "forall t: Time, x: Agent . not A[x, t] secret[0](Al)",
        "forall t . not E[{Bo, Cy}, t] secret[0](Al)",
        "forall t . K[Bo, t] secret[0](Al) -> exists u . u > t and friend[u](Al, Bo)",
        "forall t . not B[Cy, t] not secret[0](Al)",
    });
}

} // namespace

std::string leakScenario(std::uint32_t seed) {
    Dice dice(seed);
    std::string text(platform);
    // A denial either speaks of the secret's own instant, or reaches it through a law.
    text += dice.percent(50) ? "event deny(a, b: Agent) { b hears not secret[0](Al) }\n"
                             : "event deny(a, b: Agent) { b hears alibi[now + 1] }\n"
                               "predicate alibi\nlaw forall t . alibi[t + 1] -> not secret[0](Al)\n";
    text += fill("window %\nbeliefs %\n", {dice.word({"1", "2", "4", "forever", "forever"}),
                                           dice.word({"conservative", "susceptible", "discerning"})});
    for (int count = dice.between(1, 2); count > 0; --count) {
        text += fill("policy rule%% { % }\n", {std::to_string(count), dice.percent(20) ? " from 2" : "", policy(dice)});
    }
    text += "at 0 {";
    for (const char* statement : {"connect friend(Al, Bo)", "connect friend(Bo, Cy)", "Al knows secret[0](Al)"}) {
        text += dice.percent(55) ? fill(" %;", {statement}) : "";
    }
    text += dice.percent(15) ? " Bo knows secret[0](Al);" : "";
    int stamp = 0;
    for (int count = dice.between(3, 7); count > 0; --count) {
        if (count >= 3 && dice.percent(12)) {
            text += fill(" %;", {loopOfCalls(dice)});
            count -= 2;
        } else {
            text += fill(dice.percent(10) ? " if not B[Cy, now] secret[0](Al) { % };" : " %;", {call(dice)});
        }
        if (dice.percent(55)) {
            stamp += dice.between(1, 3);
            text += fill(" }\nat % {", {std::to_string(stamp)});
        }
    }
    return text + " }\n";
}

} // namespace whoknew::generate
