#include "emulator/cpu/tuned/trace_cache.h"

#include "emulator/cpu/address.h"
#include "emulator/cpu/tuned/translator.h"

namespace wordtime::tuned {

const MicroOp* TraceCache::link_edge(const MicroOp& op) {
    const std::scoped_lock lock(mutex_);
    return link(op.target, destinations_.at(&op));
}

const MicroOp* TraceCache::link_jump(JumpTable& table, std::uint8_t word_address) {
    Context context = table.context;
    context.pc = with_word_address(context.pc, word_address);
    return link(table.targets[word_address], context);
}

const MicroOp* TraceCache::link(const MicroOp*& slot, const Context& context) {
    const std::scoped_lock lock(mutex_);
    const MicroOp* const trace = find_or_translate(context);
    std::atomic_ref(slot).store(trace, std::memory_order_release);
    return trace;
}

const MicroOp* TraceCache::find_or_translate(const Context& context) {
    std::vector<MicroOp>& ops = traces_[context.as_key()];
    if (ops.empty()) {
        Translation translation = translate(rom_, context);
        ops = std::move(translation.ops);
        for (auto [index, destination] : translation.exits) {
            MicroOp& op = ops[index];
            if (op.action == Action::jump_to_return || op.action == Action::jump_to_key) {
                destination.pc = with_word_address(destination.pc, 0);
                op.table = &tables_.try_emplace(destination.as_key(), JumpTable{destination}).first->second;
            } else {
                destinations_.emplace(&op, destination);
            }
        }
    }
    return &ops[1];
}

}  // namespace wordtime::tuned
