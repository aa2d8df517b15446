// What the tuned core runs: traces of micro-operations, translated from the ROM.
//
// A trace is made for one Context, in which P, carry, the pending selects and the phase of the key are all known.
// So every field is a constant mask, and jumps, selects, and all that concerns P, switches the display or writes status
// bits take no time at all: they leave only their mark on the edges by which the trace is left.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "emulator/cpu/instructions/field.h"
#include "emulator/cpu/instructions/table.h"
#include "emulator/cpu/key_protocol.h"
#include "emulator/cpu/state.h"

namespace wordtime::tuned {

/// No path through a trace stands for more word times than this.
inline constexpr Cycles longest_trace = 160;

struct Context {
    Address pc = 0;
    std::uint16_t switches = 0;
    std::uint8_t p = 0;
    std::int8_t delayed_rom = CpuState::no_select;
    std::int8_t delayed_group = CpuState::no_select;
    std::uint8_t flags = 0;  ///< see context_of()

    bool carry() const { return (flags & 1) != 0; }
    std::uint8_t clear_tests() const { return flags >> 1 & 1; }
    KeyPhase phase() const { return static_cast<KeyPhase>(flags >> 2); }
    std::uint64_t as_key() const { return std::bit_cast<std::uint64_t>(*this); }
};

inline Context context_of(const CpuState& state, KeyPhase phase, int clear_tests) {
    const auto flags =
        static_cast<std::uint8_t>(static_cast<int>(phase) << 2 | clear_tests << 1 | (state.carry ? 1 : 0));
    return {state.pc, state.switches, state.p, state.delayed_rom, state.delayed_group, flags};
}

inline void enter(const Context& context, CpuState& state) {
    state.pc = context.pc;
    state.switches = context.switches;
    state.p = context.p;
    state.delayed_rom = context.delayed_rom;
    state.delayed_group = context.delayed_group;
    state.carry = context.carry();
    state.key_down = context.phase() == KeyPhase::holding;
}

/// From the lowest bit: the status bits, the return address, whether the display is on, a bit for toggling it to
/// overflow into, and the cycle counted from the deadline. So it is negative until the deadline.
using Control = std::int64_t;
inline constexpr int return_shift = status_bits;
inline constexpr int display_shift = return_shift + 8;
inline constexpr int cycle_shift = display_shift + 2;
inline constexpr Control all_status = (1 << status_bits) - 1;
inline constexpr Control all_return = 0xFF << return_shift;
inline constexpr Control display_bit = 1 << display_shift;
inline constexpr Control all_flags = all_status | all_return | display_bit;

inline Control control_of(const CpuState& state) {
    return state.status | Control{state.return_address} << return_shift | (state.display_on ? display_bit : 0);
}

inline void set_control(Control control, CpuState& state) {
    state.status = static_cast<std::uint16_t>(control & all_status);
    state.return_address = static_cast<std::uint8_t>(control >> return_shift);
    state.display_on = (control & display_bit) != 0;
}

enum class Kind : std::uint8_t {
    plain,   ///< an instruction whose carry nothing looks at; `clear_c` stands for `load constant` too
    branch,  ///< an instruction with the branch on its carry: takes the edge if carry is clear
    key_dispatched,
    key_finished,
    // These end a trace.
    jump,
    jump_to_return,
    jump_to_key,
    ready,  ///< takes the next key if there is one
    leave,  ///< an illegal word is next
};

/// The masks that have handlers of their own. With a mask known to the compiler, a handler is about half as long.
enum class Shape : std::uint8_t { other, digit, w, x, m };
inline constexpr int shapes = 5;

/// 0 for a shape that is not one mask.
constexpr Register mask_of(Shape shape) {
    const Field field = shape == Shape::w ? Field::w : shape == Shape::x ? Field::x : Field::m;
    return shape < Shape::w ? 0 : field_mask(field, 0);
}

constexpr Shape shape_of(Register mask) {
    for (const Shape shape : {Shape::w, Shape::x, Shape::m}) {
        if (mask == mask_of(shape)) {
            return shape;
        }
    }
    return std::popcount(mask) == 4 ? Shape::digit : Shape::other;
}

struct Action {
    Kind kind = Kind::leave;
    Op op = Op::no_operation;
    Shape shape = Shape::other;

    bool operator==(const Action&) const = default;
};

constexpr bool is_shift(Op op) {
    return op == Op::shift_left_a || op == Op::shift_right_a || op == Op::shift_right_b || op == Op::shift_right_c;
}

struct MicroOp;

/// Where `return` or `keys -> rom address` goes, for each word address. Filled in as they are first taken.
struct JumpTable {
    Context context;  ///< but for the word address
    std::array<const MicroOp*, page_words> targets{};
};

/// All that the silent words did between the start of a trace and one of its exits, and the cycles that passed:
/// the control word becomes `(control & keep) + add`.
struct Edge {
    std::int32_t keep;
    std::int32_t add;
};
static_assert((longest_trace + 1) << cycle_shift <= 1U << 31);

struct Run;
using Handler = void (*)(const MicroOp* op, Register a, Register b, Register c, Control control, Run& run);

struct MicroOp {
    Handler handler = nullptr;
    union {
        Register mask = 0;
        JumpTable* table;
        std::uint64_t
            context_key;  ///< in the header, which stands before a trace's first micro-operation, and in a stub
    };
    union {
        Register value = 0;  ///< the digits to set, the bits to shift by, or the cycles up to a key's event
        Edge edge;
    };
    /// The edge's trace or stub; in a stub, the edge's micro-operation. Threads share it through std::atomic_ref.
    mutable const MicroOp* target = nullptr;
};

inline Context context_of(const MicroOp* trace) { return std::bit_cast<Context>(trace[-1].context_key); }

}  // namespace wordtime::tuned
