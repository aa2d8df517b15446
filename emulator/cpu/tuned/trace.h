// What the tuned core runs: traces of micro-operations, translated from the ROM.
//
// A trace is made for one Context, in which P, carry, the pending selects and the phase of the key are all known.
// So every field is a constant mask, and jumps, selects, and all that concerns P or writes status bits take no time
// at all: they leave only their mark on the edges by which the trace is left.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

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

/// The status bits, with the return address above them.
using Control = std::uint32_t;
inline constexpr int return_shift = 16;
inline constexpr Control all_status = (1U << status_bits) - 1;
inline constexpr Control all_return = 0xFFU << return_shift;

// The actions, as lists from which the enumeration, the translator's mapping and the handlers are all made.
// clang-format off

/// Operations on a field that run as they are, with no use for their carry.
#define WORDTIME_FIELD_MOVES(X) X(a_to_b) X(b_to_c) X(c_to_a) X(exchange_a_b) X(exchange_a_c) X(exchange_b_c)
/// Those that come in two forms: plain, and with the branch on their carry.
#define WORDTIME_FIELD_SUMS(X)                                                                                     \
    X(a_plus_b_to_a) X(a_plus_c_to_a) X(a_plus_c_to_c) X(double_c) X(increment_a) X(increment_c) X(a_minus_b_to_a) \
    X(a_minus_c_to_a) X(a_minus_c_to_c) X(decrement_a) X(decrement_c) X(negate_c) X(complement_c)
/// Those that come only with the branch.
#define WORDTIME_FIELD_TESTS(X) \
    X(if_b_zero) X(if_c_zero) X(if_a_nonzero) X(if_c_nonzero) X(if_a_at_least_b) X(if_a_at_least_c)
/// Instructions on whole registers, each an action of the same name.
#define WORDTIME_REGISTER_MOVES(X)                                                                \
    X(exchange_c_m) X(m_to_c) X(c_to_stack) X(stack_to_a) X(down_rotate) X(clear_registers)       \
    X(display_toggle) X(display_off) X(c_to_data_address) X(c_to_data) X(data_to_c)
/// Actions that are no one instruction.
#define WORDTIME_OTHER_ACTIONS(X)                                                                 \
    X(set_a) X(set_b) X(set_c) X(shift_left_a) X(shift_right_a) X(shift_right_b) X(shift_right_c) \
    X(branch_if_status_clear) X(jump) X(jump_to_return) X(jump_to_key)                            \
    X(key_dispatched) X(key_finished) X(ready) X(leave)

#define WORDTIME_ACTIONS(PLAIN, BRANCH)                                                           \
    WORDTIME_FIELD_MOVES(PLAIN) WORDTIME_FIELD_SUMS(PLAIN) WORDTIME_REGISTER_MOVES(PLAIN)         \
    WORDTIME_OTHER_ACTIONS(PLAIN) WORDTIME_FIELD_SUMS(BRANCH) WORDTIME_FIELD_TESTS(BRANCH)

enum class Action : std::uint16_t {
#define WORDTIME_PLAIN(name) name,
#define WORDTIME_BRANCH(name) branch_##name,
    WORDTIME_ACTIONS(WORDTIME_PLAIN, WORDTIME_BRANCH)
#undef WORDTIME_PLAIN
#undef WORDTIME_BRANCH
};
// clang-format on

struct MicroOp;

/// Where `return` or `keys -> rom address` goes, for each word address. Filled in as they are first taken.
struct JumpTable {
    Context context;  ///< but for the word address
    std::array<const MicroOp*, page_words> targets{};
};

/// All that the silent words did between the start of a trace and one of its exits.
struct Edge {
    Control keep;
    Control set;
};

/// A branch takes its edge if carry is clear, and otherwise goes on to the next micro-operation.
struct MicroOp {
    Action action = Action::leave;
    std::uint16_t cycles = 0;  ///< from the start of the trace to the end of the edge, or to a key's event
    union {
        Register mask = 0;
        JumpTable* table;
        std::uint64_t context_key;  ///< in the header, which stands before a trace's first micro-operation
    };
    union {
        Register value = 0;  ///< the digits to set, or the bits to shift by
        Edge edge;
    };
    /// The edge's trace; null until it is first taken. Threads share it through std::atomic_ref.
    mutable const MicroOp* target = nullptr;
};

inline Context context_of(const MicroOp* trace) { return std::bit_cast<Context>(trace[-1].context_key); }

}  // namespace wordtime::tuned
