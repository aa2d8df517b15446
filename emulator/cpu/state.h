// Everything the processor remembers from one word time to the next.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/cpu/types.h"

namespace wordtime {

/// A plain value: copying it is a snapshot, and a default one is the state at power-on.
struct CpuState {
    static constexpr std::int8_t no_select = -1;

    Register a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, m = 0;
    std::array<Register, data_registers> data{};

    Address pc = 0;
    std::uint16_t status = 0;  ///< S0 in the lowest bit
    std::uint8_t p = 0;
    std::uint8_t return_address = 0;
    std::uint8_t data_address = 0;
    std::int8_t delayed_rom = no_select;
    std::int8_t delayed_group = no_select;
    bool carry = false;
    bool display_on = false;

    // What is wired to the processor.
    KeyCode key = 0;  ///< the last key pressed, which outlasts its release
    bool key_down = false;
    std::uint16_t switches = 0;  ///< status bits that a slide switch holds set
    std::uint8_t fitted_registers = data_registers;

    bool operator==(const CpuState&) const = default;
};

/// Whether the address latch selects a data register that is there.
constexpr bool data_is_fitted(const CpuState& state) {
    return state.data_address < state.fitted_registers && state.data_address < data_registers;
}

/// The member that holds a working register: `state.*register_member(name)`.
constexpr Register CpuState::*register_member(RegisterName name) {
    constexpr std::array members = {&CpuState::a, &CpuState::b, &CpuState::c, &CpuState::d,
                                    &CpuState::e, &CpuState::f, &CpuState::m};
    return members.at(static_cast<std::size_t>(name));
}

}  // namespace wordtime
