#include "tests/oracle/random/formula_writer.h"

#include <algorithm>

namespace whoknew::generate {

namespace {

std::vector<Signature> someOf(Dice& dice, std::vector<Signature> choices, int count) {
    while (std::ssize(choices) > count) {
        choices.erase(choices.begin() + dice.between(0, static_cast<int>(choices.size()) - 1));
    }
    return choices;
}

} // namespace

Setting::Setting(Dice& dice)
    : nesting(dice.percent(45)), negation(dice.percent(60)), disjunction(dice.percent(50)),
      quantifiedNotes(dice.percent(40)), hearsay(dice.percent(65)), lasting(dice.percent(50)),
      offStamp(dice.percent(40)), arithmetic(dice.percent(50)), functions(dice.percent(20)), groups(dice.percent(25)),
      growth(dice.percent(30)), occurrences(dice.percent(35)), switching(dice.percent(30)) {
    using enum Sort;
    constexpr std::int64_t halfADay = 43'200;
    constexpr std::int64_t justBeforeSaturday = 172'796;
    constexpr std::int64_t justBeforeMonday = 345'596;
    unit = dice.percent(15) ? halfADay : 1;
    std::int64_t stamp =
        unit == 1 ? dice.among<std::int64_t>({0, 0, 0, 3, 3, justBeforeSaturday, justBeforeMonday}) : 0;
    // A few traces are long, since the engine leaps over runs of stamps at which nothing changes.
    for (int count = dice.percent(8) ? dice.between(8, 11) : dice.between(1, 6); count > 0; --count) {
        stamps.push_back(stamp);
        stamp += unit * dice.between(1, 3);
    }
    favourites = {stamps.front(), dice.among(stamps)};
    if (dice.percent(50)) {
        agents.emplace_back("Cy");
    }
    std::vector<Signature> choices{{"p", {}},
                                   {"q", {}},
                                   {"r", {}},
                                   {"ill", {agent}},
                                   {"away", {agent}},
                                   {"open", {place}},
                                   {"loc", {agent, place}}};
    if (dice.percent(25)) {
        choices.push_back({"met", {agent, agent}});
        choices.push_back({"due", {time}});
    }
    predicates = someOf(dice, choices, dice.between(1, 3));
    relations = someOf(dice, {{"friend", {agent, agent}}, {"follows", {agent, agent}}, {"may", {agent, agent}}},
                       dice.between(1, 2));
    events = someOf(dice,
                    {{"tell", {agent, agent}},
                     {"post", {agent}},
                     {"visit", {place, agent}},
                     {"ring", {}},
                     {"recall", {agent, time}}},
                    dice.between(1, 4));
}

FormulaWriter::FormulaWriter(Dice& dice, const Setting& setting) : dice_(dice), setting_(setting) {
    for (int count = dice_.between(2, 5); count > 0; --count) {
        variables_ = {{"$0", Sort::time}, {"$1", Sort::agent}, {"$2", Sort::place}};
        const bool contrary = !stories_.empty() && setting_.negation && dice_.percent(25);
        stories_.push_back(contrary ? "not " + dice_.among(stories_)
                                    : information(dice_.between(0, 2), setting_.nesting));
    }
}

void FormulaWriter::begin(bool nowAllowed) {
    variables_.clear();
    nowAllowed_ = nowAllowed;
}

Sort FormulaWriter::anySort() {
    return dice_.among<Sort>({Sort::time, Sort::time, Sort::time, Sort::agent, Sort::agent, Sort::agent, Sort::place});
}

std::string FormulaWriter::bind(Sort sort, bool plainDomain) {
    std::string domain = std::array{"Time", "Agent", "Place"}[static_cast<std::size_t>(sort)];
    if (!plainDomain && sort == Sort::agent && setting_.groups && dice_.percent(30)) {
        domain = "Circle";
    }
    if (!plainDomain && sort != Sort::time && setting_.growth && dice_.percent(50)) {
        domain += "[" + instant() + "]";
    }
    variables_.emplace_back("txy"[static_cast<std::size_t>(sort)] + std::to_string(++named_), sort);
    return lastBound() + ": " + domain;
}

std::string FormulaWriter::term(Sort sort) {
    return sort == Sort::time ? instant() : member(sort);
}

std::string FormulaWriter::instant() {
    std::vector<std::string> choices;
    for (const auto& [name, sort] : variables_) {
        if (sort == Sort::time) {
            choices.insert(choices.end(), name[0] == '$' ? 1 : 2, name);
        }
    }
    if (nowAllowed_) {
        choices.insert(choices.end(), 2, "now");
    }
    std::string text;
    if (choices.empty() || dice_.percent(nowAllowed_ ? 30 : 12)) {
        const std::int64_t stamp = dice_.among(dice_.percent(70) ? setting_.favourites : setting_.stamps);
        text = std::to_string(stamp + (setting_.offStamp && dice_.percent(15) ? setting_.unit : 0));
    } else {
        text = dice_.among(choices);
    }
    while (setting_.arithmetic && dice_.percent(15)) {
        if (setting_.offStamp && dice_.percent(50) && text.find(' ') == std::string::npos) {
            text = fill("% % %", {text, dice_.word({"+", "+", "-"}), setting_.duration(dice_.between(1, 3))});
        } else {
            text = fill("%(%)", {dice_.word({"pred", "next"}), text});
        }
    }
    return text;
}

std::string FormulaWriter::member(Sort sort) {
    if (setting_.functions && dice_.percent(12)) {
        return fill(sort == Sort::agent ? "boss(%)" : "home(%)", {member(Sort::agent)});
    }
    std::vector<std::string> choices;
    for (const auto& [name, ofSort] : variables_) {
        if (ofSort == sort) {
            choices.push_back(name);
        }
    }
    if (!choices.empty() && dice_.percent(80)) {
        return dice_.among(choices);
    }
    if (setting_.growth && dice_.percent(12)) {
        return sort == Sort::agent ? "Newcomer" : "park";
    }
    const std::vector<std::string>& names = sort == Sort::agent ? setting_.agents : setting_.places;
    return dice_.percent(30) ? names.front() : dice_.among(names);
}

std::string FormulaWriter::application(const Signature& signature) {
    std::string text;
    for (const Sort sort : signature.parameters) {
        text += text.empty() ? "" : ", ";
        text += term(sort);
    }
    return text.empty() ? signature.name : signature.name + "(" + text + ")";
}

std::string FormulaWriter::atom(const Signature& signature) {
    std::string text = application(signature);
    return text.insert(signature.name.size(), "[" + instant() + "]");
}

std::string FormulaWriter::anyAtom() {
    if (setting_.occurrences && dice_.percent(25)) {
        if (setting_.hearsay && !stories_.empty() && dice_.percent(50)) {
            return fill("occurred[%](enter(%, %))", {instant(), member(Sort::agent), story()});
        }
        const Signature event = dice_.among(setting_.events);
        return fill("occurred[%](%%)", {instant(), application(event), event.parameters.empty() ? "()" : ""});
    }
    return atom(dice_.among(dice_.percent(12) ? setting_.relations : setting_.predicates));
}

std::string FormulaWriter::literal() {
    return fill("%%", {setting_.negation && dice_.percent(20) ? "not " : "", anyAtom()});
}

std::string FormulaWriter::comparison() {
    const Sort sort = dice_.percent(70) && !variables_.empty() ? dice_.among(variables_).second : anySort();
    if (sort != Sort::time) {
        return fill("% % %", {term(sort), dice_.word({"!=", "!=", "="}), term(sort)});
    }
    switch (dice_.between(0, 7)) {
    case 0:
        return fill("weekend(%)", {instant()});
    case 1:
        return fill("(% <= % < %)", {instant(), instant(), instant()});
    case 2:
        return fill("% % % + %", {instant(), dice_.word({">", "<=", "="}), instant(), setting_.duration(2)});
    default:
        return fill("% % %", {instant(), dice_.word({"<", "<=", ">", ">=", "=", "!="}), instant()});
    }
}

std::string FormulaWriter::modality() {
    const bool belief = dice_.percent(setting_.hearsay ? 45 : 10);
    const std::string at =
        variables_.empty() && !nowAllowed_ ? std::to_string(dice_.among(setting_.stamps)) : instant();
    if (dice_.percent(88)) {
        const std::string letter = dice_.word({belief ? "BBBBAR" : "KKKKLF"}).substr(dice_.between(0, 5), 1);
        return fill("%[%, %] ", {letter, member(Sort::agent), at});
    }
    std::string group = setting_.groups ? "Circle" : "Agent";
    if (dice_.percent(50)) {
        group = fill("{%, %}", {member(Sort::agent), member(Sort::agent)});
    } else if (setting_.growth && dice_.percent(50)) {
        group += "[" + instant() + "]";
    }
    return fill("%[%, %] ", {dice_.word({"S", "E"}), group, at});
}

template <class Body>
std::string FormulaWriter::quantified(const std::string& quantifier, Body body) {
    const std::size_t outer = bound();
    std::string binders = bind(anySort());
    if (dice_.percent(30)) {
        binders += ", " + bind(anySort());
    }
    std::string text = fill("(% % . %)", {quantifier, binders, body()});
    unbindTo(outer);
    return text;
}

std::string FormulaWriter::rule() {
    std::string premises = literal();
    if (dice_.percent(35)) {
        premises += " and " + (dice_.percent(50) ? comparison() : literal());
    }
    const bool either = setting_.disjunction && dice_.percent(20);
    return either ? fill("% -> % or %", {premises, literal(), literal()}) : fill("% -> %", {premises, literal()});
}

std::string FormulaWriter::information(int depth, bool modal) {
    const auto part = [&] { return information(depth - 1, modal); };
    for (int attempt = 0; depth > 0 && attempt < 3; ++attempt) {
        const int choice = dice_.between(0, 11);
        if (choice < 3 && modal) {
            return fill("%%%", {setting_.negation && dice_.percent(20) ? "not " : "", modality(), part()});
        }
        if (choice == 3) {
            return fill("(% and %)", {part(), part()});
        }
        if ((choice == 4 || choice == 5) && setting_.disjunction) {
            return fill("(% % %)", {part(), dice_.word({"or", "or", "->", "<->"}), part()});
        }
        if (choice == 6) {
            return "(" + rule() + ")";
        }
        if ((choice == 7 || choice == 8) && setting_.quantifiedNotes) {
            return quantified("forall", [&] { return rule(); });
        }
        if (choice == 9 && setting_.quantifiedNotes) {
            return quantified(setting_.disjunction && dice_.percent(50) ? "exists" : "forall", part);
        }
        if (choice == 10 && setting_.quantifiedNotes) {
            return quantified("forall", [&] { return fill("% -> %", {comparison(), part()}); });
        }
    }
    return literal();
}

std::string FormulaWriter::Telling::text() const {
    std::string filled;
    for (std::size_t place = 0; place < story.size(); ++place) {
        filled += story[place] == '$' ? terms[story[++place] - '0'] : story.substr(place, 1);
    }
    return filled;
}

std::string FormulaWriter::story() {
    lastTelling_ = {dice_.among(stories_), {instant(), member(Sort::agent), member(Sort::place)}};
    return lastTelling_.text();
}

void FormulaWriter::rememberTold(const std::string& agent, bool heard, std::int64_t stamp) {
    Telling telling{lastTelling_.story, lastTelling_.terms, agent, heard, stamp};
    if (telling.terms[0] == "now") {
        telling.terms[0] = std::to_string(stamp);
    }
    told_.push_back(telling);
}

std::string FormulaWriter::generalised(const std::string& constant, Sort sort) {
    const bool isConstant =
        constant.find_first_not_of("0123456789") == std::string::npos ||
        std::ranges::count(setting_.agents, constant) + std::ranges::count(setting_.places, constant) != 0;
    const bool inScope = std::ranges::any_of(variables_, [&](const auto& variable) { return variable.second == sort; });
    return isConstant && (!inScope || dice_.percent(25)) ? constant : term(sort);
}

std::string FormulaWriter::echo() {
    Telling telling = dice_.among(told_);
    for (const Sort sort : {Sort::time, Sort::agent, Sort::place}) {
        std::string& filler = telling.terms[static_cast<std::size_t>(sort)];
        filler = generalised(filler, sort);
    }
    const std::int64_t later = telling.stamp + (dice_.percent(60) ? 0 : setting_.unit * dice_.between(1, 4));
    return fill("%[%, %] %", {std::string(1, (telling.heard ? "BBBBBARK" : "KKKKKLFB")[dice_.between(0, 7)]),
                              generalised(telling.agent, Sort::agent), generalised(std::to_string(later), Sort::time),
                              telling.text()});
}

std::string FormulaWriter::attitude() {
    if (!told_.empty() && dice_.percent(45)) {
        return echo();
    }
    std::string text = modality();
    while (setting_.nesting && dice_.percent(22)) {
        text += dice_.percent(15) ? "not " : "";
        text += modality();
    }
    switch (dice_.between(0, 11)) {
    case 0:
        return text + information(2, setting_.nesting);
    case 1:
        return text + fill("(% % %)", {story(), dice_.word({"or", "or", "and", "->"}), story()});
    case 2:
        return text + quantified(dice_.word({"exists", "exists", "forall"}), [&] { return story(); });
    case 3:
    case 4:
    case 5:
        return text + literal();
    default:
        return text + story();
    }
}

std::string FormulaWriter::guard() {
    if (dice_.percent(45)) {
        return comparison();
    }
    return fill("%%",
                {dice_.word({"", "not "}), dice_.percent(55) ? atom(dice_.among(setting_.relations)) : anyAtom()});
}

std::string FormulaWriter::question(int depth) {
    const auto part = [&] { return question(depth - 1); };
    const int choice = depth > 0 ? dice_.between(0, 11) : 11;
    if (choice < 2) {
        return "not " + part();
    }
    if (choice < 5) {
        return fill("(% % %)", {part(), dice_.word({"and", "and", "or", "or", "->", "<->"}), part()});
    }
    if (choice == 5) {
        return fill("(% % %)", {guard(), dice_.word({"and", "->"}), part()});
    }
    if (choice < 10 && bound() < 4) {
        return quantified(dice_.word({"exists", "exists", "forall"}), part);
    }
    return dice_.percent(80) ? attitude() : guard();
}

std::string FormulaWriter::law() {
    begin(false);
    if (dice_.percent(12)) {
        return information(2, false);
    }
    std::string binders = bind(Sort::time);
    for (int count = dice_.between(0, 2); count > 0; --count) {
        binders += ", " + bind(anySort());
    }
    std::string body;
    switch (dice_.between(0, 7)) {
    case 0:
        body = fill("not (% and %)", {anyAtom(), anyAtom()});
        break;
    case 1:
        body = fill("% and % -> %", {anyAtom(), anyAtom(), comparison()});
        break;
    case 2:
        body = fill("% -> %", {literal(), quantified(dice_.word({"exists", "forall"}), [&] { return literal(); })});
        break;
    case 3:
        body = information(1, false);
        break;
    default:
        body = rule();
    }
    // A story, which `enter` may quote, can hold a modality, and a law may not.
    return body.find("enter") != std::string::npos && setting_.nesting ? law() : fill("forall % . %", {binders, body});
}

} // namespace whoknew::generate
