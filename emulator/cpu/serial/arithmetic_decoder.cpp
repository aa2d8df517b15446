#include "emulator/cpu/serial/arithmetic_decoder.h"

#include <cstddef>
#include <initializer_list>

#include "emulator/cpu/serial/word_bits.h"

namespace wordtime::serial {
namespace {

constexpr Tap a = Tap::a, b = Tap::b, c = Tap::c, d = Tap::d, e = Tap::e, f = Tap::f, m = Tap::m;
constexpr Tap zero = Tap::zero;
constexpr Tap nowhere = Tap::zero;
constexpr bool with_one = true;

struct Move {
    Tap from;
    Tap to;
};

constexpr Wiring moves(std::initializer_list<Move> list) {
    Wiring wiring;
    for (const Move& move : list) {
        wiring.inputs[static_cast<std::size_t>(move.to)] = move.from;
        wiring.switched |= static_cast<std::uint8_t>(1 << static_cast<int>(move.to));
    }
    return wiring;
}

constexpr Wiring whole_word(std::initializer_list<Move> list) {
    Wiring wiring = moves(list);
    wiring.whole_word = true;
    return wiring;
}

constexpr Wiring copy(Tap from, Tap to) { return moves({{from, to}}); }
constexpr Wiring exchange(Tap one, Tap other) { return moves({{one, other}, {other, one}}); }

constexpr Wiring add(Tap x, Tap y, Tap result, bool carry_in = false) {
    Wiring wiring = result == nowhere ? Wiring{} : copy(Tap::sum, result);
    wiring.uses_adder = true;
    wiring.x = x;
    wiring.y = y;
    wiring.carry_in = carry_in;
    wiring.result = result;
    return wiring;
}

constexpr Wiring subtract(Tap x, Tap y, Tap result, bool borrow_in = false) {
    Wiring wiring = add(x, y, result, borrow_in);
    wiring.subtract = true;
    return wiring;
}

constexpr Wiring shift_right(Tap shifted) {
    Wiring wiring = copy(zero, shifted);
    wiring.result = shifted;
    wiring.shift_right = true;
    return wiring;
}

// A test is a subtraction whose result is dropped: it borrows when the test is false.
constexpr std::array<Wiring, 32> operations{
    subtract(zero, b, nowhere),            // if b = 0
    copy(zero, b),                         // 0 -> b
    subtract(a, c, nowhere),               // if a >= c
    subtract(c, zero, nowhere, with_one),  // if c >= 1
    copy(b, c),                            // b -> c
    subtract(zero, c, c),                  // 0 - c -> c
    copy(zero, c),                         // 0 -> c
    subtract(zero, c, c, with_one),        // 0 - c - 1 -> c
    copy(Tap::held, a),                    // shift left a
    copy(a, b),                            // a -> b
    subtract(a, c, c),                     // a - c -> c
    subtract(c, zero, c, with_one),        // c - 1 -> c
    copy(c, a),                            // c -> a
    subtract(zero, c, nowhere),            // if c = 0
    add(a, c, c),                          // a + c -> c
    add(c, zero, c, with_one),             // c + 1 -> c
    subtract(a, b, nowhere),               // if a >= b
    exchange(b, c),                        // b exchange c
    shift_right(c),                        // shift right c
    subtract(a, zero, nowhere, with_one),  // if a >= 1
    shift_right(b),                        // shift right b
    add(c, c, c),                          // c + c -> c
    shift_right(a),                        // shift right a
    copy(zero, a),                         // 0 -> a
    subtract(a, b, a),                     // a - b -> a
    exchange(a, b),                        // a exchange b
    subtract(a, c, a),                     // a - c -> a
    subtract(a, zero, a, with_one),        // a - 1 -> a
    add(a, b, a),                          // a + b -> a
    exchange(a, c),                        // a exchange c
    add(a, c, a),                          // a + c -> a
    add(a, zero, a, with_one),             // a + 1 -> a
};

constexpr Wiring circulate{};
constexpr Wiring load_constant = copy(Tap::constant, c);
constexpr Wiring data_to_c = whole_word({{Tap::bcd, c}});
constexpr Wiring c_exchange_m = whole_word({{c, m}, {m, c}});
constexpr Wiring m_to_c = whole_word({{m, c}});
constexpr Wiring c_to_stack = whole_word({{c, d}, {d, e}, {e, f}});
constexpr Wiring stack_to_a = whole_word({{d, a}, {e, d}, {f, e}});
constexpr Wiring down_rotate = whole_word({{d, c}, {e, d}, {f, e}, {c, f}});
constexpr Wiring clear_registers =
    whole_word({{zero, a}, {zero, b}, {zero, c}, {zero, d}, {zero, e}, {zero, f}, {zero, m}});

}  // namespace

const Wiring& wiring_for(Word instruction) {
    if (type_of(instruction) == WordType::arithmetic) {
        return operations[static_cast<std::size_t>(operation_of(instruction) & 31)];
    }
    switch (instruction) {
        case 0250:
            return c_exchange_m;
        case 01250:
            return m_to_c;
        case 0450:
            return c_to_stack;
        case 0650:
            return stack_to_a;
        case 01450:
            return down_rotate;
        case 01650:
            return clear_registers;
        default:
            return is_load_constant(instruction) ? load_constant : is_data_to_c(instruction) ? data_to_c : circulate;
    }
}

}  // namespace wordtime::serial
