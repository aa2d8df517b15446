#include "microcode/link/second_level.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::assembler {
namespace {

Word status_word(Op op, int bit) { return encode({op, static_cast<std::uint8_t>(bit)}); }

/// The calls and returns of one link, the hottest first.
struct Uses {
    std::vector<int> calls;
    std::vector<int> returns;
};

class Lowering {
public:
    Lowering(Code& code, const NodeSet& reached) : code_(code), uses_(code.links.size()) {
        std::vector<int> order;
        for (int index = 0; index < count_of(code.nodes); ++index) {
            if (at(reached, index) && node(index).link != none) {
                order.push_back(index);
            }
        }
        std::stable_sort(order.begin(), order.end(),
                         [&](int left, int right) { return node(left).weight > node(right).weight; });
        for (const int index : order) {
            Uses& uses = at(uses_, node(index).link);
            (node(index).kind == Node::Kind::call ? uses.calls : uses.returns).push_back(index);
        }
    }

    void run() {
        for (int link = 0; link < count_of(code_.links); ++link) {
            if (!at(uses_, link).calls.empty()) {
                lower(link);
            }
        }
    }

private:
    Node& node(int index) { return at(code_.nodes, index); }

    int append(Node added) {
        code_.nodes.push_back(std::move(added));
        return count_of(code_.nodes) - 1;
    }

    /// Puts the last of a run of appended nodes in the place of a written one.
    void replace(int index, Node first) {
        first.generated.clear();
        first.statement = node(index).statement;
        node(index) = std::move(first);
    }

    void lower(int index) {
        const Uses& uses = at(uses_, index);
        const int first = uses.returns.front();
        for (const int other : uses.returns) {
            node(other).kind = Node::Kind::jump;
            node(other).target = first;
            node(other).promised = true;
        }
        const int tests = decide(index, uses.calls, {}, first);
        if (uses.calls.size() == 1) {
            node(first).target = tests;
        } else {
            replace(first, node(tests));
        }
        for (const int written : uses.calls) {
            clear_carry_before(written);
        }
        for (const int written : uses.returns) {
            clear_carry_before(written);
        }
    }

    /// A call or a return that has become a bare jump would be skipped after a carry.
    void clear_carry_before(int index) {
        if (node(index).kind != Node::Kind::jump || index == 0 || node(index - 1).next != index ||
            node(index - 1).kind != Node::Kind::plain || !can_set_carry(node(index - 1).word)) {
            return;
        }
        Node jump = node(index);
        jump.generated = "jump once carry is clear";
        jump.resumes = none;
        const int moved = append(jump);
        Node& pause = node(index);
        pause.kind = Node::Kind::plain;
        pause.word = encode({Op::no_operation, 0});
        pause.target = none;
        pause.next = moved;
    }

    /// Tells these calls apart, by the bits after those that `settings` has set. Gives the node to go to.
    /// A hot call gets a short code, which is quick both to set and to test.
    int decide(int index, std::span<const int> calls, std::vector<Word> settings, int written_return) {
        const Link& link = at(code_.links, index);
        if (calls.size() == 1) {
            return lower_call(link, calls.front(), settings);
        }
        const int bit = link.bits[settings.size()];
        const std::size_t room = std::size_t{1} << (link.bits.size() - settings.size() - 1);
        long total = 0;
        for (const int call : calls) {
            total += node(call).weight + 1;
        }
        std::size_t split = 0;
        for (long sum = 0;
             split + 1 < calls.size() && split < room && (2 * sum < total || calls.size() - split > room);) {
            sum += node(calls[split++]).weight + 1;
        }

        const Node model{
            .weight = static_cast<int>(std::min<long>(total - std::ssize(calls), node(written_return).weight)),
            .statement = node(written_return).statement,
            .generated = fmt::format("return from {}", link.name)};
        Node branch = model;
        branch.kind = Node::Kind::branch;
        branch.word = encode({Op::go_to, 0});
        settings.push_back(status_word(Op::clear_status_bit, bit));
        branch.target = decide(index, calls.first(split), settings, written_return);
        Node otherwise = model;
        otherwise.kind = Node::Kind::jump;
        settings.back() = status_word(Op::set_status_bit, bit);
        otherwise.target = decide(index, calls.subspan(split), settings, written_return);
        branch.next = append(otherwise);
        Node test = model;
        test.word = status_word(Op::if_status_clear, bit);
        test.next = append(branch);
        return append(test);
    }

    /// Gives the node where the call resumes.
    int lower_call(const Link& link, int index, const std::vector<Word>& settings) {
        const Node call = node(index);
        Node step{.kind = Node::Kind::jump,
                  .target = link.entry,
                  .weight = call.weight,
                  .statement = call.statement,
                  .generated = fmt::format("call {}", link.name)};
        for (const Word setting : settings) {
            step.next = append(step);
            step.kind = Node::Kind::plain;
            step.word = setting;
            step.target = none;
        }
        step.resumes = call.next;
        step.callee = link.name;
        replace(index, step);
        return call.next;
    }

    Code& code_;
    std::vector<Uses> uses_;
};

}  // namespace

void lower_second_level(Code& code, const NodeSet& reached) { Lowering(code, reached).run(); }

}  // namespace wordtime::assembler
