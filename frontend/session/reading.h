// What the window shows of a machine besides its LEDs: the user's numbers and the annunciators.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime {

struct Annunciator {
    enum class Kind : std::uint8_t { mode, shift, pending, error };

    Kind kind = Kind::mode;
    std::string text;
    std::string colour;  ///< of a shift's plane

    bool operator==(const Annunciator&) const = default;
};

struct Reading {
    std::string display;
    std::map<std::string, Number> values;
    std::vector<Annunciator> annunciators;
    std::size_t plane = 0;  ///< the index of the plane that the next key is taken from

    /// A value with all its digits; nothing if the ROM has no such value.
    [[nodiscard]] std::optional<std::string> text_of(const std::string& name) const;

    bool operator==(const Reading&) const = default;
};

/// A ROM may borrow the user's registers in its idle loop, but has them in place whenever it looks for a key.
void go_to_key_test(Machine& machine);

/// By the ROM's indicator "running".
bool runs_a_program(const Machine& machine);

/// Any value that a ROM describes but the stack and LASTx.
bool is_user_register(std::string_view name);

/// The machine should be ready: in mid-calculation its registers hold other things.
Reading read_machine(const Machine& machine);

}  // namespace wordtime
