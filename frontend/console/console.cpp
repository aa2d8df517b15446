#include "frontend/console/console.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/input_error.h"
#include "frontend/programs/programmer.h"

namespace wordtime::console {
namespace {

struct Words {
    std::string_view first;
    std::string_view rest;
};

Words split_command(std::string_view line) {
    line = debug::without_blanks_around(line);
    const std::size_t end = std::min(line.find_first_of(" \t"), line.size());
    return {line.substr(0, end), debug::without_blanks_around(line.substr(end))};
}

std::vector<std::string> vocabulary(Takes takes, const Debugger& debugger) {
    const Program& program = debugger.program();
    std::vector<std::string> words;
    const auto add_names = [&words](const auto& named) {
        for (const auto& thing : named) {
            words.emplace_back(thing.name);
        }
    };
    switch (takes) {
        case Takes::command:
            add_names(command_table());
            break;
        case Takes::tokens:
            add_names(program.description.functions);
            break;
        case Takes::position:
            add_names(program.description.switch_positions);
            break;
        case Takes::part:
            return debug::part_names(program);
        case Takes::location:
            for (const debug::Match& place : debug::search_places("", debugger.code())) {
                words.push_back(place.address ? place.text : place.text + ':');
            }
            break;
        case Takes::other:
            break;
    }
    return words;
}

}  // namespace

Console::Console(const RomChoice& rom, Reporter& reporter) : Console(load_rom_and_warn(rom).program, reporter) {
    session_.rom = rom;
}

Console::Console(std::shared_ptr<const Program> program, Reporter& reporter)
    : session_{.debugger = Debugger(std::move(program)), .reporter = reporter} {}

void Console::load_program(const std::string& path) {
    session_.debugger.restart_from(programs::with_program_file(session_.debugger.machine(), path));
    session_.program_file = path;
}

void Console::execute(std::string_view line) {
    const auto [name, arguments] = split_command(line);
    if (name.empty() || name.starts_with('#')) {
        return;
    }
    const std::string whole(line);
    repeatable_.clear();
    const Command& command = find_command(name);
    if (command.arguments.empty() && !arguments.empty()) {
        throw InputError(fmt::format("'{}' takes no arguments", command.name));
    }
    if (!command.arguments.empty() && !command.arguments.starts_with('[') && arguments.empty()) {
        throw InputError(
            fmt::format("write '{} {}'; 'help {}' says more", command.name, command.arguments, command.name));
    }
    command.run(session_, arguments);
    // Nothing here counts keys, and the list would only grow.
    session_.debugger.take_finished_keys();
    session_.debugger.clear_log();
    repeatable_ = command.repeats ? whole : "";
}

Console::Completion Console::complete(std::string_view line) const {
    Completion completion{.start = line.find_last_of(" \t()!&|=<>+*,") + 1};
    const std::string_view before = line.substr(0, completion.start);
    const std::string_view name = split_command(before).first;
    Takes takes = Takes::command;
    if (!name.empty()) {
        const Command* const command = command_named(name);
        takes = command ? command->takes : Takes::other;
    }
    // Expressions follow a place.
    if (takes == Takes::location && !split_command(before).rest.empty()) {
        takes = Takes::part;
    }
    std::vector<std::string>& words = completion.words = vocabulary(takes, session_.debugger);
    std::erase_if(words, [&](const std::string& word) { return !word.starts_with(line.substr(completion.start)); });
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return completion;
}

}  // namespace wordtime::console
