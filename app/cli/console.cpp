#include "app/cli/console.h"

#include "engine/output/text.h"
#include "engine/syntax/text_file.h"

#include <atomic>
#include <csignal>
#include <cstring>
#include <unistd.h>

namespace whoknew::cli {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view eraseLine = "\r\033[K";

// Shared with the signal handler.
std::atomic<bool> progressShown = false;
std::atomic<bool> saving = false;
std::atomic<int> deferredSignal = 0;

bool writeAll(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

/// Dying of the signal itself is what lets a calling shell stop its loop too.
void stop(int signal) {
    if (saving && deferredSignal.exchange(signal) == 0) {
        return;
    }
    if (progressShown) {
        writeAll(STDERR_FILENO, eraseLine);
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

struct SavingScope {
    SavingScope() { saving = true; }
    ~SavingScope() {
        saving = false;
        if (deferredSignal != 0) {
            stop(deferredSignal);
        }
    }
};

bool isTerminal(int descriptor) {
    const char* kind = std::getenv("TERM");
    return ::isatty(descriptor) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

output::Style styleFor(int descriptor) {
    const char* plain = std::getenv("NO_COLOR");
    return {.colour = isTerminal(descriptor) && (plain == nullptr || *plain == '\0')};
}

} // namespace

Console::Console()
    : style_(styleFor(STDOUT_FILENO)), errorStyle_(styleFor(STDERR_FILENO)), showsProgress_(isTerminal(STDERR_FILENO)),
      nextProgress_(std::chrono::steady_clock::now() + 400ms) {
    std::signal(SIGINT, stop);
    std::signal(SIGTERM, stop);
    std::signal(SIGXFSZ, SIG_IGN); // a file past its quota is then an error like a full disk
}

void Console::print(std::string_view text) {
    clearProgress();
    printed_ = true;
    if (!writeAll(STDOUT_FILENO, text)) {
        throw syntax::FileError(std::string("Cannot write to standard output: ") + std::strerror(errno) + '.');
    }
}

void Console::remark(std::string_view text) {
    clearProgress();
    writeAll(STDERR_FILENO, text);
}

void Console::report(const syntax::Sources& sources, const Diagnostics& diagnostics) {
    remark(output::diagnosticsText(sources, diagnostics, errorStyle_));
}

void Console::complain(const std::string& where, const std::string& message) {
    remark(output::messageLine(where, Severity::error, message, errorStyle_) + '\n');
}

void Console::save(const std::string& path, std::string_view bytes) {
    const SavingScope scope;
    syntax::writeFile(path, bytes);
}

void Console::progress(double fraction, std::string_view activity) {
    if (!showsProgress_) {
        return;
    }
    const std::lock_guard lock(progressMutex_);
    const auto now = std::chrono::steady_clock::now();
    if (now < nextProgress_) {
        return;
    }
    nextProgress_ = now + 100ms;
    progressShown = true;
    // Wrapping is off while the line is written, as a wrapped line could not be erased.
    writeAll(STDERR_FILENO, std::string(eraseLine) + "\033[?7l" + std::to_string(static_cast<int>(fraction * 100)) +
                                "% " + output::printable(activity) + "\033[?7h");
}

void Console::clearProgress() {
    const std::lock_guard lock(progressMutex_);
    if (progressShown.exchange(false)) {
        writeAll(STDERR_FILENO, eraseLine);
    }
}

} // namespace whoknew::cli
