// The one table of commands. Parsing, help and completion all read it.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "emulator/debug/debugger.h"
#include "frontend/console/reporter.h"
#include "frontend/loading/load_rom.h"

namespace wordtime::console {

struct ConsoleState {
    std::optional<RomChoice> rom;  ///< without it, no command touches a file
    Debugger debugger;
    Reporter& reporter;
    bool finished = false;
    std::optional<std::string> program_file;  ///< keyed in at every start
};

/// What Tab completes after a command.
enum class Takes : std::uint8_t { other, command, tokens, location, part, position };

/// Arguments in brackets may be left out.
struct Command : CommandHelp {
    void (*run)(ConsoleState& session, std::string_view arguments) = nullptr;
    Takes takes = Takes::other;
    bool repeats = false;
};

std::span<const Command> command_table();
/// By its name or its alias, in any case; null if there is none.
const Command* command_named(std::string_view name);
/// The same, but throws an InputError that gives the nearest names.
const Command& find_command(std::string_view name);

}  // namespace wordtime::console
