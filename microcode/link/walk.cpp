#include "microcode/link/walk.h"

#include <numeric>

namespace wordtime::assembler {
namespace {

template <typename Neighbours>
NodeSet flood(std::size_t size, std::vector<int> waiting, const Neighbours& neighbours) {
    NodeSet found(size);
    while (!waiting.empty()) {
        const int node = waiting.back();
        waiting.pop_back();
        if (!at(found, node)) {
            at(found, node) = 1;
            for (const int neighbour : neighbours(node)) {
                waiting.push_back(neighbour);
            }
        }
    }
    return found;
}

}  // namespace

std::vector<int> successors(const Code& code, int node, Ways ways) {
    const Node& from = at(code.nodes, node);
    const bool calls = from.kind == Node::Kind::jsb || from.kind == Node::Kind::call;
    std::vector<int> found;
    if (from.next != none && (ways.past_calls || !calls)) {
        found.push_back(from.next);
    }
    if (from.target != none && (ways.into_calls || !calls)) {
        found.push_back(from.target);
    }
    if (from.table != none && ways.keys) {
        for (const auto& [key, entry] : at(code.tables, from.table).keys) {
            found.push_back(entry.target);
        }
    }
    return found;
}

NodeSet reachable_from(const Code& code, const std::vector<int>& starts, Ways ways) {
    return flood(code.nodes.size(), starts, [&](int node) { return successors(code, node, ways); });
}

NodeSet leading_to(const Code& code, const std::function<bool(const Node&)>& is_end, Ways ways) {
    std::vector<std::vector<int>> predecessors(code.nodes.size());
    std::vector<int> ends;
    for (int node = 0; node < count_of(code.nodes); ++node) {
        for (const int successor : successors(code, node, ways)) {
            at(predecessors, successor).push_back(node);
        }
        if (is_end(at(code.nodes, node))) {
            ends.push_back(node);
        }
    }
    return flood(code.nodes.size(), ends, [&](int node) -> const std::vector<int>& { return at(predecessors, node); });
}

Partition::Partition(int size) : parents_(static_cast<std::size_t>(size)) {
    std::iota(parents_.begin(), parents_.end(), 0);
}

int Partition::find(int member) {
    while (at(parents_, member) != member) {
        at(parents_, member) = at(parents_, at(parents_, member));
        member = at(parents_, member);
    }
    return member;
}

bool Partition::merge(int left, int right) {
    left = find(left);
    right = find(right);
    at(parents_, left) = right;
    return left != right;
}

}  // namespace wordtime::assembler
