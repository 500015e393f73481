#include "engine/import/job.h"

#include "engine/base/limits.h"
#include "engine/base/say.h"

namespace whoknew::importing {

Job::Job(std::string text, const std::string& name, const Options& chosen, const Control& watcher, Outcome& result)
    : options(chosen), control{.budget = std::nullopt, .cancel = watcher.cancel}, outcome(result), budget_(control) {
    sources_.add(name, std::move(text));
}

std::uint32_t Job::lineOf(Offset offset) const {
    const std::vector<std::uint32_t>& starts = sources_.files().front().lineStarts;
    return offset ? static_cast<std::uint32_t>(std::ranges::upper_bound(starts, *offset) - starts.begin()) : 0;
}

void Job::note(std::string message, Setting setting) {
    outcome.notes.push_back({std::move(message), setting});
}

void Job::warn(std::string message, Setting setting, Offset offset) {
    outcome.warnings.push_back({std::move(message), setting, lineOf(offset)});
}

void Job::refuse(std::string message, Setting setting, Offset offset) const {
    throw Refusal{{std::move(message), setting, lineOf(offset)}};
}

void Job::badRow(std::size_t offset, const std::string& message, Setting setting) {
    if (!options.skipBadRows) {
        refuse(message, setting, offset);
    }
    if (++skipped_ <= limits::diagnosticsPerCode) {
        warn(say("this row is left out: %1", message), Setting::none, offset);
    }
}

} // namespace whoknew::importing
