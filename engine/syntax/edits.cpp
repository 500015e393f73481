#include "engine/syntax/edits.h"

namespace whoknew::syntax {

Edits combine(Edits first, const Edits& second) {
    first.insert(first.end(), second.begin(), second.end());
    std::ranges::stable_sort(first, {}, &Edit::span);
    Edits ordered;
    ordered.reserve(first.size());
    for (Edit& edit : first) {
        if (ordered.empty() || edit.span.begin >= ordered.back().span.end) {
            ordered.push_back(std::move(edit));
            continue;
        }
        Edit& earlier = ordered.back();
        if (edit != earlier) {
            earlier.span.end = std::max(earlier.span.end, edit.span.end);
            earlier.replacement += edit.replacement;
        }
    }
    return ordered;
}

std::string applyEdits(std::string_view text, const Edits& edits) {
    std::string result;
    result.reserve(text.size());
    std::size_t copied = 0;
    for (const Edit& edit : combine(edits)) {
        result.append(text.substr(copied, edit.span.begin - copied)).append(edit.replacement);
        copied = edit.span.end;
    }
    return result.append(text.substr(copied));
}

} // namespace whoknew::syntax
