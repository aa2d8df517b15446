// What carries out micro-operations. Each handler ends by calling the next, which compilers turn into a jump, so A, B,
// C and the control word stay in the host's registers as arguments.
#pragma once

#include <span>

#include "emulator/cpu/tuned/trace_cache.h"
#include "emulator/cpu/tuned/tuned_core.h"

namespace wordtime::tuned {

/// All that handlers need beyond their arguments.
struct Run {
    CpuState& state;
    KeyProgress& progress;
    TunedCore::Job& job;
    TraceCache& cache;
    /// No trace starts at or after this cycle.
    Cycles deadline = 0;

    // Set when the handlers return, as are A, B and C in the state.
    const MicroOp* next = nullptr;
    Control control = 0;
    enum class End : std::uint8_t { deadline, ready, illegal_word } end = End::deadline;

    Cycles cycle(Control at) const { return deadline + static_cast<Cycles>(at >> cycle_shift); }
};

/// An edge leads to a stub until it is first taken. This links the edge to its trace, and goes on there.
void stub_handler(const MicroOp* stub, Register a, Register b, Register c, Control control, Run& run);

/// Gives each micro-operation of a trace its handler, which may carry out the one after it as well.
void choose_handlers(std::span<MicroOp> ops, std::span<const Action> actions);

}  // namespace wordtime::tuned
