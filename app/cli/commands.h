#pragma once

#include "app/cli/command.h"

namespace whoknew::cli {

Command checkCommand();
Command queryCommand();
Command reportCommand();
Command latexCommand();

/// In the order that --help lists them.
inline std::vector<Command> allCommands() {
    return {
        checkCommand(),
        queryCommand(),
        reportCommand(), latexCommand(),
    };
}

} // namespace whoknew::cli
