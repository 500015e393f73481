#include "engine/model/stamp_finder.h"

namespace whoknew {

StampFinder::StampFinder(std::span<const Instant> stamps) {
    while (!stamps.empty() && distance(stamps.front(), stamps.back()) >> shift_ > 2 * stamps.size()) {
        ++shift_;
    }
    for (StepIndex step = 0; step < stamps.size(); ++step) {
        starts_.resize((distance(stamps.front(), stamps[step]) >> shift_) + 1, step);
    }
    starts_.push_back(static_cast<StepIndex>(stamps.size()));
}

} // namespace whoknew
