#include "frontend/cli/command.h"

#include <cstdio>

#include "emulator/text/tidy.h"

namespace wordtime::cli {

std::vector<RegisteredCommand>& registered_commands() {
    static std::vector<RegisteredCommand> commands;
    return commands;
}

void report(std::string_view message) {
    std::fflush(stdout);
    std::fprintf(stderr, "wordtime: %s\n", printable_with(message, "\t", "\n", "?").c_str());
}

}  // namespace wordtime::cli
