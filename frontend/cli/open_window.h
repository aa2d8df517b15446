// What `wordtime` does without a subcommand.
#pragma once

#include <memory>

#include "frontend/cli/command.h"

namespace wordtime::cli {

/// Running it needs the arguments of main(); describing it does not.
std::unique_ptr<Command> make_window_command(char** argv = nullptr);

}  // namespace wordtime::cli
