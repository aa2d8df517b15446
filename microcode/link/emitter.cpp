#include "microcode/link/emitter.h"

#include <fmt/core.h>

#include <array>
#include <map>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/link/route.h"

namespace wordtime::assembler {
namespace {

/// The gaps of two words between key codes, even when every entry uses the word behind it.
constexpr std::array<int, key_table_gaps> table_gaps = {020, 030, 040, 060};

/// A page and a target.
using SlotKey = std::pair<int, int>;

/// The far jump that a page's branches, cold jumps and gate users share.
struct Slot {
    int lender = none;  ///< the edge that has it in line; `none` for a stub
    int user = none;    ///< an edge that goes through it
    int address = none;
};

/// A jump whose word address is filled in at the end.
struct Fixup {
    int address = 0;
    int target = none;
    int via_page = none;  ///< the page of the slot that it goes to, if it does not go straight to the target
};

class Emitter {
public:
    Emitter(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement,
            Program& program)
        : workspace_(workspace),
          code_(code),
          graph_(graph),
          placement_(placement),
          program_(program),
          addresses_(code.nodes.size(), none),
          side_edges_(code.nodes.size(), none) {}

    std::vector<int> run() {
        for (const CodeLabel& label : code_.labels) {
            names_.emplace(label.node, label.name);
        }
        plan();
        for (page_ = 0; page_ < rom_pages; ++page_) {
            emit_page();
        }
        for (const Fixup& fixup : fixups_) {
            const int target = fixup.via_page == none ? at(addresses_, fixup.target)
                                                      : slots_.at({fixup.via_page, fixup.target}).address;
            at(program_.image.words, fixup.address) |= static_cast<Word>(target % page_words << 2);
        }
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            const Node& node = at(code_.nodes, index);
            if (node.resumes != none && at(addresses_, index) != none && at(addresses_, node.resumes) != none) {
                add_call(at(addresses_, index), at(addresses_, node.resumes), node.callee);
            }
        }
        return std::move(addresses_);
    }

private:
    [[nodiscard]] int page_of(int block) const { return at(placement_.pages, block); }
    [[nodiscard]] bool is_far(const Edge& edge) const { return page_of(edge.from) != page_of(edge.to); }
    [[nodiscard]] bool is_table(int target) const { return target >= graph_.first_table_target; }
    [[nodiscard]] bool is_borrower(const Edge& edge) const { return borrows(edge, placement_.word_cost); }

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
                slots_[{gate_page(page_of(edge.from), page_of(edge.to)), edge.target}].user = index;
            }
            if (edge.kind == Edge::Kind::jsb || !edge.may_lend) {
                continue;
            }
            Slot& slot = slots_[{page_of(edge.from), edge.target}];
            const int previous = slot.lender;
            if (edge.kind != Edge::Kind::branch &&
                (previous == none || (is_borrower(at(graph_.edges, previous)) && !is_borrower(edge)))) {
                slot.lender = index;
                slot.user = previous == none ? slot.user : previous;
            } else if (edge.kind == Edge::Kind::branch || is_borrower(edge)) {
                slot.user = index;
            }
        }
    }

    void emit_page() {
        address_ = page_ * page_words;
        std::size_t free_gaps = 0;
        for (int index = 0; index < count_of(graph_.blocks); ++index) {
            if (page_of(index) == page_ && at(graph_.blocks, index).table != none) {
                emit_table(index);
                address_ = page_ * page_words + key_table_words;
                free_gaps = table_gaps.size();
            }
        }
        for (int index = 0; index < count_of(graph_.blocks); ++index) {
            if (page_of(index) == page_ && at(graph_.blocks, index).table == none) {
                emit_block(at(graph_.blocks, index));
            }
        }
        const int end = address_;
        for (auto& [key, slot] : slots_) {
            if (key.first == page_ && slot.lender == none) {
                address_ = free_gaps > 0 ? page_ * page_words + table_gaps[--free_gaps] : std::max(address_, end);
                slot.address = address_;
                const Edge& user = at(graph_.edges, slot.user);
                const std::string why =
                    fmt::format("{} to {}", page_of(user.from) == page_ ? "stub" : "gate", name_of(user.target));
                far_jump(user, Op::go_to, why, why);
            }
        }
    }

    void emit_table(int block) {
        const KeyTable& table = at(code_.tables, at(graph_.blocks, block).table);
        for (const int index : at(graph_.blocks, block).edges) {
            const Edge& edge = at(graph_.edges, index);
            if (edge.from == block) {
                address_ = page_ * page_words + edge.node;
                const std::string why =
                    fmt::format("key @{:02o} of plane {}, to {}", edge.node, table.plane, name_of(edge.target));
                if (is_far(edge) && edge.kind == Edge::Kind::wide_key) {
                    lend(index);
                    far_jump(edge, Op::go_to, why, why);
                } else {
                    put_jump(edge, Op::go_to, is_far(edge) ? page_ : none, why);
                }
            }
        }
    }

    void emit_block(const Block& block) {
        for (const int index : block.nodes) {
            const Node& node = at(code_.nodes, index);
            at(addresses_, index) = address_;
            if (node.kind == Node::Kind::plain) {
                put(node.word, node.statement, node.generated);
            } else if (at(side_edges_, index) != none) {
                const Edge& edge = at(graph_.edges, at(side_edges_, index));
                const Op op = node.kind == Node::Kind::jsb ? Op::jsb : Op::go_to;
                if (op == Op::jsb && is_far(edge)) {
                    far_jump(edge, op, "far call to " + node.callee, "");
                } else {
                    put_jump(edge, op, is_far(edge) ? page_ : none, node.generated);
                }
                if (op == Op::jsb && node.next != none) {
                    add_call(at(addresses_, index), address_, node.callee);
                }
            }
        }
        if (block.exit != none) {
            emit_exit(block.exit);
        }
    }

    void emit_exit(int index) {
        const Edge& edge = at(graph_.edges, index);
        const Node& node = at(code_.nodes, edge.node);
        if (!is_far(edge)) {
            if (edge.kind == Edge::Kind::back || is_table(edge.target)) {
                put(node.word, node.statement, "");
            } else if (edge.kind == Edge::Kind::jump) {
                put_jump(edge, Op::go_to, none, node.generated);
            }
            return;
        }
        const bool is_cut = node.next != none;
        const std::string why =
            edge.kind == Edge::Kind::back ? "far return, by the routine's home page"
            : is_cut                      ? fmt::format("{} on page @{:o}",
                                   at(code_.nodes, edge.target).kind == Node::Kind::jsb ? "call from the routine's home"
                                                                                                             : "continues",
                                                        page_of(edge.to))
                                          : "far jump to " + name_of(edge.target);
        const std::string own_reason = is_cut ? why : node.generated;
        if (lend(index)) {
            // A word that others run through as well is no longer this line's alone.
            const bool shared = slots_.at({page_, edge.target}).user != none;
            far_jump(edge, Op::go_to, why, shared ? why + ", shared" : own_reason);
        } else if (is_borrower(edge)) {
            put_jump(edge, Op::go_to, page_, own_reason);
        } else {
            far_jump(edge, Op::go_to, why, own_reason);
        }
    }

    /// Notes the address if this edge's far jump is the shared one.
    bool lend(int index) {
        const auto slot = slots_.find({page_, at(graph_.edges, index).target});
        if (slot == slots_.end() || slot->second.lender != index) {
            return false;
        }
        slot->second.address = address_;
        return true;
    }

    void far_jump(const Edge& edge, Op op, const std::string& select_reason, const std::string& jump_reason) {
        const int to = page_of(edge.to);
        const Instruction select =
            (page_ ^ to) == group_bit ? Instruction{Op::delayed_select_group, static_cast<std::uint8_t>(to / group_bit)}
                                      : Instruction{Op::delayed_select_rom, static_cast<std::uint8_t>(to % group_bit)};
        put(encode(select), statement_of(edge), select_reason);
        if (needs_gate(page_, to)) {
            put_jump(edge, op, gate_page(page_, to), jump_reason);
        } else if (is_table(edge.target)) {
            put(key_dispatch_word, statement_of(edge), jump_reason);
        } else {
            put_jump(edge, op, none, jump_reason);
        }
    }

    void put_jump(const Edge& edge, Op op, int via_page, const std::string& reason) {
        fixups_.push_back({address_, edge.target, via_page});
        put(encode({op, 0}), statement_of(edge), reason);
    }

    void put(Word word, int statement, const std::string& reason) {
        const Address address = static_cast<Address>(address_++);
        program_.image.words.at(address) = word;
        program_.image.used.set(address);
        WordOrigin& origin = program_.source.origins[address] = workspace_.origin(at(workspace_.statements, statement));
        origin.generated = reason;
    }

    void add_call(int first_word, int resumes_at, const std::string& callee) {
        program_.source.calls.push_back({static_cast<Address>(first_word), static_cast<Address>(resumes_at), callee});
    }

    [[nodiscard]] int statement_of(const Edge& edge) const {
        const int table = at(graph_.blocks, edge.from).table;
        return table == none ? at(code_.nodes, edge.node).statement
                             : at(code_.tables, table).keys.at(static_cast<KeyCode>(edge.node)).statement;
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
    Program& program_;
    std::vector<int> addresses_;
    std::vector<int> side_edges_;  ///< of each branch and `jsb`
    std::map<int, std::string> names_;
    std::map<SlotKey, Slot> slots_;
    std::vector<Fixup> fixups_;
    int page_ = 0;
    int address_ = 0;
};

}  // namespace

std::vector<int> emit(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement,
                      Program& program) {
    return Emitter(workspace, code, graph, placement, program).run();
}

}  // namespace wordtime::assembler
