#include "emulator/debug/story/report/rivals.h"

#include <fmt/format.h>

#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"

namespace wordtime::story {

std::vector<Rival> rivals_of(const KeyStory& told, const Program& own, std::span<const NamedRom> roms) {
    std::vector<Rival> rivals;
    for (const NamedRom& rom : roms) {
        if (told.angle && !has_angle_mode(rom, *told.angle)) {
            continue;
        }
        for (const Function& function : rom.program->description.functions) {
            const bool is_own = function.name == told.function && rom.program->image == own.image;
            if (!is_own && !told.arguments.empty() &&
                told.computes == (function.computes.empty() ? function.name : function.computes)) {
                rivals.push_back({rom, function.name,
                                  rom.name + ": " + (function.method.empty() ? function.name : function.method)});
            }
        }
    }
    return rivals;
}

const Rival* nearest_rival(const std::vector<Rival>& rivals, const Rival& wanted) {
    const Rival* nearest = nullptr;
    for (const Rival& rival : rivals) {
        if (rival.rom.name == wanted.rom.name && (nearest == nullptr || rival.function == wanted.function)) {
            nearest = &rival;
        }
    }
    return nearest;
}

std::string tokens_to_repeat(const KeyStory& told, const Program& program, const std::string& function) {
    std::string line;
    if (told.angle && find_function(program.description, angle_mode_name(*told.angle)) != nullptr) {
        line = fmt::format("{} ", angle_mode_name(*told.angle));
    }
    for (const Number& argument : told.arguments) {
        line += format_plain(argument) + ' ';
    }
    return line + function;
}

KeyStory tell_rival(const KeyStory& told, const Rival& rival) {
    const Program& program = *rival.rom.program;
    return tell_last_key(Machine(rival.rom.program),
                         Typist(program).keys_for_line(tokens_to_repeat(told, program, rival.function)),
                         rival.rom.name);
}

}  // namespace wordtime::story
