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
    Lowering(Workspace& workspace, Code& code, const NodeSet& reached)
        : workspace_(workspace), code_(code), uses_(code.links.size()) {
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
        std::vector<int> usable;
        for (int link = 0; link < count_of(code_.links); ++link) {
            if (check_counts(link) && check_body(link)) {
                usable.push_back(link);
            }
        }
        for (const int link : usable) {
            lower(link);
        }
    }

private:
    Node& node(int index) { return at(code_.nodes, index); }

    bool complain(int statement, const std::string& message, const std::string& remedy) {
        workspace_.report(at(workspace_.statements, statement), SourceError({}, message, remedy));
        return false;
    }

    bool check_counts(int index) {
        const Link& link = at(code_.links, index);
        const Uses& uses = at(uses_, index);
        if (uses.calls.empty()) {
            return !uses.returns.empty() &&
                   complain(node(uses.returns.front()).statement,
                            fmt::format("this is reached, but never through 'call {}'", link.name),
                            "enter the routine with 'call', or end it with 'go to'");
        }
        if (uses.returns.empty()) {
            return complain(node(uses.calls.front()).statement, fmt::format("'{}' never returns", link.name),
                            fmt::format("end it with 'return from {}', or enter it with 'go to'", link.name));
        }
        const std::size_t most = std::size_t{1} << link.bits.size();
        return uses.calls.size() <= most ||
               complain(link.statement,
                        fmt::format("'{}' is called from {} places, but its bits tell only {} apart", link.name,
                                    uses.calls.size(), most),
                        "give this '.link' another status bit");
    }

    /// How many of a link's bits its calls need. No more are used.
    [[nodiscard]] std::vector<int> bits_in_use(int index) const {
        const std::vector<int>& bits = at(code_.links, index).bits;
        const std::size_t calls = at(uses_, index).calls.size();
        const std::size_t count = calls == 0 ? 0 : std::min(bits.size(), calls - 1);
        return {bits.data(), bits.data() + count};
    }

    /// Nothing that runs between the call and its return may change the bits.
    bool check_body(int index) {
        const Link& link = at(code_.links, index);
        const std::vector<int> bits = bits_in_use(index);
        std::vector<int> body = nodes_from(link.entry, index);
        NodeSet entered(code_.nodes.size());
        for (std::size_t done = 0; done < body.size(); ++done) {
            const Node& step = node(body[done]);
            const std::vector<int> set = step.kind == Node::Kind::call ? bits_in_use(step.link) : std::vector<int>{};
            const unsigned written = writes(decode(step.word), 0).status;
            for (const int bit : bits) {
                if ((written >> bit & 1U) != 0 || std::find(set.begin(), set.end(), bit) != set.end()) {
                    return complain(step.statement,
                                    fmt::format("this changes S{}, which holds the way back from '{}'", bit, link.name),
                                    fmt::format("give '.link {}' a bit that nothing inside it uses", link.name));
                }
            }
            if ((step.kind == Node::Kind::call || step.kind == Node::Kind::jsb) && !at(entered, step.target)) {
                at(entered, step.target) = 1;
                const std::vector<int> inner = nodes_from(step.target, step.link);
                body.insert(body.end(), inner.begin(), inner.end());
            }
        }
        return true;
    }

    /// The nodes between a routine's entry and its return: a plain one if `link` is `none`.
    std::vector<int> nodes_from(int entry, int link) {
        if (budget_ < 0) {
            return {};
        }
        budget_ -= count_of(code_.nodes);
        const Node::Kind end = link == none ? Node::Kind::return_from_jsb : Node::Kind::return_from_call;
        if (!leading_.contains(link)) {
            leading_[link] = leading_to(code_, [&](const Node& last) { return last.kind == end && last.link == link; },
                                        {.past_calls = true});
        }
        const NodeSet ahead = reachable_from(code_, {entry}, {.past_calls = true});
        const NodeSet& leading = leading_[link];
        std::vector<int> between;
        for (int index = 0; index < count_of(ahead); ++index) {
            if (at(ahead, index) && at(leading, index)) {
                between.push_back(index);
            }
        }
        return between;
    }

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

    Workspace& workspace_;
    Code& code_;
    std::vector<Uses> uses_;
    std::map<int, NodeSet> leading_;
    /// Bounds the search for changed bits in a source that is far too big to fit anyway.
    long budget_ = 20'000'000;
};

}  // namespace

void lower_second_level(Workspace& workspace, Code& code, const NodeSet& reached) {
    Lowering(workspace, code, reached).run();
}

}  // namespace wordtime::assembler
