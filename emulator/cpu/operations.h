// What the 32 operations on a field do. The plain and the tuned word core share this.
#pragma once

#include "emulator/cpu/bcd.h"
#include "emulator/cpu/instructions/table.h"

namespace wordtime {

/// Applies a field operation to the digits in `mask`, and returns the new carry. With a constant `op`, inlining leaves
/// only that one case.
[[gnu::always_inline]] inline bool operate(Op op, Register& a, Register& b, Register& c, Register mask) {
    const auto store = [](Register& target, bcd::Result result) {
        target = result.digits;
        return result.carry;
    };
    const auto assign = [](Register& target, Register value) {
        target = value;
        return false;
    };
    const auto exchange = [mask](Register& x, Register& y) {
        bcd::exchange(x, y, mask);
        return false;
    };
    const Register one = bcd::one(mask);

    // clang-format off
    switch (op) {
        // A test sets carry when it fails. Packed BCD orders like binary.
        case Op::if_b_zero:       return (b & mask) != 0;
        case Op::if_c_zero:       return (c & mask) != 0;
        case Op::if_a_nonzero:    return (a & mask) == 0 && mask != 0;
        case Op::if_c_nonzero:    return (c & mask) == 0 && mask != 0;
        case Op::if_a_at_least_b: return (a & mask) < (b & mask);
        case Op::if_a_at_least_c: return (a & mask) < (c & mask);

        case Op::clear_a:         return assign(a, a & ~mask);
        case Op::clear_b:         return assign(b, b & ~mask);
        case Op::clear_c:         return assign(c, c & ~mask);
        case Op::a_to_b:          return assign(b, bcd::merge(b, a, mask));
        case Op::b_to_c:          return assign(c, bcd::merge(c, b, mask));
        case Op::c_to_a:          return assign(a, bcd::merge(a, c, mask));
        case Op::shift_left_a:    return assign(a, bcd::shift_left(a, mask));
        case Op::shift_right_a:   return assign(a, bcd::shift_right(a, mask));
        case Op::shift_right_b:   return assign(b, bcd::shift_right(b, mask));
        case Op::shift_right_c:   return assign(c, bcd::shift_right(c, mask));
        case Op::exchange_a_b:    return exchange(a, b);
        case Op::exchange_a_c:    return exchange(a, c);
        case Op::exchange_b_c:    return exchange(b, c);

        case Op::a_plus_b_to_a:   return store(a, bcd::add(a, b, mask));
        case Op::a_plus_c_to_a:   return store(a, bcd::add(a, c, mask));
        case Op::a_plus_c_to_c:   return store(c, bcd::add(c, a, mask));
        case Op::double_c:        return store(c, bcd::add(c, c, mask));
        case Op::increment_a:     return store(a, bcd::add(a, one, mask));
        case Op::increment_c:     return store(c, bcd::add(c, one, mask));
        case Op::a_minus_b_to_a:  return store(a, bcd::subtract(a, b, mask));
        case Op::a_minus_c_to_a:  return store(a, bcd::subtract(a, c, mask));
        case Op::a_minus_c_to_c:  return store(c, bcd::subtract(bcd::merge(c, a, mask), c, mask));
        case Op::decrement_a:     return store(a, bcd::subtract(a, one, mask));
        case Op::decrement_c:     return store(c, bcd::subtract(c, one, mask));
        case Op::negate_c:        return store(c, bcd::subtract(c & ~mask, c, mask));
        case Op::complement_c:    return store(c, bcd::nines_complement(c, mask));
        default:                  return false;
    }
    // clang-format on
}

/// The data register that `c -> data address` selects.
constexpr std::uint8_t data_address_in(Register c) {
    const int leading = bcd::digit(c, 12);
    return static_cast<std::uint8_t>(bcd::digit(c, 0) == 0 ? leading : 10 * leading + bcd::digit(c, 11));
}

}  // namespace wordtime
