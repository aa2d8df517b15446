// Getting the arguments into a machine.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/study/range.h"

namespace wordtime {

/// The data that the arguments y and x of a statistical operation stand for.
std::array<Number, 3> statistical_data(const Arguments& arguments);

/// Types arguments, then any shift keys, so that only the function's own key is left to press.
///
/// Typing ten digits takes a ROM as long as a logarithm does. But numbers of one shape (sign, exponent and length)
/// usually leave it in the same state, except for where it keeps their digits. So for a shape that keeps coming, this
/// types trial numbers, finds those places, and from then on writes the digits there. A ROM whose states differ in
/// any other way has every number typed.
class Entry {
public:
    /// `start` is ready, and in the right mode.
    Entry(Machine start, std::vector<KeyCode> shift_keys);
    /// For an operation that takes its arguments in its own way.
    Entry(Machine start, std::vector<KeyCode> shift_keys, Operation operation);

    /// Sets `machine` to the start and presses every key, just as `calc` does for Experiment::tokens().
    void type(const Arguments& arguments, Machine& machine);
    /// Gives the same CPU state, but for the code of the last key, and returns true; or does nothing.
    bool skip_typing(const Arguments& arguments, Machine& machine);

private:
    /// A register digit that holds a digit of the arguments.
    struct Place {
        std::uint8_t register_index = 0;
        std::uint8_t shift = 0;
        std::uint8_t argument_digit = 0;
    };

    struct Pattern {
        Machine machine;  ///< with zeros in the places
        std::vector<Place> places;
    };

    struct Shape {
        std::uint64_t uses = 0;
        std::optional<Pattern> pattern;
    };

    std::optional<Pattern> learn(const Arguments& example);

    Machine start_;
    Typist typist_;
    std::vector<KeyCode> shift_keys_;
    std::vector<KeyCode> keys_;
    std::unordered_map<std::uint32_t, Shape> shapes_;
    bool statistical_ = false;
};

}  // namespace wordtime
