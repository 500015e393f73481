#pragma once

// What the commands that read a scenario have in common.

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "engine/check/check.h"
#include "engine/syntax/text_file.h"

namespace whoknew::cli {

/// Errors that have places in a text.
struct Rejection {
    std::shared_ptr<const syntax::Tree> tree;
    Diagnostics diagnostics;
};

/// The file to be read is not there, or is not text.
struct UnreadableInput : syntax::FileError {
    UnreadableInput(const syntax::FileError& cause, std::string file) : FileError(cause), path(std::move(file)) {}
    std::string path;
};

/// FILE, then the command's own options, then --json and --budget.
std::vector<Option> scenarioOptions(std::vector<Option> own);
Option fileOption();

/// With the budget that was asked for, and progress on the console.
Options engineOptions(const Arguments& arguments, Console& console);

struct LoadedScenario {
    const Result& result;
    syntax::TextFormat format;
};

/// Reads and checks FILE, and reports its warnings. Throws UnreadableInput, or Rejection if it has errors.
LoadedScenario load(const Arguments& arguments, Console& console, const Options& options);

/// Reports warnings, or throws Rejection if there are errors.
void accept(const std::shared_ptr<const syntax::Tree>& tree, const Diagnostics& diagnostics, Console& console);

/// The budget ran out before the command could begin its own work.
struct OutOfBudget {};

/// Throws OutOfBudget if the events were not all run.
const Result& traced(const LoadedScenario& loaded);

/// The same, for trying the scenario without some calls. Throws Rejection if they are too many.
const Result& tracedForRemovals(const LoadedScenario& loaded);

Exit exitFor(Verdict verdict);

} // namespace whoknew::cli
