#include "microcode/link/call_paths.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

constexpr int p_values = 16;

bool is_call(const Node& node) { return node.kind == Node::Kind::jsb || node.kind == Node::Kind::call; }

bool ends_call(const Node& node) {
    return node.kind == Node::Kind::return_from_jsb || node.kind == Node::Kind::return_from_call;
}

/// What a jump or a call does to status bits and P: nothing.
Instruction plain_instruction(const Node& node) {
    return node.kind == Node::Kind::plain ? decode(node.word) : Instruction{};
}

bool sets_bit(const Node& node, int bit) { return (writes(plain_instruction(node), 0).status >> bit & 1) != 0; }

int p_after(const Node& node, int p) {
    const Instruction instruction = plain_instruction(node);
    const int step = instruction.op == Op::increment_p                                          ? 1
                     : instruction.op == Op::decrement_p || instruction.op == Op::load_constant ? p_values - 1
                                                                                                : 0;
    return instruction.op == Op::set_p ? instruction.operand : p == none ? none : (p + step) % p_values;
}

}  // namespace

CallPaths::CallPaths(const Code& code, std::vector<StatusMask> link_bits)
    : code_(code), link_bits_(std::move(link_bits)) {
    for (int bit = 1; bit < status_bits; ++bit) {
        for (std::size_t value = 0; value < StatusSet().size(); ++value) {
            at(having_, bit)[value] = (value >> (bit - 1) & 1U) != 0;
        }
    }
    find_returning();
    // A host may restore any state, so the zeros of power-on are not relied on.
    reach(none, code.start, number_of({}), StatusSet().set(), none);
    // The earliest first, so that what flows into a visit has mostly arrived when its turn comes.
    while (!waiting_.empty() && complete_) {
        std::pop_heap(waiting_.begin(), waiting_.end(), std::greater());
        const int index = waiting_.back();
        waiting_.pop_back();
        at(is_waiting_, index) = 0;
        advance(index);
    }
}

void CallPaths::find_returning() {
    for (int link = none; link < count_of(code_.links); ++link) {
        const auto is_end = [&](const Node& node) { return ends_call(node) && node.link == link; };
        Ways ways{.into_calls = link != none, .past_calls = true};
        if (link != none) {
            // A routine may wait for a key, and leave it to the key's code to return.
            const NodeSet body = reachable_from(code_, {at(code_.links, link).entry}, ways);
            for (int index = 0; index < count_of(code_.nodes); ++index) {
                ways.keys = ways.keys || (is_end(at(code_.nodes, index)) && !at(body, index));
            }
        }
        returning_.push_back(leading_to(code_, is_end, ways));
    }
}

int CallPaths::open_call(const Visit& visit, int link) const {
    for (const int call : open_calls(visit)) {
        if (at(code_.nodes, call).link == link) {
            return call;
        }
    }
    return none;
}

StatusMask CallPaths::changed_by(const Node& node) const {
    return node.kind == Node::Kind::call ? at(link_bits_, node.link) : writes(plain_instruction(node), 0).status;
}

bool CallPaths::spoils(const Node& node, int link) const {
    return (is_call(node) && node.link == link) || (link != none && (changed_by(node) & at(link_bits_, link)) != 0);
}

StatusSet CallPaths::after(const Node& node, const StatusSet& before) const {
    const Instruction instruction = plain_instruction(node);
    if (instruction.op == Op::clear_status) {
        return {before.any() ? 1U : 0U};
    }
    if ((instruction.op != Op::set_status_bit && instruction.op != Op::clear_status_bit) || instruction.operand == 0) {
        return before;
    }
    const StatusSet& having = having_.at(instruction.operand);
    const std::size_t distance = std::size_t{1} << (instruction.operand - 1U);
    const StatusSet cleared = (before & ~having) | (before & having) >> distance;
    return instruction.op == Op::set_status_bit ? cleared << distance : cleared;
}

StatusSet CallPaths::where(const StatusSet& statuses, const Visit::Step& step) const {
    return step.bit == none ? statuses : statuses & (step.is_set ? at(having_, step.bit) : ~at(having_, step.bit));
}

int CallPaths::number_of(const std::vector<int>& stack) {
    const auto [found, is_new] = stack_numbers_.emplace(stack, count_of(stacks_));
    if (is_new) {
        stacks_.push_back(stack);
    }
    return found->second;
}

void CallPaths::advance(int index) {
    const Node& node = at(code_.nodes, at(visits_, index).node);
    const StatusSet statuses = after(node, at(visits_, index).statuses);
    const int p = p_after(node, at(visits_, index).p);
    int stack = at(visits_, index).stack;
    if (is_call(node) || ends_call(node) || changed_by(node) != 0) {
        std::vector<int> calls = at(stacks_, stack);
        std::erase_if(calls, [&](int call) { return spoils(node, at(code_.nodes, call).link); });
        if (is_call(node)) {
            calls.push_back(at(visits_, index).node);
        } else if (ends_call(node)) {
            const int call = open_call(at(visits_, index), node.link);
            if (call != none) {
                calls.erase(std::find(calls.begin(), calls.end(), call), calls.end());
                reach(index, at(code_.nodes, call).next, number_of(calls), statuses, p);
            }
            return;
        }
        stack = number_of(calls);
    }
    const Op op = plain_instruction(node).op;
    if ((op == Op::if_status_clear || op == Op::if_p_differs) &&
        at(code_.nodes, node.next).kind == Node::Kind::branch) {
        branch_on(index, node, stack);
    } else if (node.kind == Node::Kind::plain) {
        reach(index, node.next, stack, statuses, p);
    } else {
        for (const int successor : successors(code_, at(visits_, index).node, {.into_calls = true, .keys = true})) {
            reach(index, successor, stack, statuses, p);
        }
    }
}

/// Takes a test and the branch after it as one step.
void CallPaths::branch_on(int index, const Node& test, int stack) {
    const Instruction instruction = decode(test.word);
    const Node& branch = at(code_.nodes, test.next);
    const StatusSet statuses = at(visits_, index).statuses;
    const int p = at(visits_, index).p;
    if (instruction.op == Op::if_p_differs) {
        if (p != instruction.operand) {
            reach(index, branch.target, stack, statuses, p);
        }
        if (p == none || p == instruction.operand) {
            reach(index, branch.next, stack, statuses, instruction.operand);
        }
        return;
    }
    const bool wired = instruction.operand == 0 || (code_.switch_bits >> instruction.operand & 1U) != 0;
    for (const bool is_set : {false, true}) {
        const Visit::Step step{.bit = wired ? none : instruction.operand, .is_set = is_set};
        reach(index, is_set ? branch.next : branch.target, stack, where(statuses, step), p, step);
    }
}

void CallPaths::reach(int from, int node, int stack, const StatusSet& statuses, int p, Visit::Step step) {
    if (node == none || statuses.none()) {
        return;
    }
    // Where no open call can end any more, all have been left for good.
    const std::vector<int>& calls = at(stacks_, stack);
    if (std::none_of(calls.begin(), calls.end(),
                     [&](int call) { return at(returning(at(code_.nodes, call).link), node) != 0; })) {
        stack = 0;
    }
    const auto [found, is_new] =
        visit_numbers_.try_emplace(std::int64_t{stack} * count_of(code_.nodes) + node, count_of(visits_));
    step.to = found->second;
    if (is_new) {
        visits_.push_back({.node = node, .stack = stack, .parent = from, .p = p});
        is_waiting_.push_back(0);
        complete_ = visits_.size() <= max_call_visits;
    }
    if (from != none) {
        std::vector<Visit::Step>& steps = at(visits_, from).steps;
        if (std::none_of(steps.begin(), steps.end(), [&](const Visit::Step& known) {
                return known.to == step.to && known.is_set == step.is_set;
            })) {
            steps.push_back(step);
        }
    }
    Visit& visit = at(visits_, step.to);
    const StatusSet joined = visit.statuses | statuses;
    const int joined_p = visit.p == p ? p : none;
    if (joined != visit.statuses || joined_p != visit.p) {
        visit.statuses = joined;
        visit.p = joined_p;
        if (std::exchange(at(is_waiting_, step.to), 1) == 0) {
            waiting_.push_back(step.to);
            std::push_heap(waiting_.begin(), waiting_.end(), std::greater());
        }
    }
}

NodeSet CallPaths::set_within_key(int bit) const {
    std::vector<int> waiting;
    for (int index = 0; index < count_of(visits_); ++index) {
        if (sets_bit(at(code_.nodes, at(visits_, index).node), bit)) {
            waiting.push_back(index);
        }
    }
    NodeSet nodes(code_.nodes.size());
    std::vector<char> seen(visits_.size());
    while (!waiting.empty()) {
        const Visit& visit = at(visits_, waiting.back());
        waiting.pop_back();
        at(nodes, visit.node) = 1;
        for (const Visit::Step& step : visit.steps) {
            if (at(code_.nodes, visit.node).kind != Node::Kind::dispatch && std::exchange(at(seen, step.to), 1) == 0) {
                waiting.push_back(step.to);
            }
        }
    }
    return nodes;
}

CallPaths::StaleTest CallPaths::test_after_call(int link, int bit) const {
    struct Trail {
        int call = none;
        StatusSet statuses;
    };
    // A visit, and whether a later key has been dispatched on the way to it.
    using Place = std::pair<int, bool>;
    std::map<Place, Trail> trails;
    std::vector<Place> waiting;
    const auto spread = [&](const Visit& visit, const Trail& trail, bool in_later_key) {
        const Node& node = at(code_.nodes, visit.node);
        const StatusSet statuses = after(node, trail.statuses);
        for (const Visit::Step& step : visit.steps) {
            const Place place{step.to, in_later_key || node.kind == Node::Kind::dispatch};
            StatusSet& known = trails.try_emplace(place, Trail{trail.call}).first->second.statuses;
            if (const StatusSet joined = known | where(statuses, step); joined != known) {
                known = joined;
                waiting.push_back(place);
            }
        }
    };
    for (const Visit& visit : visits_) {
        if (const Node& node = at(code_.nodes, visit.node); node.kind == Node::Kind::call && node.link == link) {
            spread(visit, {visit.node, visit.statuses}, false);
        }
    }
    // A test that some key sets the bit for is one of a scratch bit. If another key seems to reach it with the bit left
    // over from before, the registers rule that path out, or the fault is not the call's.
    const NodeSet of_scratch = set_within_key(bit);
    std::size_t next = 0;
    while (next < waiting.size()) {  // it grows meanwhile
        const auto [index, in_later_key] = waiting[next++];
        const Visit& visit = at(visits_, index);
        const Node& node = at(code_.nodes, visit.node);
        const Trail trail = trails.at({index, in_later_key});
        if ((reads(plain_instruction(node), 0).status >> bit & 1) != 0 &&
            !(in_later_key && at(of_scratch, visit.node))) {
            return {trail.call, visit.node};
        }
        if (!sets_bit(node, bit)) {
            spread(visit, trail, in_later_key);
        }
    }
    return {};
}

}  // namespace wordtime::assembler
