#include "frontend/session/function_search.h"

#include <algorithm>
#include <set>

#include "emulator/machine/shift_keys.h"
#include "emulator/machine/typist.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/tidy.h"
#include "frontend/session/legend_text.h"
#include "frontend/session/shortcuts.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace {

bool can_key(const Program& program, std::string_view line) {
    try {
        return !Typist(program).keys_for_line(line).empty();
    } catch (const InputError&) {
        return false;
    }
}

bool is_digit_function(const Function& function) {
    return function.name.find_first_not_of("0123456789") == std::string::npos;
}

/// The line is in lower case.
bool spells_out(const std::string& line, const Function& function, const Description& description) {
    const std::string help = lower_case(function.help);
    const Legend* legend = function.keys.empty() ? nullptr
                                                 : legend_on(description, plane_of_last_key(description, function.keys),
                                                             function.keys.back());
    return line == help.substr(0, help.find_first_of(":;")) ||
           (line == help.substr(0, help.find(' ')) && line.starts_with(function.name)) ||  // "factorial"
           (legend != nullptr && line == lower_case(plain_legend(legend->text)));
}

/// Under its name, if the line spells out exactly one function.
std::string name_meant(const std::string& line, const Description& description) {
    std::vector<std::string> names;
    for (const Function& function : description.functions) {
        if (!is_digit_function(function) && spells_out(line, function, description)) {
            names.push_back(function.name);
        }
    }
    return names.size() == 1 ? names.front() : "";
}

Choice on_other_rom(const std::string& line, const std::string& help, const std::string& rom,
                    const RomSwitcher& switch_rom) {
    return {.text = line, .title = line, .detail = help, .hint = "switches to " + rom, .action = [=] {
                switch_rom(rom, line);
            }};
}

}  // namespace

const std::vector<BuiltinRom>& all_builtin_roms() {
    static const std::vector<BuiltinRom> roms = [] {
        std::vector<BuiltinRom> unpacked;
        for (const std::string& name : builtin_rom_names()) {
            unpacked.push_back({name, builtin_rom(name)});
        }
        return unpacked;
    }();
    return roms;
}

std::string aim_of(const Description& description) {
    constexpr std::string_view opening = "It aims ";
    const std::size_t aim = description.about.find(opening);
    const std::string text =
        aim == std::string::npos ? description.about : "Aims " + description.about.substr(aim + opening.size());
    return std::string(trimmed_of(text.substr(0, text.find(". ")), "."));
}

std::vector<Choice> prompt_choices(std::string_view line, const Program& program, const std::vector<Choice>& commands,
                                   const RomSwitcher& switch_rom) {
    const std::string wanted = lower_case(trimmed(line));
    std::vector<Choice> all;
    std::set<std::string> names;
    for (const Function& function : program.description.functions) {
        if (!is_digit_function(function) && names.insert(function.name).second) {
            all.push_back(
                {function.name, function.name, function.help, spell_keys(program.description, function.keys)});
        }
    }
    std::ranges::sort(all, {}, &Choice::title);
    all.insert(all.end(), commands.begin(), commands.end());
    for (const BuiltinRom& rom : wanted.empty() ? std::vector<BuiltinRom>() : all_builtin_roms()) {
        for (const Function& function : rom.program->description.functions) {
            if (!is_digit_function(function) && names.insert(function.name).second) {
                all.push_back(on_other_rom(function.name, function.help, rom.name, switch_rom));
            }
        }
    }

    const bool is_keyable = can_key(program, line);
    std::string meant = is_keyable ? "" : name_meant(wanted, program.description);
    for (const Choice& command : commands) {
        meant = !is_keyable && command.detail == wanted ? command.title : meant;
    }
    std::vector<Choice> found = matching(all, wanted);
    const bool is_named = !found.empty() && lower_case(found.front().title) == wanted;
    if (!is_named && is_keyable) {
        return {};
    }
    for (Choice& choice : found) {
        choice.is_guess = !is_named;
    }
    if (!is_named && !meant.empty() && !wanted.empty()) {
        std::erase_if(found, [&](const Choice& choice) { return choice.title == meant; });
        found.insert(found.begin(), *std::ranges::find(all, meant, &Choice::title));
    } else if (!is_named && split_tokens(line).size() > 1) {
        const auto rom = std::ranges::find_if(
            all_builtin_roms(), [line](const BuiltinRom& other) { return can_key(*other.program, line); });
        if (rom != all_builtin_roms().end()) {
            found.insert(found.begin(), on_other_rom(std::string(trimmed(line)), "", rom->name, switch_rom));
        }
    }
    return found;
}

}  // namespace wordtime
