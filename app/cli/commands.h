#pragma once

#include "app/cli/command.h"

namespace whoknew::cli {

Command checkCommand();
Command queryCommand();
Command enforceCommand();
Command repairCommand();
Command whatIfCommand();
Command reportCommand();
Command importCommand();
Command latexCommand();

/// In the order that --help lists them.
inline std::vector<Command> allCommands() {
    return {
        checkCommand(),
        queryCommand(),
        enforceCommand(), repairCommand(), whatIfCommand(), reportCommand(), importCommand(), latexCommand(),
    };
}

} // namespace whoknew::cli
