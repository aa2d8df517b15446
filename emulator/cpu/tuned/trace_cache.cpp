#include "emulator/cpu/tuned/trace_cache.h"

#include "emulator/cpu/address.h"
#include "emulator/cpu/tuned/handlers.h"
#include "emulator/cpu/tuned/translator.h"

namespace wordtime::tuned {

const MicroOp* TraceCache::link_edge(const MicroOp& stub) {
    return link(stub.target->target, std::bit_cast<Context>(stub.context_key));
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
        const Translation translation = translate(rom_, context);
        ops = translation.ops;
        choose_handlers(ops, translation.actions);
        for (auto [index, destination] : translation.exits) {
            MicroOp& op = ops[index];
            const Kind kind = translation.actions[index].kind;
            if (kind == Kind::jump_to_return || kind == Kind::jump_to_key) {
                destination.pc = with_word_address(destination.pc, 0);
                op.table = &tables_.try_emplace(destination.as_key(), JumpTable{destination}).first->second;
            } else {
                op.target = &stubs_.emplace_back(
                    MicroOp{.handler = stub_handler, .context_key = destination.as_key(), .target = &op});
            }
        }
    }
    return &ops[1];
}

}  // namespace wordtime::tuned
