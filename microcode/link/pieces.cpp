#include "microcode/link/pieces.h"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/link/route.h"

namespace wordtime::assembler {
namespace {

/// The far jump to one target that a page's branches, cold jumps and gate users share.
struct Slot {
    int lender = none;  ///< the edge that has it in line; `none` for a stub
    int user = none;    ///< an edge that goes through it
    int weight = 0;     ///< of all that do
    PieceOffset spot;
};

/// A jump whose target may not have been written yet.
struct Fixup {
    PieceOffset jump;
    int target = none;
    int via_page = none;  ///< the page of the slot that it goes to, if it does not go straight to the target
};

class Maker {
public:
    Maker(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement)
        : workspace_(workspace),
          code_(code),
          graph_(graph),
          placement_(placement),
          side_edges_(code.nodes.size(), none) {
        made_.nodes.resize(code.nodes.size());
        for (const CodeLabel& label : code.labels) {
            names_.emplace(label.node, label.name);
        }
    }

    Pieces run() {
        plan();
        for (int index = 0; index < count_of(graph_.blocks); ++index) {
            if (at(graph_.blocks, index).table != none) {
                write_table(index);
                continue;
            }
            if (index == 0 || !graph_.falls_on(index - 1) || page_of(index - 1) != page_of(index)) {
                made_.pieces.push_back({.page = page_of(index), .address = index == 0 ? 0 : none});
            }
            write_block(at(graph_.blocks, index));
        }
        write_stubs();
        for (const Fixup& fixup : fixups_) {
            at(at(made_.pieces, fixup.jump.piece).words, fixup.jump.offset).target =
                fixup.via_page == none ? at(made_.nodes, fixup.target) : slots_.at({fixup.via_page, fixup.target}).spot;
        }
        return std::move(made_);
    }

private:
    [[nodiscard]] int page_of(int block) const { return at(placement_.pages, block); }
    [[nodiscard]] bool is_far(const Edge& edge) const { return page_of(edge.from) != page_of(edge.to); }
    [[nodiscard]] bool is_table(int target) const { return target >= graph_.first_table_target; }
    [[nodiscard]] bool is_borrower(const Edge& edge) const { return borrows(edge, placement_.word_cost); }
    Piece& piece() { return made_.pieces.back(); }
    PieceOffset here() { return {count_of(made_.pieces) - 1, piece().size()}; }

    void plan() {
        for (int index = 0; index < count_of(graph_.edges); ++index) {
            const Edge& edge = at(graph_.edges, index);
            const Block& from = at(graph_.blocks, edge.from);
            if (from.table == none && index != from.exit) {
                at(side_edges_, edge.node) = index;
            }
            if (!is_far(edge)) {
                continue;
            }
            if (needs_gate(page_of(edge.from), page_of(edge.to))) {
                use(slots_[{gate_page(page_of(edge.from), page_of(edge.to)), edge.target}], index);
            }
            if (edge.kind == Edge::Kind::jsb || !edge.may_lend) {
                continue;
            }
            Slot& slot = slots_[{page_of(edge.from), edge.target}];
            if (edge.kind != Edge::Kind::branch && slot.lender == none) {
                slot.lender = index;
            } else if (edge.kind == Edge::Kind::branch || is_borrower(edge)) {
                use(slot, index);
            } else if (is_borrower(at(graph_.edges, slot.lender))) {
                use(slot, std::exchange(slot.lender, index));
            }
        }
    }

    void use(Slot& slot, int edge) const {
        slot.user = edge;
        slot.weight += at(graph_.edges, edge).weight;
    }

    void write_stubs() {
        for (auto& [key, slot] : slots_) {
            if (slot.lender == none) {
                made_.pieces.push_back({.page = key.first, .weight = slot.weight});
                slot.spot = here();
                const Edge& user = at(graph_.edges, slot.user);
                const std::string why =
                    fmt::format("{} to {}", page_of(user.from) == key.first ? "stub" : "gate", name_of(user.target));
                far_jump(user, Op::go_to, why, why);
            }
        }
    }

    void write_table(int block) {
        const KeyTable& table = at(code_.tables, at(graph_.blocks, block).table);
        for (const int index : at(graph_.blocks, block).edges) {
            const Edge& edge = at(graph_.edges, index);
            if (edge.from != block) {
                continue;
            }
            made_.pieces.push_back({.page = page_of(block), .address = edge.node, .weight = edge.weight});
            const std::string why =
                fmt::format("key @{:02o} of plane {}, to {}", edge.node, table.plane, name_of(edge.target));
            if (is_far(edge) && edge.kind == Edge::Kind::wide_key) {
                lend(index);
                far_jump(edge, Op::go_to, why, why);
            } else {
                put_jump(edge, Op::go_to, is_far(edge) ? page_of(block) : none, why);
            }
        }
    }

    void write_block(const Block& block) {
        for (const int index : block.nodes) {
            const Node& node = at(code_.nodes, index);
            at(made_.nodes, index) = here();
            if (node.kind == Node::Kind::plain) {
                put(node.word, node.statement, node.generated);
            } else if (at(side_edges_, index) != none) {
                const Edge& edge = at(graph_.edges, at(side_edges_, index));
                const Op op = node.kind == Node::Kind::jsb ? Op::jsb : Op::go_to;
                if (op == Op::jsb && is_far(edge)) {
                    far_jump(edge, op, "far call to " + node.callee, "");
                } else {
                    put_jump(edge, op, is_far(edge) ? piece().page : none, node.generated);
                }
            }
        }
        if (block.exit != none) {
            write_exit(block.exit);
        }
    }

    void write_exit(int index) {
        const Edge& edge = at(graph_.edges, index);
        const Node& node = at(code_.nodes, edge.node);
        piece().weight = edge.weight;
        if (!is_far(edge)) {
            if (edge.kind == Edge::Kind::back || is_table(edge.target)) {
                put(node.word, node.statement, "");
            } else if (edge.kind == Edge::Kind::jump) {
                put_jump(edge, Op::go_to, none, node.generated);
                piece().tail = may_fall_instead(code_, node) ? Piece::Tail::near_jump : Piece::Tail::other;
            }
            return;
        }
        const std::string why = reason_for(edge);
        const std::string own_reason = node.next != none ? why : node.generated;
        if (lend(index)) {
            // A word that others run through as well is no longer this line's alone.
            const bool shared = slots_.at({piece().page, edge.target}).user != none;
            far_jump(edge, Op::go_to, why, shared ? why + ", shared" : own_reason);
        } else if (is_borrower(edge)) {
            put_jump(edge, Op::go_to, piece().page, own_reason);
        } else {
            far_jump(edge, Op::go_to, why, own_reason);
        }
    }

    [[nodiscard]] std::string reason_for(const Edge& edge) const {
        const Node& node = at(code_.nodes, edge.node);
        if (edge.kind == Edge::Kind::back) {
            return "far return, by the routine's home page";
        }
        if (node.next == none) {
            return "far jump to " + name_of(edge.target);
        }
        if (const Node& next = at(code_.nodes, edge.target); next.kind == Node::Kind::jsb) {
            return "far call to " + next.callee;
        }
        return node.kind == Node::Kind::jsb ? "far return from " + node.callee
                                            : fmt::format("continues on page @{:o}", page_of(edge.to));
    }

    /// Notes the spot if this edge's far jump is the shared one.
    bool lend(int index) {
        const auto slot = slots_.find({piece().page, at(graph_.edges, index).target});
        if (slot == slots_.end() || slot->second.lender != index) {
            return false;
        }
        slot->second.spot = here();
        piece().weight += slot->second.weight;
        return true;
    }

    void far_jump(const Edge& edge, Op op, const std::string& select_reason, const std::string& jump_reason) {
        const int from = piece().page;
        const int to = page_of(edge.to);
        const bool same_rom = (from ^ to) == group_bit;
        put(encode({same_rom ? Op::delayed_select_group : Op::delayed_select_rom,
                    static_cast<std::uint8_t>(same_rom ? to / group_bit : to % group_bit)}),
            statement_of(edge), select_reason);
        if (is_table(edge.target) && !needs_gate(from, to)) {
            put(key_dispatch_word, statement_of(edge), jump_reason);
            return;
        }
        put_jump(edge, op, needs_gate(from, to) ? gate_page(from, to) : none, jump_reason);
        if (op == Op::go_to && !same_rom) {
            piece().tail = Piece::Tail::far_jump;
        }
    }

    void put_jump(const Edge& edge, Op op, int via_page, const std::string& reason) {
        fixups_.push_back({here(), edge.target, via_page});
        put(encode({op, 0}), statement_of(edge), reason);
    }

    void put(Word word, int statement, const std::string& reason) {
        piece().words.push_back({word, {}, statement, reason});
    }

    /// The way into a far call belongs to the line of the call.
    [[nodiscard]] int statement_of(const Edge& edge) const {
        if (const int table = at(graph_.blocks, edge.from).table; table != none) {
            return at(code_.tables, table).keys.at(static_cast<KeyCode>(edge.node)).statement;
        }
        const Node& node = at(code_.nodes, edge.node);
        const bool into_call = edge.kind == Edge::Kind::fall && node.next != none && node.kind != Node::Kind::jsb &&
                               at(code_.nodes, node.next).kind == Node::Kind::jsb;
        return into_call ? at(code_.nodes, node.next).statement : node.statement;
    }

    [[nodiscard]] std::string name_of(int target) const {
        if (is_table(target)) {
            return "the keys of plane " + at(code_.tables, target - graph_.first_table_target).plane;
        }
        return names_.contains(target)
                   ? names_.at(target)
                   : workspace_.place(at(workspace_.statements, at(code_.nodes, target).statement).line);
    }

    const Workspace& workspace_;
    const Code& code_;
    const Graph& graph_;
    const Placement& placement_;
    Pieces made_;
    std::vector<int> side_edges_;  ///< of each branch and `jsb`
    std::map<int, std::string> names_;
    std::map<std::pair<int, int>, Slot> slots_;  ///< by page and target
    std::vector<Fixup> fixups_;
};

}  // namespace

Pieces make_pieces(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement) {
    return Maker(workspace, code, graph, placement).run();
}

}  // namespace wordtime::assembler
