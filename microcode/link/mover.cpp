#include "microcode/link/mover.h"

namespace wordtime::assembler {
namespace {

constexpr int moves_per_page_swap = 400;
constexpr int largest_cluster = 160;

}  // namespace

Mover::Mover(const Graph& graph, const Ledger& ledger, Random& random, int page_count)
    : graph_(graph), ledger_(ledger), random_(random), page_count_(page_count), stamps_(graph.blocks.size()) {}

std::span<Move> Mover::propose(int heat) {
    ++stamp_;
    moves_.clear();
    words_ = 0;
    if (random_.below(moves_per_page_swap) == 0) {
        const int first = random_.below(page_count_);
        swap_pages(first, random_.below(page_count_));
        return moves_;
    }

    // Most moves try to bring the two ends of a far edge together.
    int block = none;
    int page = none;
    for (int tries = random_.below(4) == 0 ? 0 : 30; tries > 0 && block == none; --tries) {
        const Edge& edge = at(graph_.edges, random_.below(count_of(graph_.edges)));
        if (page_of(edge.from) != page_of(edge.to)) {
            const bool forwards = random_.below(2) == 0;
            block = forwards ? edge.from : edge.to;
            page = page_of(forwards ? edge.to : edge.from);
        }
    }
    if (block == none) {
        block = random_.below(count_of(graph_.blocks));
        page = random_.below(page_count_);
    }
    if (at(graph_.blocks, block).leader != none) {
        block = at(graph_.blocks, block).leader;
    }
    if (page != page_of(block)) {
        take_some(block, page, heat);
        if (ledger_.words_on(page) + words_ > page_words + 4 && random_.below(4) != 0) {
            make_room(page, page_of(block), heat);
        }
    }
    return moves_;
}

void Mover::take(int block, int page) {
    const Block& taken = at(graph_.blocks, block);
    if (block == 0 || taken.leader != none || at(stamps_, block) == stamp_) {
        return;
    }
    at(stamps_, block) = stamp_;
    moves_.push_back({block, page});
    words_ += taken.words;
    for (const int follower : taken.followers) {
        moves_.push_back({follower, page});
        words_ += at(graph_.blocks, follower).words;
    }
}

/// The blocks that fall into one another on one page. A `jsb` that stands elsewhere does not end the run.
void Mover::take_run(int block, int page, bool backwards, bool forwards) {
    const auto belongs = [&](int other) {
        return page_of(other) == page_of(block) || at(graph_.blocks, other).leader != none;
    };
    take(block, page);
    for (int other = block - 1; backwards && other >= 0 && graph_.falls_on(other) && belongs(other); --other) {
        take(other, page);
    }
    for (int other = block; forwards && graph_.falls_on(other) && belongs(other + 1); ++other) {
        take(other + 1, page);
    }
}

void Mover::take_cluster(int block, int page, int heat) {
    const int source = page_of(block);
    const int limit = words_ + 8 + random_.below(largest_cluster);
    std::size_t next = moves_.size();
    take(block, page);
    for (; next < moves_.size() && words_ < limit; ++next) {
        for (const int index : at(graph_.blocks, moves_[next].block).edges) {
            const Edge& edge = at(graph_.edges, index);
            const int other = edge.from == moves_[next].block ? edge.to : edge.from;
            if (page_of(other) == source && at(stamps_, other) != stamp_ && at(graph_.blocks, other).table == none &&
                (edge.kind == Edge::Kind::fall || random_.below(edge.weight + 1 + heat) >= heat)) {
                take(other, page);
            }
        }
    }
}

void Mover::take_some(int block, int page, int heat) {
    const int choice = random_.below(8);
    if (choice < 2) {
        take_cluster(block, page, heat);
    } else {
        take_run(block, page, choice >= 4 && choice != 5, choice >= 5);
    }
}

/// Sends something from a full page to where the newcomer was.
void Mover::make_room(int page, int source, int heat) {
    for (int tries = 0; tries < 4 * rom_pages; ++tries) {
        const int block = random_.below(count_of(graph_.blocks));
        if (page_of(block) == page && at(graph_.blocks, block).leader == none) {
            take_some(block, source, heat);
            return;
        }
    }
}

/// Changes which pages share a group or a ROM number.
void Mover::swap_pages(int first, int second) {
    for (int block = 0; block < count_of(graph_.blocks) && first != second; ++block) {
        if (page_of(block) == first || page_of(block) == second) {
            take(block, first + second - page_of(block));
        }
    }
}

}  // namespace wordtime::assembler
