#include "microcode/link/ledger.h"

#include <algorithm>
#include <utility>

#include "microcode/link/route.h"

namespace wordtime::assembler {

namespace {

/// What a far edge costs beyond a near one. Its words depend on what it can share.
struct Price {
    int cycles = 0;
    int fewest_words = 0;
    int most_words = 0;
};

/// A far jump is a delayed select and a `go to`. A stub and a gate are far jumps that stand by themselves.
constexpr int far_jump_words = 2;
constexpr int far_jump_cycles = 2;
/// What a jump that is there anyway needs in order to go far.
constexpr int select_words = 1;
constexpr int select_cycles = 1;

constexpr Price gate_price{.cycles = far_jump_cycles, .most_words = far_jump_words};

constexpr Price price_of(Edge::Kind kind) {
    switch (kind) {
        case Edge::Kind::fall:  // gains a far jump, or a `go to` to another's
            return {.cycles = far_jump_cycles, .fewest_words = 1, .most_words = far_jump_words};
        case Edge::Kind::jump:  // gains a select, or goes to another's
            return {.cycles = select_cycles, .most_words = select_words};
        case Edge::Kind::back:  // a far jump in the place of the `return`, which then runs at home
            return {.cycles = far_jump_cycles, .most_words = select_words};
        case Edge::Kind::branch:  // goes through a stub, or another's far jump
            return {.cycles = far_jump_cycles, .most_words = far_jump_words};
        case Edge::Kind::wide_key:  // the select takes the table's spare word
            return {.cycles = select_cycles};
        case Edge::Kind::jsb:
            break;
    }
    return {.cycles = select_cycles, .fewest_words = select_words, .most_words = select_words};
}

/// Looked up, since the search asks millions of times.
constexpr std::array prices = {price_of(Edge::Kind::fall),   price_of(Edge::Kind::jump),     price_of(Edge::Kind::back),
                               price_of(Edge::Kind::branch), price_of(Edge::Kind::wide_key), price_of(Edge::Kind::jsb)};

const Price& price_of(const Edge& edge) { return prices[static_cast<std::size_t>(edge.kind)]; }

int far_cycles(const Edge& edge, int from, int to) {
    return edge.weight * (price_of(edge).cycles + (needs_gate(from, to) ? gate_price.cycles : 0));
}

}  // namespace

Ledger::Ledger(const Graph& graph, const std::vector<int>& pages, int word_cost)
    : graph_(graph),
      word_cost_(word_cost),
      pages_(pages),
      trial_pages_(pages),
      slots_(static_cast<std::size_t>(graph.targets) * rom_pages),
      edge_stamps_(graph.edges.size()) {
    for (int index = 0; index < count_of(graph.blocks); ++index) {
        at(words_, at(pages, index)) += at(graph.blocks, index).words;
        at(tables_, at(pages, index)) += at(graph.blocks, index).table != none ? 1 : 0;
    }
    for (const Edge& edge : graph.edges) {
        book(edge, 1);
    }
}

int Ledger::words_on(int page) const {
    return at(words_, page) + far_jump_words * std::max(0, at(stubs_, page) - key_table_gaps * at(tables_, page));
}

Forecast Ledger::forecast(std::span<const Move> moves) {
    Forecast result{cycles_};
    for (const Move& move : moves) {
        at(trial_pages_, move.block) = move.page;
    }
    for (const Move& move : moves) {
        const Block& block = at(graph_.blocks, move.block);
        at(result.words, at(pages_, move.block)) -= block.words;
        at(result.words, move.page) += block.words;
        for (const int index : block.edges) {
            const Edge& edge = at(graph_.edges, index);
            const int old_from = at(pages_, edge.from);
            const int old_to = at(pages_, edge.to);
            const int from = at(trial_pages_, edge.from);
            const int to = at(trial_pages_, edge.to);
            // An edge with both ends on the move is counted at its start.
            if (edge.from != move.block && from != old_from) {
                continue;
            }
            if (old_from != old_to) {
                result.cycles -= far_cycles(edge, old_from, old_to);
                at(result.words, old_from) -= from == to ? price_of(edge).most_words : price_of(edge).fewest_words;
                at(result.words, gate_page(old_from, old_to)) -=
                    needs_gate(old_from, old_to) ? gate_price.most_words : 0;
            }
            if (from != to) {
                result.cycles += far_cycles(edge, from, to);
                at(result.words, from) += price_of(edge).fewest_words;
            }
        }
    }
    for (const Move& move : moves) {
        at(trial_pages_, move.block) = at(pages_, move.block);
    }
    return result;
}

void Ledger::exchange(std::span<Move> moves) {
    ++stamp_;
    touched_.clear();
    for (const Move& move : moves) {
        for (const int edge : at(graph_.blocks, move.block).edges) {
            if (std::exchange(at(edge_stamps_, edge), stamp_) != stamp_) {
                touched_.push_back(edge);
                book(at(graph_.edges, edge), -1);
            }
        }
    }
    for (Move& move : moves) {
        const Block& block = at(graph_.blocks, move.block);
        int& page = at(pages_, move.block);
        at(words_, page) -= block.words;
        at(words_, move.page) += block.words;
        if (block.table != none) {
            --at(tables_, page);
            ++at(tables_, move.page);
        }
        std::swap(page, move.page);
        at(trial_pages_, move.block) = page;
    }
    for (const int edge : touched_) {
        book(at(graph_.edges, edge), 1);
    }
}

/// Adds or removes what an edge costs beyond its cost on one page.
void Ledger::book(const Edge& edge, int sign) {
    const int from = at(pages_, edge.from);
    const int to = at(pages_, edge.to);
    if (from == to) {
        return;
    }
    int words = 0;
    if (edge.kind == Edge::Kind::branch) {
        adjust(from, edge.target, &Slot::users, sign);
    } else if (edge.kind == Edge::Kind::wide_key) {
        adjust(from, edge.target, &Slot::own, sign);
    } else if (edge.kind == Edge::Kind::jsb || !edge.may_lend) {
        words = select_words;
    } else {
        const bool borrowing = borrows(edge, word_cost_);
        words = (edge.kind == Edge::Kind::fall ? 1 : 0) + (borrowing ? 0 : select_words);
        adjust(from, edge.target, borrowing ? &Slot::borrowers : &Slot::own, sign);
    }
    if (needs_gate(from, to)) {
        adjust(gate_page(from, to), edge.target, &Slot::users, sign);
    }
    at(words_, from) += sign * words;
    at(exits_, from) += (from ^ to) != group_bit ? sign : 0;
    cycles_ += std::int64_t{sign} * far_cycles(edge, from, to);
}

void Ledger::adjust(int page, int target, std::int16_t Slot::*count, int sign) {
    Slot& slot = at(slots_, target * rom_pages + page);
    const auto book_slot = [&](int direction) {
        if (slot.own == 0 && slot.borrowers > 0) {
            at(words_, page) += direction;
        } else if (slot.own == 0 && slot.users > 0) {
            at(stubs_, page) += direction;
        }
    };
    book_slot(-1);
    slot.*count = static_cast<std::int16_t>(slot.*count + sign);
    book_slot(1);
}

}  // namespace wordtime::assembler
