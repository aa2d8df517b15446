// The storage chips: up to thirty data registers and an address latch.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/cpu/serial/parts.h"
#include "emulator/cpu/state.h"

namespace wordtime::serial {

/// Only the addressed register is shifted. The others would be back where they began after 56 ticks, and the
/// address changes only between words.
class StorageChips {
public:
    /// At bit 0, with `instruction` just fetched.
    StorageChips(const CpuState& state, Word instruction);
    void store(CpuState& state) const;

    /// Drives BCD during `data -> c`.
    void drive(Bus& bus) const;
    void clock(const Bus& bus);

    bool operator==(const StorageChips&) const = default;

private:
    bool addressed() const { return address_ < fitted_; }
    void clock_address(bool bcd);

    BitCounter time_;
    InstructionBuffer buffer_;
    Word instruction_ = 0;

    std::array<WordRegister, data_registers> registers_{};
    std::uint8_t fitted_ = data_registers;
    std::uint8_t address_ = 0;
    ShiftRegister<2 * bits_per_digit> address_digits_;  ///< digits 12 and 11 of C
    bool two_digit_address_ = false;
};

}  // namespace wordtime::serial
