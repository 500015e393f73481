#include "tests/oracle/random/dice.h"
#include "tests/oracle/random/scenarios.h"

namespace whoknew::generate {

namespace {

/// `time` and `agent` are the terms that may be used.
std::string claimOf(Dice& dice, const std::vector<std::string>& time, const std::vector<std::string>& agent) {
    return dice.percent(30)
               ? fill("met[%](%, %)", {dice.among(time), dice.among(agent), dice.among(agent)})
               : fill("%[%](%)", {dice.word({"ill", "ill", "away", "not well"}), dice.among(time), dice.among(agent)});
}

std::string storyToTell(Dice& dice) {
    const auto claim = [&] { return claimOf(dice, {"0", "1", "2"}, {"Al", "Bo", "Cy"}); };
    switch (dice.between(0, 9)) {
    case 0:
    case 1:
        return fill("(% or %)", {claim(), claim()});
    case 2:
        return fill("(% -> %)", {claim(), claim()});
    case 3:
        return fill("(forall t . % -> %)", {claimOf(dice, {"t"}, {"Al", "Bo"}), claimOf(dice, {"t"}, {"Bo", "Cy"})});
    case 4:
        return fill("K[Bo, 0] %", {claim()});
    default:
        return claim();
    }
}

std::string quantifiedGoal(Dice& dice) {
    const auto claim = [&] { return claimOf(dice, {"s", "s", "s", "next(s)", "1"}, {"y", "y", "y", "Al", "Bo"}); };
    const std::string body =
        dice.percent(40) ? claim()
                         : fill("% % %", {dice.percent(30) ? dice.word({"y != Al", "s > 0", "y = Bo"}) : claim(),
                                          dice.word({"and", "and", "or"}), claim()});
    return fill(dice.word({"(exists s: Time, y: Agent . %)", "(exists y: Agent, s: Time . %)",
                           "(not forall s: Time, y: Agent[1] . not (%))", "(exists s . forall y: Agent . %)",
                           "(forall y: Agent . y = Bo -> exists s . %)"}),
                {body});
}

} // namespace

std::string goalScenario(std::uint32_t seed) {
    Dice dice(seed);
    std::string text = fill("agents Al, Bo\nwindow %\nconnection met symmetric\n"
                            "predicate ill(Agent)\npredicate away(Agent)\npredicate well(Agent)\n",
                            {dice.word({"0", "1", "forever", "forever"})});
    for (int count = dice.between(0, 2); count > 0; --count) {
        text += fill("law forall t: Time, a, b: Agent . %\n",
                     {dice.word({"ill[t](a) -> not well[t](a)", "ill[t](a) -> away[next(t)](a)",
                                 "ill[t](a) and met[t](a, b) -> ill[t](b)", "away[t](a) -> ill[t](a) or ill[t](Bo)",
                                 "well[t](a) or ill[t](a)", "ill[t](a) and b = a -> away[t](b)",
                                 "forall u . away[t](a) and t < u <= t + 1 -> ill[u](a)",
                                 "forall u . u - 1 >= t or t > u or not ill[t](b) or away[u](b)",
                                 "away[1](Al) or away[2](Bo)"})});
    }
    for (int stamp = 0; stamp < 3; ++stamp) {
        text += fill("at % {%\n", {std::to_string(stamp), stamp == 2 ? " add Cy to Agent" : ""});
        for (int count = dice.between(0, 3); count > 0; --count) {
            text += fill("  Al % %;\n", {dice.word({"knows", "hears"}), storyToTell(dice)});
        }
        text += "}\n";
    }
    for (int policy = 0; policy < 4; ++policy) {
        const std::string inner = dice.percent(25) ? dice.word({"K[Al, t] ", "B[Al, t] ", "K[Al, 1] "}) : "";
        text += fill("policy goal% { forall t . not %[Al, t] %% }\n",
                     {std::to_string(policy), dice.word({"K", "K", "B", "B", "L", "R"}), inner, quantifiedGoal(dice)});
    }
    return text;
}

} // namespace whoknew::generate
