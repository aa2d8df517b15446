#include "emulator/debug/call_stack.h"

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::debug {
namespace {

/// The most words that the linker puts between the start of a far call and its `jsb`.
constexpr Cycles longest_approach = 8;

}  // namespace

std::optional<Cycles> CallStack::follow(const CodeMap& code, Cycles cycle, Address from, Address to) {
    if (code.begins_instruction(from)) {
        previous_ = from;
    }
    if (const CallSite* const site = code.call_starting_at(from)) {
        // A routine has one link, so an earlier call of it has left by a jump and cannot return.
        std::erase_if(calls_, [site](const Call& call) { return call.source && call.source->callee == site->callee; });
        calls_.push_back({.began = cycle, .site = from, .source = site});
    }

    const Op op = decode(code.word(from)).op;
    if (op == Op::jsb) {
        follow_jsb(code, cycle, from, to);
    } else if (op == Op::keys_to_rom_address) {
        calls_.clear();
    }

    for (std::size_t depth = calls_.size(); depth-- > 0;) {
        const Call call = calls_[depth];
        if (call.source ? to == call.source->resumes_at : op == Op::return_from_jsb) {
            calls_.resize(depth);
            previous_ = call.site;
            return call.began;
        }
    }
    // Behind a delayed select, the next word does not lead where it seems to.
    if (op != Op::delayed_select_rom && op != Op::delayed_select_group && !code.can_return(to)) {
        std::erase_if(calls_, [](const Call& call) { return call.by_jsb; });
    }
    return std::nullopt;
}

void CallStack::follow_jsb(const CodeMap& code, Cycles cycle, Address from, Address to) {
    // There is one return address, and this overwrites it.
    std::erase_if(calls_, [](const Call& call) { return call.by_jsb; });

    // A `jsb` that begins no call of its own belongs to the far call that has just jumped to it.
    const bool announced = !calls_.empty() && cycle - calls_.back().began <= longest_approach && code.origin(from);
    if (!announced) {
        calls_.push_back({.began = cycle, .site = from});
    }
    calls_.back().by_jsb = true;
    calls_.back().entry = to;
}

std::string callee_name(const Call& call, const CodeMap& code) {
    if (call.source) {
        return call.source->callee;
    }
    const Label* const label = code.label(call.entry);
    return label ? label->name : "sub_" + octal_address(call.entry);
}

}  // namespace wordtime::debug
