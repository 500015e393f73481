#pragma once

#include "engine/base/budget.h"
#include "engine/base/deep_stack.h"
#include "engine/base/limits.h"
#include "engine/base/say.h"

namespace whoknew {

/// Runs engine work for an entry point, on a deep stack. Returns whether it ended by itself. Passing a limit adds an
/// error; running out of time adds nothing.
inline bool runGuarded(Diagnostics& diagnostics, const std::function<void()>& work) {
    try {
        onDeepStack(work);
        return true;
    } catch (const OutOfTime&) {
        return false;
    } catch (const LimitError& limit) {
        diagnostics.push_back({Severity::error, "limit", limit.span, limit.what()});
    } catch (const std::bad_alloc&) {
        diagnostics.push_back({Severity::error, "limit", {}, say("there is not enough memory for this scenario")});
    }
    return false;
}

} // namespace whoknew
