// Proposes changes to a placement: runs and clusters of blocks that might be better off on another page.
#pragma once

#include <span>
#include <vector>

#include "microcode/link/ledger.h"
#include "microcode/link/random.h"

namespace wordtime::assembler {

class Mover {
public:
    /// Uses the first `page_count` pages.
    Mover(const Graph& graph, const Ledger& ledger, Random& random, int page_count);

    /// May be empty. Edges that weigh much more than `heat` tend to stay whole.
    std::span<Move> propose(int heat);

private:
    [[nodiscard]] int page_of(int block) const { return at(ledger_.pages(), block); }
    void take(int block, int page);
    void take_run(int block, int page, bool backwards, bool forwards);
    void take_cluster(int block, int page, int heat);
    void take_some(int block, int page, int heat);
    void make_room(int page, int source, int heat);
    void swap_pages(int first, int second);

    const Graph& graph_;
    const Ledger& ledger_;
    Random& random_;
    int page_count_;
    std::vector<Move> moves_;
    int words_ = 0;  ///< in the moves
    std::vector<unsigned> stamps_;
    unsigned stamp_ = 0;
};

}  // namespace wordtime::assembler
