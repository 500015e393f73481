#pragma once

// Laws, and entries too large to unfold, matched against the literals at hand.
//
// An instance of a rule can matter only if it holds the opposite of a literal that is in play, and then its own
// literals are in play too. What is reached in this way is the "reach" of a formula. Provided that all the rules have
// some model, any model of a formula and of the instances in its reach becomes a model of all instances, by taking
// the values of the other literals from that one.

#include "engine/reason/coarse_models.h"
#include "engine/reason/grounder.h"

namespace whoknew {

class RuleBook {
public:
    struct Instance {
        Ref formula{};
        std::uint32_t rule = 0;
        auto operator<=>(const Instance&) const = default;
    };

    /// Large entries are left to be unfolded unless they can be shown to have a model together with the laws.
    RuleBook(Store& store, Universe& universe, Grounder& grounder, Budget& budget,
             const std::vector<ContentId>& largeEntries);

    bool isLazy(ContentId entry) const { return std::ranges::binary_search(lazyEntries_, entry); }
    bool hasLazyEntries() const { return !lazyEntries_.empty(); }
    const Rule& rule(const Instance& instance) const { return rules_[instance.rule]; }

    /// Both views end with the next call of either.
    std::span<const Ref> literalsInReach(Ref formula) {
        const Reach& found = reach(formula);
        return {literals_.data() + found.firstLiteral, found.literalCount};
    }
    std::span<const Instance> instancesInReach(Ref formula) {
        const Reach& found = reach(formula);
        return {instances_.data() + found.firstInstance, found.instanceCount};
    }

    /// True only if the rules alone entail no literal of this kind.
    bool entailsNone(LiteralKind kind);
    CoarseModels& coarseModels() { return *coarse_; }
    /// Every instance of one law, as one formula.
    Ref unfoldLaw(std::size_t law);

private:
    struct Reach {
        std::uint32_t firstLiteral = 0, literalCount = 0, firstInstance = 0, instanceCount = 0;
    };
    struct Trigger {
        std::uint32_t rule = 0;
        const Formula* atom = nullptr;
    };
    struct Range {
        static constexpr std::uint32_t unknown = 0xFFFFFFFF;
        std::uint32_t first = unknown, end = 0;
    };

    static std::size_t placeOf(LiteralKind kind) { return 2 * indexOf(kind.symbol) + (kind.negated ? 1 : 0); }
    const Reach& reach(Ref formula) {
        const std::size_t index = indexOf(formula);
        return index < reachOf_.size() && reachOf_[index] != 0 ? reaches_[reachOf_[index]] : findReach(formula);
    }
    const Reach& findReach(Ref formula);
    /// The instances that hold the opposite of this literal, as a range of `triggered_`.
    Range triggeredBy(Ref literal);
    void match(const Trigger& trigger, Ref literal, bool swapped);
    void instantiate(std::uint32_t rule, std::size_t variable, std::optional<Ref> mustHold);
    bool isNew(Ref formula);

    Store& store_;
    Universe& universe_;
    Grounder& grounder_;
    Budget& budget_;
    std::vector<Rule> rules_;
    std::vector<ContentId> lazyEntries_;
    std::optional<CoarseModels> coarse_;
    std::vector<std::vector<Trigger>> triggers_;   ///< by the kind of literal that sets them off
    std::vector<std::optional<bool>> entailsNone_; ///< by kind of literal

    std::vector<Range> triggeredOf_; ///< by Ref
    std::vector<Instance> triggered_;
    std::vector<std::uint32_t> reachOf_; ///< by Ref; 0 if not yet known
    std::vector<Reach> reaches_ = std::vector<Reach>(1);
    std::vector<Ref> literals_;
    std::vector<Instance> instances_;

    std::vector<std::uint32_t> seenIn_; ///< by Ref: the search that last came by
    std::uint32_t searches_ = 0;
    std::vector<std::uint8_t> matched_; ///< by a rule's variable
    std::vector<Ref> found_, held_, failures_;
    std::size_t attempts_ = 0;
};

} // namespace whoknew
