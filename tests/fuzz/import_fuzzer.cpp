// Any bytes must be refused with a reason, or give a valid scenario. With ROOT_ELEMENT they are the inside of XML.

#include "engine/import/import.h"

#include <cstdio>
#include <cstdlib>

using namespace whoknew::importing;

namespace {

/// The length picks the options, so that the seeds are ordinary files.
Options optionsFor(std::size_t size) {
    Options options{.skipBadRows = size % 2 == 1};
    if (size % 3 == 0) {
        options.timeFormat = static_cast<TimeFormat>(size / 3 % 9);
    }
    options.timeZone = size % 5 == 0 ? "Europe/Stockholm" : "";
    options.platform = size % 17 == 0 ? "twitter" : "";
    options.columns.at(static_cast<std::size_t>(Role::event)) = size % 7 == 0 ? "3" : "";
    return options;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string bytes(data, data + size);
#ifdef ROOT_ELEMENT
    bytes = "<" ROOT_ELEMENT ">" + bytes + "</" ROOT_ELEMENT ">";
#endif
    const Outcome outcome = importBytes(bytes, "fuzz", optionsFor(size));
    if (outcome.error ? outcome.error->message.starts_with("the result would not be") : outcome.scenario.empty()) {
        std::fputs(outcome.error.value_or(Remark()).message.c_str(), stderr);
        std::abort();
    }
    return 0;
}
