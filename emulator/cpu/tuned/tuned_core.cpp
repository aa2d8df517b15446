#include "emulator/cpu/tuned/tuned_core.h"

#include <algorithm>

#include "emulator/cpu/tuned/handlers.h"

namespace wordtime {

using namespace tuned;

namespace {

/// Handlers return at least this often. That bounds the stack where the compiler leaves their calls as calls, and a
/// key that goes down during a slice cannot reach a limit within it.
constexpr Cycles longest_slice = 2048;
static_assert(longest_slice + longest_trace <= std::min(key_hold_limit, answer_limit));

/// A trace that starts before this cycle ends within the limits.
Cycles deadline_for(const KeyProgress& progress, Cycles end) {
    const Cycles limit = progress.waiting_since + (progress.phase == KeyPhase::holding ? key_hold_limit : answer_limit);
    return std::min(std::max(std::min(end, limit), longest_trace) - longest_trace, progress.cycle + longest_slice);
}

}  // namespace

TunedCore::TunedCore(const RomWords& rom) : cache_(std::make_unique<TraceCache>(rom)) {}

TunedCore::~TunedCore() = default;

void TunedCore::run(CpuState& state, KeyProgress& progress, Job& job) const {
    Run run{state, progress, job, *cache_, deadline_for(progress, job.end)};
    // A debugger can hold a key down, or let it go, at a time when the protocol does not.
    if (progress.cycle >= run.deadline || state.key_down != (progress.phase == KeyPhase::holding)) {
        return;
    }

    run.next = cache_->trace_for(context_of(state, progress.phase, progress.clear_tests));
    run.control = control_of(state);
    do {
        const Control cycles_left = static_cast<Control>(run.deadline - progress.cycle) << cycle_shift;
        run.next->handler(run.next, state.a, state.b, state.c, (run.control & all_flags) - cycles_left, run);
        progress.cycle = run.cycle(run.control);
        progress.phase = context_of(run.next).phase();
        run.deadline = deadline_for(progress, job.end);
    } while (run.end == Run::End::deadline && progress.cycle < run.deadline);

    const Context context = context_of(run.next);
    enter(context, state);
    set_control(run.control, state);
    progress.clear_tests = context.clear_tests();
    if (run.end == Run::End::ready) {
        state.key_down = false;
        progress.phase = KeyPhase::ready;
    }
}

}  // namespace wordtime
