#include "frontend/session/memory.h"

#include <algorithm>
#include <cstdlib>

#include "emulator/machine/locations.h"
#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"
#include "frontend/programs/programmer.h"
#include "frontend/session/reading.h"

namespace wordtime {
namespace {

constexpr std::array<const char*, 4> stack_names{"x", "y", "z", "t"};

bool last_key_was(const Machine& machine, std::initializer_list<const char*> names) {
    return machine.last_key() && std::any_of(names.begin(), names.end(), [&](const char* name) {
               const Function* function = find_function(machine.description(), name);
               return function != nullptr && function->keys == std::vector{machine.last_key()->code};
           });
}

// For a ROM that does not describe the lift, or number entry, the last key tells.
bool lift_is_enabled(const Machine& machine) {
    if (find_indicator(machine.description(), "lift") != nullptr) {
        return machine.indicator("lift") || entry_is_open(machine);
    }
    return !last_key_was(machine, {"enter", "clx"});
}

/// Two exchanges end a number and enable the lift, and unlike a sum they leave LASTx alone.
void end_like_a_result(const Description& description, std::vector<KeyCode>& keys) {
    if (const Function* swap = find_function(description, "swap")) {
        keys.insert(keys.end(), swap->keys.begin(), swap->keys.end());
        keys.insert(keys.end(), swap->keys.begin(), swap->keys.end());
    }
}

class Restorer {
public:
    explicit Restorer(Machine& machine) : machine_(machine), typist_(machine.program()) {}

    /// Presses all of the tokens' keys, or none.
    void press(const std::vector<std::string>& tokens) {
        try {
            Machine trial = machine_;
            trial.press(typist_.keys_for(tokens));
            machine_ = trial;
        } catch (const std::runtime_error&) {
            // What is missing shows when the result is compared.
        }
    }

    void restore_register(const std::string& name, const Number& value) {
        if (name == "lastx") {
            press({"0", "enter", format_number(value), "add"});
        } else if (name.starts_with('r')) {
            press({format_number(value), "sto" + name.substr(1)});
        }
    }

    /// A step that the ROM no longer has becomes R/S, so that the others keep their places and a run stops there.
    void restore_program(programs::Steps steps) {
        const auto reader = programs::ProgramReader::of(machine_.shared_program());
        if (reader == nullptr || steps.empty()) {
            return;
        }
        steps.resize(std::min(steps.size(), machine_.description().programming->step_places.size()));
        std::ranges::replace_if(
            steps, [&](const std::string& step) { return std::ranges::count(reader->recordable(), step) == 0; },
            "run_stop");
        try {
            machine_ = programs::with_program(machine_, steps);
        } catch (const std::runtime_error&) {
            // What is missing shows when the result is compared.
        }
    }

    void restore_stack(const Memory& memory) {
        const auto& [x, y, z, t] = memory.stack;
        for (const Number& level : {t, z, y}) {
            press({format_number(level), "enter"});
        }
        if (!memory.lift && x == y) {
            return;
        }
        if (!memory.lift && x == Number() && find_function(machine_.description(), "clx") != nullptr) {
            press({"clx"});
            return;
        }
        press({format_number(x)});
        press({"swap", "swap"});
    }

private:
    Machine& machine_;
    Typist typist_;
};

std::vector<std::string> differences(const Memory& wanted, Memory found) {
    std::vector<std::string> names;
    for (std::size_t level = 0; level < stack_names.size(); ++level) {
        if (wanted.stack.at(level) != found.stack.at(level)) {
            names.emplace_back(stack_names.at(level));
        }
    }
    for (const auto& [name, value] : wanted.registers) {
        if (found.registers[name] != value) {
            names.push_back(name);
        }
    }
    for (const auto& [group, mode] : wanted.modes) {
        if (found.modes[group] != mode) {
            names.push_back(mode);
        }
    }
    found.program.resize(wanted.program.size(), "gto00");
    if (const auto step = std::ranges::mismatch(wanted.program, found.program).in1; step != wanted.program.end()) {
        names.push_back("program step " + std::to_string(step - wanted.program.begin() + 1));
    }
    return names;
}

}  // namespace

bool entry_is_open(const Machine& machine) {
    if (find_indicator(machine.description(), "entry") != nullptr) {
        return machine.indicator("entry");
    }
    return last_key_was(machine, {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "point", "chs", "eex"});
}

Number keyable(const Number& number) {
    return number.mantissa == 0 || std::abs(number.exponent) > Number::max_exponent ? Number() : number;
}

bool can_keep_memory(const Description& description) {
    return find_function(description, "enter") != nullptr && find_function(description, "0") != nullptr;
}

Memory capture_memory(const Machine& machine) {
    Memory memory;
    for (std::size_t level = 0; level < stack_names.size(); ++level) {
        memory.stack.at(level) = keyable(to_number(machine.value(stack_names.at(level)).value_or(0)));
    }
    memory.lift = lift_is_enabled(machine);
    for (const auto& [name, location] : machine.description().values) {
        if (std::find(stack_names.begin(), stack_names.end(), name) == stack_names.end()) {
            memory.registers[name] = keyable(to_number(read_location(machine.cpu(), location)));
        }
    }
    for (const Indicator& indicator : machine.description().indicators) {
        if (!indicator.group.empty() && is_on(machine.cpu(), indicator) &&
            find_function(machine.description(), indicator.name) != nullptr) {
            memory.modes.emplace(indicator.group, indicator.name);
        }
    }
    if (const auto reader = programs::ProgramReader::of(machine.shared_program())) {
        memory.program = reader->read(machine.cpu());
    }
    return memory;
}

std::vector<std::string> restore_memory(Machine& machine, const Memory& memory) {
    try {
        machine.run_until_ready();
    } catch (const RomError&) {
        machine.reset();
        return differences(memory, {});
    }
    Memory fresh = capture_memory(machine);
    Restorer restorer(machine);
    restorer.restore_program(memory.program);
    for (const auto& [group, mode] : memory.modes) {
        if (fresh.modes[group] != mode && find_indicator(machine.description(), mode) != nullptr) {
            restorer.press({mode});
        }
    }
    for (const auto& [name, value] : memory.registers) {
        if (fresh.registers.contains(name) && fresh.registers[name] != value) {
            restorer.restore_register(name, value);
        }
    }
    if (const Memory so_far = capture_memory(machine); so_far.stack != memory.stack || so_far.lift != memory.lift) {
        restorer.restore_stack(memory);
    }
    return differences(memory, capture_memory(machine));
}

std::vector<KeyCode> keys_to_end_entry(const Machine& machine) {
    std::vector<KeyCode> keys;
    if (entry_is_open(machine)) {
        end_like_a_result(machine.description(), keys);
    }
    return keys;
}

std::vector<KeyCode> keys_to_paste(const Machine& machine, const std::vector<Number>& numbers) {
    const Typist typist(machine.program());
    std::vector<KeyCode> keys = keys_to_end_entry(machine);
    for (const Number& number : numbers) {
        typist.type_number(number, keys);
        end_like_a_result(machine.description(), keys);
    }
    return keys;
}

std::vector<KeyCode> keys_to_retype(const Program& program, const Number& number) {
    const Typist typist(program);
    std::vector<KeyCode> keys;
    typist.type_name("clx", keys);
    typist.type_number(number, keys);
    return keys;
}

std::vector<KeyCode> keys_to_stop_program(const Machine& machine) {
    const Function* stop = runs_a_program(machine) ? find_function(machine.description(), "run_stop") : nullptr;
    return stop != nullptr ? stop->keys : std::vector<KeyCode>();
}

}  // namespace wordtime
