#pragma once

#include "engine/reason/rule_book.h"

namespace whoknew {

/// Answers "can these formulas be true together, given the laws?". Most such questions are tiny and alike, so an
/// answer is kept twice: by the formulas themselves, and by their outline with the atoms renamed.
class Decider {
public:
    Decider(Store& store, RuleBook& rules, Budget& budget) : store_(store), rules_(rules), budget_(budget) {}

    /// Sorts `formulas` and removes repeats.
    bool satisfiable(std::vector<Ref>& formulas);
    /// The same with only the laws that are true in `laws`, by their place in the scenario. See findModel for `world`.
    bool satisfiable(std::span<const Ref> formulas, const std::vector<bool>& laws, std::vector<Ref>* world = nullptr);

private:
    /// Answers, by a key that is a list of numbers.
    class Answers {
    public:
        std::optional<bool> find(std::span<const Ref> key) const;
        void keep(std::span<const Ref> key, bool answer);

    private:
        std::span<const Ref> keyAt(std::uint32_t place) const {
            return {words_.data() + place + 1, nodeOf(words_[place])};
        }
        InternTable table_;
        std::vector<Ref> words_; ///< for each key, its length and answer in one word, then the key
    };

    void gatherLaws(std::span<const Ref> formulas, const std::vector<bool>* enabled);
    bool decide(std::span<const Ref> formulas, std::vector<Ref>* world);
    /// Appends to `outline_`; false if that has grown too long to be worth keeping.
    bool trace(Ref formula);

    Store& store_;
    RuleBook& rules_;
    Budget& budget_;
    Answers byFormulas_, byOutline_;
    std::vector<Ref> laws_, outline_;
    std::vector<std::uint32_t> tracedNodes_, tracedViewpoints_;
};

} // namespace whoknew
