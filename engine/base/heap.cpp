#include "engine/base/heap.h"

#include <algorithm>
#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace whoknew {

void preferHugePages() {
#ifdef __GLIBC__
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    // It takes only addresses until it is used, but a cap on those must leave room for the threads' stacks.
    rlimit cap{.rlim_cur = RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &cap);
    const std::size_t advised = std::min<rlim_t>(rlim_t{512} << 20, cap.rlim_cur / 4);
    constexpr int ownMappingFrom = 32 << 20;
    constexpr int usualMostMappings = 65'536;
    // All threads share the one heap, which grows now, is advised once, and never shrinks.
    if (mallopt(M_ARENA_MAX, 1) != 1 || mallopt(M_TRIM_THRESHOLD, -1) != 1 || mallopt(M_MMAP_MAX, 0) != 1) {
        return;
    }
    if (void* const block = std::malloc(advised)) {
        void* start = block;
        std::size_t size = advised;
        std::align(hugePage, hugePage, start, size);
        madvise(start, size, MADV_HUGEPAGE);
        std::free(block);
    }
    mallopt(M_MMAP_MAX, usualMostMappings);
    mallopt(M_MMAP_THRESHOLD, ownMappingFrom);
#endif
}

} // namespace whoknew
