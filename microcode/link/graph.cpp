#include "microcode/link/graph.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::assembler {
namespace {

/// Straight code can be cut this often, so that pages can be filled to the brim.
constexpr int longest_block = 6;

class Builder {
public:
    Builder(const Code& code, const Flow& flow)
        : code_(code),
          flow_(flow),
          before_(code.nodes.size(), none),
          after_(code.nodes.size(), none),
          is_target_(code.nodes.size()),
          block_of_(code.nodes.size(), none) {}

    Graph run() {
        graph_.first_table_target = count_of(code_.nodes);
        graph_.targets = count_of(code_.nodes) + count_of(code_.tables);
        join_falls();
        join_jumps();
        cut_chain(code_.start);
        for (const int index : reached_) {
            if (at(before_, index) == none && index != code_.start) {
                cut_chain(index);
            }
        }
        add_tables();
        for (int block = 0; block < count_of(graph_.blocks); ++block) {
            connect(block);
            graph_.least_words += at(graph_.blocks, block).words;
        }
        return std::move(graph_);
    }

private:
    [[nodiscard]] const Node& node(int index) const { return at(code_.nodes, index); }

    void join(int first, int second) {
        at(after_, first) = second;
        at(before_, second) = first;
        chains_.merge(first, second);
    }

    void join_falls() {
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            if (!at(flow_.reached, index)) {
                continue;
            }
            reached_.push_back(index);
            if (node(index).next != none) {
                join(index, node(index).next);
            }
            for (const int successor : successors(code_, index, {.into_calls = true, .keys = true})) {
                if (successor != node(index).next) {
                    at(is_target_, successor) = 1;
                }
            }
        }
    }

    /// Lays code that nothing falls into behind the hottest jump to it, which then needs no word.
    void join_jumps() {
        std::vector<std::tuple<bool, int, int, int>> jumps;
        for (const int index : reached_) {
            const Node& jump = node(index);
            if (may_fall_instead(code_, jump)) {
                jumps.emplace_back(index != code_.start, -weight(index, jump.target), std::abs(jump.target - index),
                                   index);
            }
        }
        std::sort(jumps.begin(), jumps.end());
        for (const auto& [later, coldness, distance, index] : jumps) {
            const int target = node(index).target;
            if (at(before_, target) == none && chains_.find(index) != chains_.find(target)) {
                join(index, target);
            }
        }
    }

    /// How often control goes from one node to another: at most as often as either runs.
    [[nodiscard]] int weight(int from, int to) const {
        const Node& start = node(from);
        const int leaving = start.taken == none  ? start.weight
                            : to == start.target ? start.taken
                                                 : start.weight - start.taken;
        return std::min(leaving, node(to).weight);
    }

    [[nodiscard]] bool begins_block(int index) const {
        const int before = at(before_, index);
        const Node::Kind kind = node(index).kind;
        if (before == none || node(before).kind == Node::Kind::jump) {
            return true;
        }
        if (kind == Node::Kind::branch) {
            return false;
        }
        if (kind == Node::Kind::jump) {
            return at(is_target_, index) != 0;
        }
        return at(is_target_, index) || kind == Node::Kind::jsb || node(before).kind == Node::Kind::jsb ||
               node(before).kind == Node::Kind::branch || node(before).weight != node(index).weight ||
               count_of(graph_.blocks.back().nodes) >= longest_block;
    }

    void cut_chain(int first) {
        for (int index = first; index != none; index = at(after_, index)) {
            if (begins_block(index)) {
                graph_.blocks.emplace_back();
            }
            graph_.blocks.back().nodes.push_back(index);
            at(block_of_, index) = count_of(graph_.blocks) - 1;
        }
    }

    void add_tables() {
        for (const int index : reached_) {
            const int table = node(index).table;
            if (table != none && table_blocks_.emplace(table, count_of(graph_.blocks)).second) {
                graph_.blocks.push_back({.words = key_table_words, .table = table});
            }
        }
    }

    int add_edge(Edge edge) {
        const int table = edge.target - graph_.first_table_target;
        edge.to = table >= 0 ? table_blocks_.at(table) : at(block_of_, edge.target);
        if (edge.from != edge.to) {
            at(graph_.blocks, edge.from).edges.push_back(count_of(graph_.edges));
            at(graph_.blocks, edge.to).edges.push_back(count_of(graph_.edges));
        }
        graph_.edges.push_back(edge);
        return count_of(graph_.edges) - 1;
    }

    void connect_table(int block) {
        const KeyTable& table = at(code_.tables, at(graph_.blocks, block).table);
        for (const auto& [key, entry] : table.keys) {
            const bool wide = !table.keys.contains(static_cast<KeyCode>(key + 1));
            add_edge({.kind = wide ? Edge::Kind::wide_key : Edge::Kind::branch,
                      .from = block,
                      .target = entry.target,
                      .weight = node(entry.target).weight,
                      .node = key});
        }
    }

    void connect(int index) {
        Block& block = at(graph_.blocks, index);
        if (block.table != none) {
            connect_table(index);
            return;
        }
        block.words = count_of(block.nodes);
        for (const int member : block.nodes) {
            const Node& from = node(member);
            if (from.kind == Node::Kind::branch || from.kind == Node::Kind::jsb) {
                add_edge({.kind = from.kind == Node::Kind::jsb ? Edge::Kind::jsb : Edge::Kind::branch,
                          .from = index,
                          .target = from.target,
                          .weight = weight(member, from.target),
                          .node = member});
            }
            if (from.kind == Node::Kind::jsb && from.next != none) {
                block.leader = at(block_of_, at(flow_.anchors, member));
                at(graph_.blocks, block.leader).followers.push_back(index);
            }
        }
        connect_exit(index);
    }

    /// Whether carry may be set when this node is reached.
    [[nodiscard]] bool follows_carry(int index) const {
        int before = at(before_, index);
        while (before != none && node(before).kind == Node::Kind::jump) {
            before = at(before_, before);
        }
        return before != none && can_set_carry(node(before).word);
    }

    void connect_exit(int index) {
        Block& block = at(graph_.blocks, index);
        const int last = block.nodes.back();
        const Node& from = node(last);
        Edge edge{.kind = Edge::Kind::jump, .may_borrow = !follows_carry(last), .from = index, .node = last};
        if (from.kind == Node::Kind::dispatch) {
            // The cycles before `keys -> rom address` are spent while the key is still going down.
            edge.target = graph_.first_table_target + from.table;
        } else if (from.kind == Node::Kind::return_from_jsb) {
            edge.kind = Edge::Kind::back;
            edge.target = at(flow_.anchors, last);
            edge.weight = from.weight;
        } else if (from.kind == Node::Kind::jump) {
            edge.kind = at(after_, last) != none ? Edge::Kind::fall : Edge::Kind::jump;
            edge.target = from.target;
            edge.weight = weight(last, from.target);
            edge.may_lend = from.resumes == none;
            block.words -= edge.kind == Edge::Kind::fall ? 1 : 0;
        } else if (from.next != none) {
            edge.kind = Edge::Kind::fall;
            edge.target = from.next;
            edge.weight = weight(last, from.next);
            edge.may_borrow = !can_set_carry(from.word);
        } else {
            return;
        }
        edge.may_borrow = edge.may_borrow && edge.may_lend;
        block.exit = add_edge(edge);
    }

    const Code& code_;
    const Flow& flow_;
    Graph graph_;
    std::vector<int> reached_;
    std::vector<int> before_;  ///< the neighbours of each node in its chain
    std::vector<int> after_;
    NodeSet is_target_;
    std::vector<int> block_of_;
    std::map<int, int> table_blocks_;
    Partition chains_{count_of(code_.nodes)};
};

}  // namespace

Graph build_graph(const Code& code, const Flow& flow) { return Builder(code, flow).run(); }

}  // namespace wordtime::assembler
