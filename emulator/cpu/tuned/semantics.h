// What each micro-operation does, as templates from which handlers.cpp makes the handlers.
#pragma once

#include <algorithm>
#include <utility>

#include "emulator/cpu/operations.h"
#include "emulator/cpu/tuned/handlers.h"

namespace wordtime::tuned {

inline constexpr Register nines = bcd::all_digits - bcd::sixes;

/// Where handlers return from.
[[gnu::noinline]] inline void stop(const MicroOp* next, Register a, Register b, Register c, Control control, Run& run) {
    run.state.a = a;
    run.state.b = b;
    run.state.c = c;
    run.next = next->handler == stub_handler ? run.cache.link_edge(*next) : next;
    run.control = control;
}

[[gnu::always_inline]] inline void start_trace(const MicroOp* trace, Register a, Register b, Register c,
                                               Control control, Run& run) {
    if (control >= 0) [[unlikely]] {
        return stop(trace, a, b, c, control, run);
    }
    return trace->handler(trace, a, b, c, control, run);
}

template <Kind Jump>
std::uint8_t word_address(Control control, const Run& run) {
    return Jump == Kind::jump_to_key ? run.state.key : static_cast<std::uint8_t>(control >> return_shift);
}

template <Kind Jump>
[[gnu::cold, gnu::noinline]] void link_jump(const MicroOp* op, Register a, Register b, Register c, Control control,
                                            Run& run) {
    return start_trace(run.cache.link_jump(*op->table, word_address<Jump>(control, run)), a, b, c, control, run);
}

constexpr bool is_sum(Op op) {
    constexpr std::array sums = {Op::a_plus_b_to_a,  Op::a_plus_c_to_a, Op::a_plus_c_to_c,  Op::double_c,
                                 Op::increment_a,    Op::increment_c,   Op::a_minus_b_to_a, Op::a_minus_c_to_a,
                                 Op::a_minus_c_to_c, Op::decrement_a,   Op::decrement_c,    Op::negate_c,
                                 Op::complement_c};
    return std::find(sums.begin(), sums.end(), op) != sums.end();
}

/// The instructions that work on whole registers.
[[gnu::always_inline]] inline void move_registers(Op op, Register& a, Register& b, Register& c, CpuState& state) {
    // clang-format off
    switch (op) {
        case Op::exchange_c_m:      std::swap(c, state.m); break;
        case Op::m_to_c:            c = state.m; break;
        case Op::c_to_stack:        state.f = std::exchange(state.e, std::exchange(state.d, c)); break;
        case Op::stack_to_a:        a = std::exchange(state.d, std::exchange(state.e, state.f)); break;
        case Op::down_rotate:       c = std::exchange(state.d, std::exchange(state.e, std::exchange(state.f, c))); break;
        case Op::clear_registers:   a = b = c = state.d = state.e = state.f = state.m = 0; break;
        case Op::c_to_data_address: state.data_address = data_address_in(c); break;
        case Op::data_to_c:         c = data_is_fitted(state) ? state.data[state.data_address] : 0; break;
        case Op::c_to_data:         if (data_is_fitted(state)) { state.data[state.data_address] = c; } break;
        default:                    break;
    }
    // clang-format on
}

/// Does the work of a micro-operation, and tells whether the trace goes on.
template <Action What>
[[gnu::always_inline]] inline bool perform(const MicroOp& op, Register& a, Register& b, Register& c, Control control,
                                           Run& run) {
    constexpr Register known_mask = mask_of(What.shape);
    const Register mask = known_mask != 0 ? known_mask : op.mask;
    // There is nothing above digit 13 to keep, so moving the whole word needs no mask.
    const Register moved = What.shape == Shape::w ? ~Register{0} : mask;
    if (mask == 0 && static_cast<int>(What.op) < field_operations) {
        __builtin_unreachable();  // an operation on an empty field is silent
    }

    if constexpr (What.kind == Kind::key_dispatched) {
        run.progress.dispatched_at = run.cycle(control) + op.value;
    } else if constexpr (What.kind == Kind::key_finished) {
        *run.job.results++ = {run.state.key, run.cycle(control) + op.value - run.progress.dispatched_at};
        ++run.progress.keys_finished;
    } else if constexpr (What.kind > Kind::key_finished) {
        return false;
    } else if constexpr (What.op == Op::if_status_clear) {
        return (static_cast<Register>(control) & mask) != 0;
    } else if constexpr (What.op == Op::clear_c) {
        c = (c & ~moved) | op.value;
    } else if constexpr (What.op == Op::shift_left_a) {
        a = (a & ~moved) | ((a & moved) << op.value & mask);
    } else if constexpr (is_shift(What.op)) {
        Register& shifted = What.op == Op::shift_right_a ? a : What.op == Op::shift_right_b ? b : c;
        shifted = bcd::merge(shifted, (shifted & moved) >> op.value, moved);
    } else if constexpr (What.shape == Shape::digit && (What.op == Op::increment_c || What.op == Op::decrement_c)) {
        const bool wraps = (c & mask) == (What.op == Op::increment_c ? mask & nines : 0);
        const Register change = wraps ? 0 - (mask & nines) : bcd::one(mask);
        c = What.op == Op::increment_c ? c + change : c - change;
        return wraps || What.kind == Kind::plain;
    } else if constexpr (static_cast<int>(What.op) < field_operations) {
        return operate(What.op, a, b, c, is_sum(What.op) ? mask : moved) || What.kind == Kind::plain;
    } else {
        move_registers(What.op, a, b, c, run.state);
    }
    return true;
}

template <Kind Exit>
[[gnu::always_inline]] inline void take_edge(const MicroOp* op, Register a, Register b, Register c, Control control,
                                             Run& run) {
    control = (control & op->edge.keep) + op->edge.add;
    if constexpr (Exit == Kind::jump_to_return || Exit == Kind::jump_to_key) {
        const MicroOp* const target = load_link(op->table->targets[word_address<Exit>(control, run)]);
        return target != nullptr ? start_trace(target, a, b, c, control, run)
                                 : link_jump<Exit>(op, a, b, c, control, run);
    } else if constexpr (Exit == Kind::leave) {
        run.end = Run::End::illegal_word;
        return stop(load_link(op->target), a, b, c, control, run);
    } else {
        if constexpr (Exit == Kind::ready) {
            if (run.job.keys.empty() || (control & run.job.stop_status) != 0) {
                run.end = Run::End::ready;
                return stop(load_link(op->target), a, b, c, control, run);
            }
            run.state.key = run.job.keys.front();
            run.job.keys = run.job.keys.subspan(1);
            run.progress.waiting_since = run.cycle(control);
        }
        return start_trace(load_link(op->target), a, b, c, control, run);
    }
}

template <Action First, Action... Rest>
[[gnu::always_inline]] inline void carry_out(const MicroOp* op, Register a, Register b, Register c, Control control,
                                             Run& run) {
    if (!perform<First>(*op, a, b, c, control, run)) {
        return take_edge<First.kind>(op, a, b, c, control, run);
    }
    if constexpr (sizeof...(Rest) > 0) {
        return carry_out<Rest...>(op + 1, a, b, c, control, run);
    } else {
        return op[1].handler(op + 1, a, b, c, control, run);
    }
}

template <Action... Actions>
void handler(const MicroOp* op, Register a, Register b, Register c, Control control, Run& run) {
    return carry_out<Actions...>(op, a, b, c, control, run);
}

}  // namespace wordtime::tuned
