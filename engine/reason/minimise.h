#pragma once

#include <algorithm>
#include <vector>

namespace whoknew {

/// Drops all that can be dropped while `suffices` stays true, trying the last elements first and large runs before
/// single ones.
template <class Element, class Suffices>
void minimise(std::vector<Element>& elements, Suffices&& suffices) {
    for (std::size_t run = std::max<std::size_t>(elements.size() / 2, 1);; run /= 2) {
        for (std::size_t end = elements.size(); end > 0; end -= std::min(run, end)) {
            std::vector<Element> fewer = elements;
            fewer.erase(fewer.begin() + (end - std::min(run, end)), fewer.begin() + end);
            if (suffices(fewer)) {
                elements = std::move(fewer);
            }
        }
        if (run == 1) {
            return;
        }
    }
}

} // namespace whoknew
