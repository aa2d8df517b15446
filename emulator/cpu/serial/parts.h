// The small circuits that several chips contain.
#pragma once

#include <cstdint>

#include "emulator/cpu/serial/bus.h"

namespace wordtime::serial {

/// Bits move one place down at each shift: out at place 0, in at the top.
template <int Length>
struct ShiftRegister {
    std::uint64_t bits = 0;

    bool out() const { return (bits & 1U) != 0; }
    void shift(bool in) { bits = bits >> 1 | std::uint64_t{in} << (Length - 1); }
    void circulate() { bits = bits >> 1 | (bits & 1) << (Length - 1); }
    /// As if the last shift had taken `in`.
    void replace_newest(bool in) {
        bits = (bits & ~(std::uint64_t{1} << (Length - 1))) | std::uint64_t{in} << (Length - 1);
    }

    bool operator==(const ShiftRegister&) const = default;
};

using WordRegister = ShiftRegister<bits_per_word>;
using DigitRegister = ShiftRegister<bits_per_digit>;

/// A chip's own idea of the bit time. The fall of SYNC brings every chip's counter into step.
class BitCounter {
public:
    int bit() const { return bit_; }
    int digit() const { return bit_ / bits_per_digit; }
    int bit_in_digit() const { return bit_ % bits_per_digit; }
    bool ends_digit() const { return bit_in_digit() == bits_per_digit - 1; }
    bool ends_word() const { return bit_ == last_bit; }

    void clock(const Bus& bus) {
        const bool sync_fell = sync_was_high_ && !bus.sync;
        bit_ = static_cast<std::uint8_t>(sync_fell || ends_word() ? 0 : bit_ + 1);
        sync_was_high_ = bus.sync;
    }

    bool operator==(const BitCounter&) const = default;

private:
    std::uint8_t bit_ = 0;
    bool sync_was_high_ = false;
};

/// Collects the next instruction from Is while the present one executes.
class InstructionBuffer {
public:
    explicit InstructionBuffer(Word word = 0) : incoming_{word} {}

    void clock(const Bus& bus) {
        if (bus.sync) {
            incoming_.shift(bus.is);
        }
    }
    Word word() const { return static_cast<Word>(incoming_.bits); }

    bool operator==(const InstructionBuffer&) const = default;

private:
    ShiftRegister<instruction_bits.size()> incoming_;
};

}  // namespace wordtime::serial
