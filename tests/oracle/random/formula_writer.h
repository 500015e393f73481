#pragma once

#include "tests/oracle/random/dice.h"

#include <array>

namespace whoknew::generate {

enum class Sort : std::uint8_t { time, agent, place };

struct Signature {
    std::string name;
    std::vector<Sort> parameters;
};

/// What one scenario is made of. Each uses few symbols and few features, so that its parts meet, and so that the
/// engine's short cuts for simple scenarios are reached as well as its general ways.
struct Setting {
    explicit Setting(Dice& dice);

    std::string duration(int units) const { return std::to_string(units * unit); }

    std::int64_t unit = 1;
    std::vector<std::int64_t> stamps;
    std::vector<std::int64_t> favourites; ///< the stamps that most formulas speak of
    std::vector<std::string> agents{"Al", "Bo"};
    std::vector<std::string> places{"pub", "gym"};
    std::vector<Signature> predicates, relations, events;

    bool nesting, negation, disjunction, quantifiedNotes, hearsay, lasting, offStamp, arithmetic, functions, groups,
        growth, occurrences, switching;
};

/// Writes terms and formulas, keeping track of the variables in scope.
class FormulaWriter {
public:
    FormulaWriter(Dice& dice, const Setting& setting);

    /// Starts a formula or block in which no variable is bound.
    void begin(bool nowAllowed);
    /// Binds a new variable, and gives "x: Domain".
    std::string bind(Sort sort, bool plainDomain = false);
    std::string lastBound() const { return variables_.back().first; }
    std::size_t bound() const { return variables_.size(); }
    void unbindTo(std::size_t count) { variables_.resize(count); }
    Sort anySort();

    std::string term(Sort sort);
    std::string application(const Signature& signature);
    std::string atom(const Signature& signature);
    /// One of the few things that agents in this scenario tell each other, with terms from the scope.
    std::string story();
    /// Notes that `agent` was told the last story at `stamp`, so that questions can ask about just that.
    void rememberTold(const std::string& agent, bool heard, std::int64_t stamp);
    std::string attitude();
    std::string guard();
    /// Anything that a check, a policy or a condition may say.
    std::string question(int depth);
    std::string law();

private:
    struct Telling {
        std::string story;
        std::array<std::string, 3> terms; ///< by Sort
        std::string agent;
        bool heard = false;
        std::int64_t stamp = 0;

        std::string text() const;
    };

    /// A variable in scope, or else the term if it is a constant.
    std::string generalised(const std::string& constant, Sort sort);
    std::string echo();
    std::string instant();
    std::string member(Sort sort);
    std::string modality();
    std::string comparison();
    std::string anyAtom();
    std::string literal();
    std::string rule();
    std::string information(int depth, bool modal);
    template <class Body>
    std::string quantified(const std::string& quantifier, Body body);

    Dice& dice_;
    const Setting& setting_;
    std::vector<std::pair<std::string, Sort>> variables_;
    bool nowAllowed_ = false;
    int named_ = 0;
    /// With $0, $1 and $2 for a term of each sort.
    std::vector<std::string> stories_;
    Telling lastTelling_;
    std::vector<Telling> told_;
};

} // namespace whoknew::generate
