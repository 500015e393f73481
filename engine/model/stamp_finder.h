#pragma once

#include "engine/model/ids.h"

#include <algorithm>
#include <span>
#include <vector>

namespace whoknew {

/// Finds instants among rising stamps. The high bits of an instant lead to a short run of stamps, which saves most of
/// the cache misses of bisecting them all.
class StampFinder {
public:
    StampFinder() = default;
    explicit StampFinder(std::span<const Instant> stamps);

    /// The place of the first stamp that is not before `instant`. `stamps` must be the finder's, or a start of them.
    StepIndex firstFrom(std::span<const Instant> stamps, Instant instant) const {
        if (stamps.empty() || instant <= stamps.front()) {
            return 0;
        }
        if (instant > stamps.back()) {
            return static_cast<StepIndex>(stamps.size());
        }
        const std::size_t bucket = distance(stamps.front(), instant) >> shift_;
        const auto end = stamps.begin() + std::min<std::size_t>(starts_[bucket + 1], stamps.size());
        return static_cast<StepIndex>(std::lower_bound(stamps.begin() + starts_[bucket], end, instant) -
                                      stamps.begin());
    }

private:
    static std::uint64_t distance(Instant from, Instant to) {
        return static_cast<std::uint64_t>(to) - static_cast<std::uint64_t>(from);
    }

    unsigned shift_ = 0;
    std::vector<StepIndex> starts_;
};

} // namespace whoknew
