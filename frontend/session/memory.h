// The user's numbers and modes, apart from any ROM, and the keys that put them back.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime {

struct Memory {
    std::array<Number, 4> stack{};             ///< X, Y, Z, T
    bool lift = true;                          ///< the next number pushes the stack
    std::map<std::string, Number> registers;   ///< "lastx", "r0"...
    std::map<std::string, std::string> modes;  ///< by group: "angle" is "rad"
    std::vector<std::string> program;          ///< the names of its steps

    bool operator==(const Memory&) const = default;
};

/// The number, or 0 if no keys could enter it. An original ROM can leave any digits in a register.
Number keyable(const Number& number);

/// Whether the ROM names the keys that restore_memory() cannot do without.
bool can_keep_memory(const Description& description);

/// The machine must be ready. A number that is being typed counts as finished.
Memory capture_memory(const Machine& machine);

/// Keys the memory into a machine that has just been switched on. Returns the names of whatever did not arrive,
/// leaving out zeros. Throws nothing: a step that the ROM fails on is left out.
std::vector<std::string> restore_memory(Machine& machine, const Memory& memory);

/// Keys that enter each number as if it were a result: it lifts the stack unless ENTER or CLx came last, and the next
/// digit starts a new number. The machine must be ready. Throws InputError if the ROM lacks the keys.
std::vector<KeyCode> keys_to_paste(const Machine& machine, const std::vector<Number>& numbers);

/// Whether a number is being typed.
bool entry_is_open(const Machine& machine);

/// Keys that end a number that is being typed, and change nothing else; none if no number is open.
std::vector<KeyCode> keys_to_end_entry(const Machine& machine);

/// Keys that put this number in place of the one being typed, and leave it open. Throws InputError.
std::vector<KeyCode> keys_to_retype(const Program& program, const Number& number);

/// None if no program runs.
std::vector<KeyCode> keys_to_stop_program(const Machine& machine);

}  // namespace wordtime
