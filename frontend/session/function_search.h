// What the prompt offers for a line: this ROM's functions, the window's commands, and other built-in ROMs' functions.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/session/choices.h"

namespace wordtime {

struct BuiltinRom {
    std::string name;
    std::shared_ptr<const Program> program;
};

/// Unpacked on the first call.
const std::vector<BuiltinRom>& all_builtin_roms();

/// What a ROM's description says it aims for, or else its first sentence.
std::string aim_of(const Description& description);

/// Runs a line on another ROM.
using RomSwitcher = std::function<void(const std::string& rom, const std::string& line)>;

/// The best first. That one is a guess unless the line names it in full: by its name, its key's legend or its whole
/// description. The list is empty for any other line that this ROM can key as it stands.
std::vector<Choice> prompt_choices(std::string_view line, const Program& program, const std::vector<Choice>& commands,
                                   const RomSwitcher& switch_rom);

}  // namespace wordtime
