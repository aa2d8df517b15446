// The one-bit decimal adder of the A&R chip.
#pragma once

#include <cstdint>

#include "emulator/cpu/serial/parts.h"

namespace wordtime::serial {

/// Adds or subtracts in binary, a bit at a time. Whether a digit carries is not known until its last bit, so a
/// second stage builds the sum plus 6 (the difference minus 6) in a holding register, ready to replace it.
class Adder {
public:
    /// What the gates make of one pair of bits.
    struct Output {
        bool sum;
        bool corrected_sum;
        bool correction_carry;
        /// Into the next bit: the binary carry, or at a digit's last bit the decimal one.
        bool carry;
    };

    Output gates(bool x, bool y, bool subtract, int bit_in_digit) const {
        const Stage binary = stage(x, y, carry_, subtract);
        const bool bit_of_six = (6 >> bit_in_digit & 1) != 0;
        const Stage corrected = stage(binary.sum, bit_of_six, correction_carry_, subtract);
        const bool last = bit_in_digit == bits_per_digit - 1;
        // A sum of 10 to 15 shows itself by overflowing when 6 is added.
        const bool above_nine = last && !subtract && corrected.carry;
        return {binary.sum, corrected.sum, corrected.carry && !last, binary.carry || above_nine};
    }

    void clock(const Output& output) {
        holding_.shift(output.corrected_sum);
        carry_ = output.carry;
        correction_carry_ = output.correction_carry;
    }

    /// Sets the carry into the field's first bit, which is how 1 is added or subtracted.
    void preset(bool carry) { carry_ = carry; }

    bool carry() const { return carry_; }
    std::uint8_t holding() const { return static_cast<std::uint8_t>(holding_.bits); }

    bool operator==(const Adder&) const = default;

private:
    struct Stage {
        bool sum;
        bool carry;
    };

    static Stage stage(bool x, bool y, bool carry, bool subtract) {
        const bool odd = y != carry;
        return {x != odd, odd ? x != subtract : y};
    }

    DigitRegister holding_;
    bool carry_ = false;
    bool correction_carry_ = false;
};

}  // namespace wordtime::serial
