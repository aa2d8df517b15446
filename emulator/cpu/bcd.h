// Decimal arithmetic on a run of packed BCD digits, in a few binary operations.
#pragma once

#include "emulator/cpu/types.h"

namespace wordtime::bcd {

inline constexpr Register all_digits = 0x00FF'FFFF'FFFF'FFFF;
inline constexpr Register sixes = 0x0066'6666'6666'6666;
/// The lowest bit of digits 1 to 14: where a carry out of digits 0 to 13 arrives.
inline constexpr Register carry_bits = 0x0111'1111'1111'1110;

/// The first operand with its field replaced by the result.
struct Result {
    Register digits = 0;
    bool carry = false;
};

constexpr int digit(Register value, int position) { return static_cast<int>(value >> (4 * position) & 15); }

/// A 1 in the lowest digit of the field.
constexpr Register one(Register mask) { return mask & (0 - mask); }

/// `target` with the field replaced by that of `source`.
constexpr Register merge(Register target, Register source, Register mask) {
    return target ^ ((target ^ source) & mask);
}

/// Turns each marked carry bit into a 6 in the digit below it.
constexpr Register sixes_below(Register marks) { return (marks >> 3) * 3; }

// Microcode is mostly sums that each need the one before, so these keep the chain of operations on `x` short. They
// let a carry or borrow out of the field reach the digit above, and take it back from there.

/// With 6 added to each digit, a binary sum carries just where the decimal one does. The 6 is then taken back from the
/// digits that did not.
constexpr Result add(Register x, Register y, Register mask) {
    const Register biased = (y & mask) + (sixes & mask);
    const Register sum = x + biased;
    const Register kept = (sum ^ (x ^ ~biased)) & (carry_bits & mask << 4);
    const Register spilled = ~kept & (mask + one(mask));
    return {sum - spilled - sixes_below(kept), spilled != 0};
}

/// A binary difference borrows just where the decimal one does, but borrows 16, which is 6 too many.
constexpr Result subtract(Register x, Register y, Register mask) {
    y &= mask;
    const Register difference = x - y;
    const Register borrowed = (difference ^ (x ^ y)) & (carry_bits & mask << 4);
    const Register spilled = borrowed & ~mask;
    return {difference + spilled - sixes_below(borrowed), spilled != 0};
}

/// 0 - x - 1, which always borrows unless the field is empty.
constexpr Result nines_complement(Register x, Register mask) { return {(x ^ mask) - (sixes & mask), mask != 0}; }

constexpr Register shift_left(Register x, Register mask) { return merge(x, (x & mask) << 4, mask); }
constexpr Register shift_right(Register x, Register mask) { return merge(x, (x & mask) >> 4, mask); }

constexpr void exchange(Register& x, Register& y, Register mask) {
    const Register difference = (x ^ y) & mask;
    x ^= difference;
    y ^= difference;
}

}  // namespace wordtime::bcd
