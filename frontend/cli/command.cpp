#include "frontend/cli/command.h"

#include <cstdio>

namespace wordtime::cli {

std::vector<RegisteredCommand>& registered_commands() {
    static std::vector<RegisteredCommand> commands;
    return commands;
}

void report(std::string_view message) {
    std::fflush(stdout);
    std::fprintf(stderr, "wordtime: %.*s\n", static_cast<int>(message.size()), message.data());
}

}  // namespace wordtime::cli
