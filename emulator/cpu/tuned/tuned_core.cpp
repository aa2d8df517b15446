#include "emulator/cpu/tuned/tuned_core.h"

#include <algorithm>
#include <utility>

#include "emulator/cpu/operations.h"
#include "emulator/cpu/tuned/trace_cache.h"

namespace wordtime {

using namespace tuned;

TunedCore::TunedCore(const RomWords& rom) : cache_(std::make_unique<TraceCache>(rom)) {}

TunedCore::~TunedCore() = default;

// Threaded code: every handler ends in a jump of its own to the next, by the labels-as-values of GCC and Clang.
// NOLINTBEGIN(bugprone-macro-parentheses): labels and gotos cannot stand in parentheses
#pragma GCC diagnostic ignored "-Wpedantic"
#define WORDTIME_DISPATCH() goto* handlers[static_cast<std::size_t>(op->action)]
#define WORDTIME_NEXT() \
    ++op;               \
    WORDTIME_DISPATCH()
#define WORDTIME_APPLY_EDGE() \
    cycle += op->cycles;      \
    control = (control & op->edge.keep) | op->edge.set
/// Goes to the trace that `link` holds, or else that `linker` finds.
#define WORDTIME_FOLLOW(link, linker)                                                  \
    if (const MicroOp* const target = load_link(link); target != nullptr) [[likely]] { \
        op = target;                                                                   \
    } else {                                                                           \
        op = cache_->linker;                                                           \
    }
#define WORDTIME_START_TRACE()            \
    if (cycle >= deadline) [[unlikely]] { \
        goto stop;                        \
    }                                     \
    WORDTIME_DISPATCH()
#define WORDTIME_TAKE_EDGE()                    \
    WORDTIME_APPLY_EDGE();                      \
    WORDTIME_FOLLOW(op->target, link_edge(*op)) \
    WORDTIME_START_TRACE()

void TunedCore::run(CpuState& state, KeyProgress& progress, Job& job) const {
    // clang-format off
#define WORDTIME_PLAIN(name) &&name,
#define WORDTIME_BRANCH(name) &&branch_##name,
    static const void* const handlers[] = {WORDTIME_ACTIONS(WORDTIME_PLAIN, WORDTIME_BRANCH)};
#undef WORDTIME_PLAIN
#undef WORDTIME_BRANCH
    // clang-format on

    // A trace that starts before the deadline ends within the limits.
    const auto deadline_for = [&](Cycles limit) {
        return std::max(std::min(job.end, progress.waiting_since + limit), longest_trace) - longest_trace;
    };
    Cycles cycle = progress.cycle;
    Cycles deadline = deadline_for(progress.phase == KeyPhase::holding ? key_hold_limit : answer_limit);
    // A debugger can hold a key down, or let it go, at a time when the protocol does not.
    if (cycle >= deadline || state.key_down != (progress.phase == KeyPhase::holding)) {
        return;
    }

    Register a = state.a;
    Register b = state.b;
    Register c = state.c;
    Control control = state.status | Control{state.return_address} << return_shift;
    bool is_ready = false;
    const MicroOp* op = cache_->trace_for(context_of(state, progress.phase, progress.clear_tests));
    WORDTIME_DISPATCH();

    // clang-format off
#define WORDTIME_PLAIN(name)                       \
    name:                                          \
    operate(Op::name, a, b, c, op->mask);          \
    WORDTIME_NEXT();
#define WORDTIME_BRANCH(name)                      \
    branch_##name:                                 \
    if (operate(Op::name, a, b, c, op->mask)) {    \
        WORDTIME_NEXT();                           \
    }                                              \
    WORDTIME_TAKE_EDGE();

    WORDTIME_FIELD_MOVES(WORDTIME_PLAIN)
    WORDTIME_FIELD_SUMS(WORDTIME_PLAIN)
    WORDTIME_FIELD_SUMS(WORDTIME_BRANCH)
    WORDTIME_FIELD_TESTS(WORDTIME_BRANCH)
    // clang-format on

set_a:
    a = (a & ~op->mask) | op->value;
    WORDTIME_NEXT();
set_b:
    b = (b & ~op->mask) | op->value;
    WORDTIME_NEXT();
set_c:
    c = (c & ~op->mask) | op->value;
    WORDTIME_NEXT();
shift_left_a:
    a = bcd::merge(a, (a & op->mask) << op->value, op->mask);
    WORDTIME_NEXT();
shift_right_a:
    a = bcd::merge(a, (a & op->mask) >> op->value, op->mask);
    WORDTIME_NEXT();
shift_right_b:
    b = bcd::merge(b, (b & op->mask) >> op->value, op->mask);
    WORDTIME_NEXT();
shift_right_c:
    c = bcd::merge(c, (c & op->mask) >> op->value, op->mask);
    WORDTIME_NEXT();

exchange_c_m:
    std::swap(c, state.m);
    WORDTIME_NEXT();
m_to_c:
    c = state.m;
    WORDTIME_NEXT();
c_to_stack:
    state.f = std::exchange(state.e, std::exchange(state.d, c));
    WORDTIME_NEXT();
stack_to_a:
    a = std::exchange(state.d, std::exchange(state.e, state.f));
    WORDTIME_NEXT();
down_rotate:
    c = std::exchange(state.d, std::exchange(state.e, std::exchange(state.f, c)));
    WORDTIME_NEXT();
clear_registers:
    a = b = c = state.d = state.e = state.f = state.m = 0;
    WORDTIME_NEXT();
display_toggle:
    state.display_on = !state.display_on;
    WORDTIME_NEXT();
display_off:
    state.display_on = false;
    WORDTIME_NEXT();
c_to_data_address:
    state.data_address = data_address_in(c);
    WORDTIME_NEXT();
c_to_data:
    if (data_is_fitted(state)) {
        state.data[state.data_address] = c;
    }
    WORDTIME_NEXT();
data_to_c:
    c = data_is_fitted(state) ? state.data[state.data_address] : 0;
    WORDTIME_NEXT();

branch_if_status_clear:
    if ((control & op->mask) != 0) {
        WORDTIME_NEXT();
    }
    WORDTIME_TAKE_EDGE();
jump:
    WORDTIME_TAKE_EDGE();
jump_to_return:
    WORDTIME_APPLY_EDGE();
    WORDTIME_FOLLOW(op->table->targets[control >> return_shift],
                    link_jump(*op->table, static_cast<std::uint8_t>(control >> return_shift)))
    WORDTIME_START_TRACE();
jump_to_key:
    WORDTIME_APPLY_EDGE();
    WORDTIME_FOLLOW(op->table->targets[state.key], link_jump(*op->table, state.key))
    WORDTIME_START_TRACE();

key_dispatched:
    progress.dispatched_at = cycle + op->cycles;
    deadline = deadline_for(answer_limit);
    WORDTIME_NEXT();
key_finished:
    *job.results++ = {state.key, cycle + op->cycles - progress.dispatched_at};
    ++progress.keys_finished;
    WORDTIME_NEXT();
ready:
    WORDTIME_APPLY_EDGE();
    WORDTIME_FOLLOW(op->target, link_edge(*op))
    if (job.keys.empty() || (control & job.stop_status) != 0) {
        is_ready = true;
        goto stop;
    }
    state.key = job.keys.front();
    job.keys = job.keys.subspan(1);
    progress.waiting_since = cycle;
    deadline = deadline_for(key_hold_limit);
    WORDTIME_START_TRACE();
leave:
    WORDTIME_APPLY_EDGE();
    WORDTIME_FOLLOW(op->target, link_edge(*op))

stop:
    const Context context = context_of(op);
    enter(context, state);
    state.key_down = state.key_down && !is_ready;
    state.a = a;
    state.b = b;
    state.c = c;
    state.status = static_cast<std::uint16_t>(control);
    state.return_address = static_cast<std::uint8_t>(control >> return_shift);
    progress.cycle = cycle;
    progress.phase = is_ready ? KeyPhase::ready : context.phase();
    progress.clear_tests = context.clear_tests();
}

// NOLINTEND(bugprone-macro-parentheses)

}  // namespace wordtime
