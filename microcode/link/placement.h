// Chooses a page for every block.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "microcode/link/graph.h"

namespace wordtime::assembler {

struct Placement {
    std::vector<int> pages;  ///< of each block
    int word_cost = 1;       ///< as the ledger took it
    int excess = 0;          ///< words beyond the ends of pages and their credit
    std::int64_t cycles = 0;
};

/// How one attempt to link goes about it.
struct Effort {
    int page_count = rom_pages;  ///< 1 if there is nothing to choose
    int word_cost = 1;           ///< the weighted cycles that a word is worth
    int credit = 0;              ///< the most words by which a page may overflow, for the arrangement to win back
    int moves_per_block = 0;
    int rounds = 0;  ///< of the arrangement
    std::uint64_t seed = 0;
};

/// Seeks the fewest weighted cycles and words by simulated annealing. It counts only in integers, so the result is
/// the same everywhere.
Placement place(const Graph& graph, const Effort& effort);

/// Changes a placement a little, so that each page grows by no more than its `spare` words, which may be negative.
Placement rebalance(const Graph& graph, const Effort& effort, const Placement& placement,
                    const std::array<int, rom_pages>& spare);

}  // namespace wordtime::assembler
