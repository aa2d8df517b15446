#include "frontend/programs/programmer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <mutex>
#include <utility>

#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"
#include "emulator/text/text_file.h"
#include "frontend/programs/spellings.h"

namespace wordtime::programs {
namespace {

/// Enough for a ROM to see its switch move, and to finish a step.
constexpr Cycles settling_cycles = 1000;

/// False if the ROM has no such function.
bool press_function(Machine& machine, std::string_view name) {
    const Function* const function = find_function(machine.description(), name);
    if (function != nullptr) {
        machine.press(function->keys);
    }
    return function != nullptr;
}

void move_switch(Machine& machine, std::size_t position) {
    if (position == machine.switch_position()) {
        return;
    }
    machine.set_switch_position(position);
    for (Cycles cycle = 0; cycle < settling_cycles; ++cycle) {
        machine.step();
    }
    machine.run_until_ready();
}

void come_to_rest(Machine& machine) {
    machine.run_until_ready();
    if (machine.indicator("running")) {
        press_function(machine, "run_stop");
    }
    press_function(machine, "clear_prefix");
}

/// Leaves the machine ready to record step 1 of an empty program.
void begin_recording(Machine& machine) {
    come_to_rest(machine);
    if (find_function(machine.description(), "clear_program") == nullptr) {
        move_switch(machine, 0);
        press_function(machine, goto_name(0));
    }
    move_switch(machine, machine.description().programming->record_position);
    press_function(machine, "clear_program");
}

/// These move the pointer or edit, in any ROM.
bool is_never_stored(std::string_view name) {
    return name == "sst" || name == "bst" || name == "clear_program" || name == "clear_prefix" || name == "backspace";
}

[[noreturn]] void refuse_step(const Listing& listing, std::size_t index, const std::string& why) {
    const std::string message = fmt::format("step {:02}, '{}', {}", index + 1, listing.steps[index], why);
    throw ProgramError(
        index < listing.lines.size()
            ? diagnostic_headline({.file = listing.path, .line = listing.lines[index], .message = message})
            : printable(message));
}

Steps without_empty_end(Steps steps) {
    while (!steps.empty() && goto_target(steps.back()) == 0) {
        steps.pop_back();
    }
    return steps;
}

}  // namespace

Machine with_program(Machine machine, const Listing& listing) {
    if (!listing.ok()) {
        throw ProgramError(std::string(trimmed(format_diagnostics(listing.diagnostics))));
    }
    const Description& description = machine.description();
    if (!description.programming) {
        throw ProgramError("this ROM takes no programs");
    }
    const std::size_t position = machine.switch_position();
    const auto room = static_cast<std::size_t>(description.programming->steps);
    begin_recording(machine);
    for (std::size_t index = 0; index < listing.steps.size(); ++index) {
        if (index == room) {
            refuse_step(listing, index, fmt::format("is one more than the {} that this ROM holds", room));
        }
        if (is_never_stored(listing.steps[index]) || !press_function(machine, listing.steps[index])) {
            refuse_step(listing, index, "cannot be a step of a program");
        }
        // Otherwise every jump past it would land wrong. After the last step the pointer may go round.
        const std::optional<int> pointer = program_pointer(description, machine.cpu());
        if (pointer && *pointer != static_cast<int>(index) + 1 && (index + 1 < room || *pointer != 0)) {
            refuse_step(listing, index, "is not stored as one step by this ROM");
        }
    }
    if (find_function(description, "clear_program") == nullptr) {
        for (std::size_t index = listing.steps.size(); index < room; ++index) {
            press_function(machine, goto_name(0));
        }
    }
    move_switch(machine, 0);
    press_function(machine, goto_name(0));
    move_switch(machine, position);
    return machine;
}

Machine with_program(const Machine& machine, const Steps& steps) {
    return with_program(machine, Listing{.steps = steps});
}

Machine with_pointer_at(Machine machine, int number) {
    const std::size_t position = machine.switch_position();
    come_to_rest(machine);
    move_switch(machine, 0);
    press_function(machine, goto_name(number));
    move_switch(machine, position);
    return machine;
}

Listing read_listing_file(const std::string& path, const Description& description) {
    const FileText file = read_file(path, max_listing_bytes);
    if (!file.ok()) {
        return {.path = path, .diagnostics = {{.file = path, .message = "cannot read this program: " + file.problem}}};
    }
    return read_listing(file.text, path, description);
}

Machine with_program_file(const Machine& machine, const std::string& path) {
    const Listing listing = read_listing_file(path, machine.description());
    for (const std::string& notice : listing.notices) {
        fmt::print(stderr, "{}\n", notice);
    }
    return with_program(machine, listing);
}

std::optional<int> program_pointer(const Description& description, const CpuState& cpu) {
    if (!description.programming || !description.programming->pointer) {
        return std::nullopt;
    }
    const Register digits = read_location(cpu, *description.programming->pointer);
    int step = 0;
    for (int digit = register_digits - 1; digit >= 0 && step <= description.programming->steps; --digit) {
        step = 10 * step + static_cast<int>(digits >> (4 * digit) & 0xFU);
    }
    return step > description.programming->steps ? 0 : step;
}

std::shared_ptr<const ProgramReader> ProgramReader::of(const std::shared_ptr<const Program>& rom) {
    if (!rom->description.programming || rom->description.programming->step_places.empty()) {
        return nullptr;
    }
    static std::mutex mutex;
    static std::shared_ptr<const ProgramReader> latest;
    const std::lock_guard lock(mutex);
    if (latest == nullptr || latest->rom_ != rom) {
        latest = std::make_shared<const ProgramReader>(rom);
    }
    return latest;
}

ProgramReader::ProgramReader(std::shared_ptr<const Program> rom) : rom_(std::move(rom)) {
    const Description& description = rom_->description;
    const Location first = description.programming->step_places.front();
    try {
        Machine empty(rom_);
        begin_recording(empty);
        const Register nothing = read_location(empty.cpu(), first);
        for (const Function& function : description.functions) {
            Machine machine = empty;
            machine.press(function.keys);
            const Register stored = read_location(machine.cpu(), first);
            if (!is_never_stored(function.name) && (stored != nothing || goto_target(function.name) == 0) &&
                functions_.emplace(stored, function.name).second) {
                recordable_.push_back(function.name);
            }
        }
    } catch (const RomError&) {
        // Whoever runs this ROM meets the fault too. What was not learnt reads as unknown.
    }
}

Steps ProgramReader::read(const CpuState& cpu) const {
    Steps steps;
    for (const Location& place : rom_->description.programming->step_places) {
        const auto found = functions_.find(read_location(cpu, place));
        steps.push_back(found == functions_.end() ? "?" : found->second);
    }
    return without_empty_end(std::move(steps));
}

Steps with_step_inserted(Steps steps, int number, const std::string& function, int room) {
    steps = without_empty_end(std::move(steps));
    steps.resize(std::max(steps.size(), static_cast<std::size_t>(number - 1)), goto_name(0));
    if (std::ssize(steps) >= room) {
        throw ProgramError(fmt::format("there is no room for another step: all {} are in use", room));
    }
    for (std::string& step : steps) {
        // A jump beyond the last step stops the program, as one to 00 does.
        if (const int target = goto_target(step); target >= number) {
            step = goto_name(target < room ? target + 1 : 0);
        }
    }
    steps.insert(steps.begin() + number - 1, function);
    return steps;
}

Steps with_step_deleted(Steps steps, int number) {
    if (number <= std::ssize(steps)) {
        steps.erase(steps.begin() + number - 1);
        for (std::string& step : steps) {
            if (const int target = goto_target(step); target > number) {
                step = goto_name(target - 1);
            }
        }
    }
    return steps;
}

}  // namespace wordtime::programs
