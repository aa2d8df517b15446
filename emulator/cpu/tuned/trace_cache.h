// The traces of one ROM, each translated when it is first needed. Threads share it, and lock only to translate.
#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <mutex>
#include <unordered_map>
#include <vector>

#include "emulator/cpu/tuned/micro_ops.h"

namespace wordtime::tuned {

/// Reads a link that another thread may be filling in.
inline const MicroOp* load_link(const MicroOp*& link) { return std::atomic_ref(link).load(std::memory_order_acquire); }

class TraceCache {
public:
    /// The words must outlive the cache, unchanged.
    explicit TraceCache(const RomWords& rom) : rom_(rom) {}

    const MicroOp* trace_for(const Context& context) {
        const MicroOp*& slot = recent_[context.as_key() * 0x9E37'79B9'7F4A'7C15 >> 56];
        const MicroOp* const trace = load_link(slot);
        return trace != nullptr && trace[-1].context_key == context.as_key() ? trace : link(slot, context);
    }

    /// Fill in a link that was found to be a stub or null, and return it.
    [[gnu::cold]] const MicroOp* link_edge(const MicroOp& stub);
    [[gnu::cold]] const MicroOp* link_jump(JumpTable& table, std::uint8_t word_address);

private:
    const MicroOp* link(const MicroOp*& slot, const Context& context);
    const MicroOp* find_or_translate(const Context& context);

    const RomWords& rom_;
    /// Spares most calls of trace_for() the lock. Indexed by a hash of the context.
    std::array<const MicroOp*, 256> recent_{};

    std::recursive_mutex mutex_;
    std::unordered_map<std::uint64_t, std::vector<MicroOp>> traces_;
    std::unordered_map<std::uint64_t, JumpTable> tables_;
    std::deque<MicroOp> stubs_;
};

}  // namespace wordtime::tuned
