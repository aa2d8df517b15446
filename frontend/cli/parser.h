// Reads the command line into the commands' members.
#pragma once

#include <string>
#include <vector>

#include "frontend/cli/command.h"

namespace wordtime::cli {

/// `root` is what runs without a subcommand. Returns the command to run, or null after printing the help or the
/// version. Throws UsageError.
Command* parse_command_line(const std::vector<std::string>& arguments, const RegisteredCommand& root,
                            const std::vector<RegisteredCommand>& subcommands, const std::string& version);

}  // namespace wordtime::cli
