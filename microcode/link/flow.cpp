#include "microcode/link/flow.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/keyboard.h"
#include "microcode/link/call_checks.h"
#include "microcode/link/second_level.h"

namespace wordtime::assembler {
namespace {

constexpr Ways every_way{.into_calls = true, .past_calls = true, .keys = true};

bool is_return(const Node& node) { return node.kind == Node::Kind::return_from_jsb; }

class Follower {
public:
    Follower(Workspace& workspace, Code& code) : workspace_(workspace), code_(code) {}

    Flow run() {
        close_the_end();
        complete_key_tables();
        const NodeSet as_written = reachable_from(code_, {code_.start}, every_way);
        check_calls(workspace_, code_, as_written);
        if (workspace_.diagnostics.empty()) {
            lower_second_level(code_, as_written);
        }
        add_start();

        returns_ = leading_to(code_, is_return, {});
        for (Node& node : code_.nodes) {
            if (node.kind == Node::Kind::jsb && !at(returns_, node.target)) {
                node.next = none;
            }
        }
        flow_.reached = reachable_from(code_, {code_.start}, every_way);
        if (at(flow_.reached, end_)) {
            complain(at(code_.nodes, end_), "execution runs off the end of the code after this",
                     "end with 'go to', 'return' or 'dispatch'");
        }
        check_key_tables();
        find_anchors();
        return std::move(flow_);
    }

private:
    void complain(const Node& node, const std::string& message, const std::string& remedy) {
        workspace_.report(at(workspace_.statements, node.statement), SourceError({}, message, remedy));
    }

    /// Gives the last word a successor, which must never be reached.
    void close_the_end() {
        end_ = count_of(code_.nodes);
        code_.nodes.push_back({.statement = code_.nodes.back().statement, .generated = "the end"});
    }

    void add_start() {
        const Node& first = at(code_.nodes, code_.start);
        code_.nodes.push_back({.kind = Node::Kind::jump,
                               .target = code_.start,
                               .weight = 0,
                               .statement = code_.start_statement != none ? code_.start_statement : first.statement,
                               .generated = "power-on"});
        code_.start = count_of(code_.nodes) - 1;
    }

    void complete_key_tables() {
        for (KeyTable& table : code_.tables) {
            for (const KeyCode key : keyboard_codes) {
                if (table.otherwise.target != none) {
                    table.keys.emplace(key, table.otherwise);
                }
            }
        }
    }

    void check_key_tables() {
        std::vector<int> dispatches(code_.tables.size(), none);
        for (int index = count_of(code_.nodes) - 1; index >= 0; --index) {
            if (at(code_.nodes, index).table != none) {
                at(dispatches, at(code_.nodes, index).table) = index;
            }
        }
        for (int index = 0; index < count_of(code_.tables); ++index) {
            const KeyTable& table = at(code_.tables, index);
            std::vector<std::string> missing;
            for (const KeyCode key : keyboard_codes) {
                if (!table.keys.contains(key)) {
                    missing.push_back(fmt::format("@{:02o}", key));
                }
            }
            if (at(dispatches, index) == none && !table.keys.empty()) {
                workspace_.report(at(workspace_.statements, table.keys.begin()->second.statement),
                                  SourceError({}, fmt::format("nothing dispatches the keys of plane '{}'", table.plane),
                                              fmt::format("add 'dispatch {}' to the key loop", table.plane)));
            } else if (at(dispatches, index) != none && !missing.empty()) {
                complain(at(code_.nodes, at(dispatches, index)),
                         fmt::format("plane '{}' has no '.key' for {}", table.plane,
                                     missing.size() > 6 ? fmt::format("{} keys", missing.size())
                                                        : fmt::format("{}", fmt::join(missing, ", "))),
                         fmt::format("say where such keys go with '.otherwise {}, LABEL'", table.plane));
            }
        }
    }

    void find_anchors() {
        std::vector<int> entries;
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            if (at(flow_.reached, index) && at(code_.nodes, index).kind == Node::Kind::jsb) {
                entries.push_back(at(code_.nodes, index).target);
            }
        }
        const NodeSet called = reachable_from(code_, entries, {.past_calls = true});
        const int size = count_of(code_.nodes);
        Partition classes(size);
        for (int index = 0; index < size; ++index) {
            for (const int successor : successors(code_, index, {})) {
                if (at(called, index) && at(returns_, successor)) {
                    classes.merge(index, successor);
                }
            }
        }
        std::vector<int> hottest(code_.nodes.size(), none);
        for (int index = 0; index < size; ++index) {
            int& anchor = at(hottest, classes.find(index));
            const Node& node = at(code_.nodes, index);
            if (is_return(node) && (anchor == none || node.weight > at(code_.nodes, anchor).weight)) {
                anchor = index;
            }
        }
        flow_.anchors.assign(code_.nodes.size(), none);
        for (int index = 0; index < size; ++index) {
            const Node& node = at(code_.nodes, index);
            if (is_return(node) || (node.kind == Node::Kind::jsb && node.next != none)) {
                at(flow_.anchors, index) = at(hottest, classes.find(is_return(node) ? index : node.target));
            }
        }
    }

    Workspace& workspace_;
    Code& code_;
    Flow flow_;
    NodeSet returns_;  ///< the nodes that lead to a `return`, with no `jsb` on the way
    int end_ = none;
};

}  // namespace

void check_carries(Workspace& workspace, const Code& code) {
    for (int index = 0; index < count_of(code.nodes); ++index) {
        const Node& node = at(code.nodes, index);
        if (index > 0 && at(code.nodes, index - 1).faulty) {
            continue;
        }
        const Instruction before = decode(index > 0 ? at(code.nodes, index - 1).word : Word{0});
        const CarryEffect carry = before.spec().carry;
        const bool plain_jump = node.kind == Node::Kind::jump && !node.promised;
        SourceError error;
        if (node.kind == Node::Kind::branch && carry == CarryEffect::never) {
            error.message = "this branch is always taken: the word before it never sets carry";
            error.remedy = "put it right after the test or the arithmetic, or write 'go to' if that is meant";
        } else if (plain_jump && carry == CarryEffect::test) {
            error.message = fmt::format("this 'go to' is skipped when '{}' is false and sets carry", mnemonic(before));
            error.remedy = "write 'then go to' if that is meant";
        } else if (plain_jump && carry == CarryEffect::arithmetic) {
            error.message = fmt::format("this 'go to' is skipped when '{}' before it sets carry", mnemonic(before));
            error.remedy = "write 'if no carry go to' if that is meant, or 'always go to' if no carry can come";
        } else if (node.promised && before.op == Op::complement_c) {
            error.message = fmt::format("this 'always go to' is never taken: '{}' always sets carry", mnemonic(before));
            error.remedy = "put another instruction between the two; any that leaves carry clear will do";
        } else {
            continue;
        }
        workspace.report(at(workspace.statements, node.statement), error);
    }
}

Flow follow_flow(Workspace& workspace, Code& code) { return Follower(workspace, code).run(); }

}  // namespace wordtime::assembler
