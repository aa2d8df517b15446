#include "microcode/record/flat_machine.h"

#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/key_protocol.h"
#include "emulator/cpu/step.h"

namespace wordtime::assembler {

bool FlatMachine::is_lost() const { return node_ < 0 || node_ >= count_of(code_.nodes) || steps_ >= answer_limit; }

bool FlatMachine::tests_for_key() const { return at(code_.nodes, node_).word == key_test_word; }

bool FlatMachine::run_until_ready() {
    for (int clear_tests = 0; clear_tests < clear_tests_for_ready;) {
        if (is_lost()) {
            return false;
        }
        const bool tests = tests_for_key();
        step(nullptr);
        clear_tests = !tests ? clear_tests : cpu_.carry ? 0 : clear_tests + 1;
    }
    return true;
}

bool FlatMachine::press(KeyCode key, NodeCounts* counts) {
    cpu_.key = key;
    cpu_.key_down = true;
    steps_ = 0;
    while (!is_lost() && at(code_.nodes, node_).kind != Node::Kind::dispatch && steps_ < key_hold_limit) {
        step(nullptr);
    }
    cpu_.key_down = false;
    const bool dispatched = steps_ < key_hold_limit;
    while (dispatched && !is_lost() && !tests_for_key()) {
        step(counts);
    }
    return run_until_ready();
}

/// Ends the innermost call of this kind, and those inside it. Gives where it resumes.
int FlatMachine::unwind(int link) {
    while (!calls_.empty()) {
        const Node& call = at(code_.nodes, calls_.back());
        calls_.pop_back();
        if (call.link == link) {
            return call.next;
        }
    }
    return none;
}

void FlatMachine::step(NodeCounts* counts) {
    const Node& node = at(code_.nodes, node_);
    const bool taken = node.kind == Node::Kind::branch && !cpu_.carry;
    if (counts != nullptr) {
        ++at(counts->runs, node_);
        at(counts->taken, node_) += taken ? 1 : 0;
    }
    ++steps_;
    execute(cpu_, node.kind == Node::Kind::plain ? node.word : Word{0});
    switch (node.kind) {
        case Node::Kind::jsb:
        case Node::Kind::call:
            // An earlier call of this kind has been left for good.
            std::erase_if(calls_, [&](int open) { return at(code_.nodes, open).link == node.link; });
            calls_.push_back(std::exchange(node_, node.target));
            break;
        case Node::Kind::return_from_jsb:
        case Node::Kind::return_from_call:
            node_ = unwind(node.link);
            break;
        case Node::Kind::dispatch: {
            const KeyTable& table = at(code_.tables, node.table);
            node_ = (table.keys.contains(cpu_.key) ? table.keys.at(cpu_.key) : table.otherwise).target;
            break;
        }
        default:
            node_ = taken || node.kind == Node::Kind::jump ? node.target : node.next;
    }
}

}  // namespace wordtime::assembler
