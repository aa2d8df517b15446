// How the A&R chip wires its registers and adder together for each instruction.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/cpu/types.h"

namespace wordtime::serial {

inline constexpr int working_registers = 7;

/// A source of one bit a tick. The first seven are the registers' outputs, in the order of RegisterName.
enum class Tap : std::uint8_t { a, b, c, d, e, f, m, zero, sum, held, bcd, constant };

struct Wiring {
    /// What enters each register while the instruction acts. At other times each takes its own output.
    std::array<Tap, working_registers> inputs{Tap::a, Tap::b, Tap::c, Tap::d, Tap::e, Tap::f, Tap::m};
    /// A bit for each register whose input is not its own output.
    std::uint8_t switched = 0;
    /// Acts for the whole word, whatever WS does.
    bool whole_word = false;

    bool uses_adder = false;
    Tap x = Tap::zero;
    Tap y = Tap::zero;
    bool subtract = false;
    bool carry_in = false;

    /// The register that takes the sum or is shifted; Tap::zero for none.
    Tap result = Tap::zero;
    bool shift_right = false;

    bool operator==(const Wiring&) const = default;
};

/// An instruction that is meant for another chip leaves every register circulating.
const Wiring& wiring_for(Word instruction);

}  // namespace wordtime::serial
