#include "tests/oracle/random/dice.h"
#include "tests/oracle/random/scenarios.h"

namespace whoknew::generate {

namespace {

class ValidityWriter {
public:
    explicit ValidityWriter(std::uint32_t seed) : dice_(seed) {
        atoms_.resize(dice_.between(1, 3));
        viewpoints_.resize(dice_.between(1, 4));
        beliefs_ = dice_.among<int>({0, 30, 50, 90});
    }

    std::string write() {
        std::string text = "agents Observer, Al, Bo\npredicate p\npredicate q\npredicate r\nat 0 {}\n";
        for (int count = dice_.between(-2, 2); count > 0; --count) {
            text += fill("law % or % or %\n", {literal(), literal(), literal()});
        }
        for (int count = 0; count < 8; ++count) {
            pool_.clear();
            text += fill("check check% { K[Observer, 0] % }\n", {std::to_string(count), candidate()});
        }
        return text;
    }

private:
    std::string literal() { return fill("%%[0]", {dice_.word({"", "not "}), dice_.among(atoms_)}); }
    std::string modality() { return fill("%[%] ", {dice_.percent(beliefs_) ? "B" : "K", dice_.among(viewpoints_)}); }
    std::string prefix() {
        std::string text;
        for (int count = dice_.between(0, 4); count > 0; --count) {
            text += dice_.percent(35) ? fill("not %not ", {modality()}) : modality();
        }
        return text;
    }

    /// Subformulas are used again, as a valid formula's must be.
    std::string formula(int depth) {
        if (!pool_.empty() && dice_.percent(20)) {
            return dice_.among(pool_);
        }
        if (depth == 0) {
            return literal();
        }
        std::string text;
        if (dice_.percent(55)) {
            text = fill("%%%", {dice_.word({"", "not "}), modality(), formula(depth - 1)});
        } else {
            text =
                fill("(% % %)", {formula(depth - 1), dice_.word({"and", "or", "or", "->", "<->"}), formula(depth - 1)});
        }
        if (depth <= 3) {
            pool_.push_back(text);
        }
        return text;
    }

    std::string candidate() {
        const std::string first = formula(dice_.between(0, 3));
        const std::string second = formula(dice_.between(0, 3));
        switch (dice_.between(0, 4)) {
        case 0:
            return fill("(%% -> %%)", {prefix(), first, prefix(), first});
        case 1:
            return fill("(%(% -> %) and %% -> %%)", {prefix(), first, second, prefix(), first, prefix(), second});
        case 2:
            return fill("(%(% or %) -> %% or %%)", {prefix(), first, second, prefix(), first, prefix(), second});
        case 3:
            return fill("(% or % or % or %)", {formula(4), formula(4), formula(4), formula(3)});
        default:
            return formula(6);
        }
    }

    Dice dice_;
    std::vector<std::string> atoms_{"p", "q", "r"};
    std::vector<std::string> viewpoints_{"Al, 0", "Bo, 0", "Al, 1", "Observer, 0"};
    int beliefs_ = 0; ///< the percentage of modalities that are B
    std::vector<std::string> pool_;
};

} // namespace

std::string validityScenario(std::uint32_t seed) {
    return ValidityWriter(seed).write();
}

} // namespace whoknew::generate
