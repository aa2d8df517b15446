// The word core tuned for speed. It does what step() and the key protocol do, with the same states and counts.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>

#include "emulator/cpu/key_protocol.h"
#include "emulator/cpu/state.h"

namespace wordtime {

namespace tuned {
class TraceCache;
}

/// Threads may share one.
class TunedCore {
public:
    struct Job {
        /// To press in turn, each when the ROM is ready. The core removes those that went down.
        std::span<const KeyCode> keys;
        /// Where the next key to finish goes; advanced by the core. Needs room for `keys` and the key in hand.
        KeyResult* results = nullptr;
        /// No further key goes down while one of these status bits is set.
        std::uint16_t stop_status = 0;
        /// The cycle not to pass.
        Cycles end = std::numeric_limits<Cycles>::max();
    };

    /// The words must outlive the core, unchanged.
    explicit TunedCore(const RomWords& rom);
    ~TunedCore();
    TunedCore(const TunedCore&) = delete;
    TunedCore& operator=(const TunedCore&) = delete;

    /// Runs from any phase but `ready` until the ROM is ready with no key left to press. It leaves the rare cases to
    /// single steps: it stops at an illegal word, and a little short of the job's end and of the protocol's limits.
    void run(CpuState& state, KeyProgress& progress, Job& job) const;

private:
    std::unique_ptr<tuned::TraceCache> cache_;
};

}  // namespace wordtime
