#pragma once

#include <functional>

namespace whoknew {

/// Runs `work` on a stack that holds the deepest formula allowed, whatever thread calls, and passes its exception on.
void onDeepStack(const std::function<void()>& work);

/// The same for two pieces of work at once.
void inParallel(const std::function<void()>& first, const std::function<void()>& second);

} // namespace whoknew
