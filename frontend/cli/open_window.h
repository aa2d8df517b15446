// What `wordtime` does without a subcommand.
#pragma once

#include <memory>

#include "frontend/cli/command.h"

namespace wordtime::cli {

std::unique_ptr<Command> make_window_command();

}  // namespace wordtime::cli
