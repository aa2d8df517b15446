// What the window shows of a machine besides its LEDs: the user's numbers and the annunciators.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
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
    /// Whether a shift key, STO or the like waits for the key that completes it.
    [[nodiscard]] bool awaits_key() const;

    bool operator==(const Reading&) const = default;
};

/// The machine should be ready: in mid-calculation its registers hold other things.
Reading read_machine(const Machine& machine);

}  // namespace wordtime
