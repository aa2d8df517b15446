// Chooses a page for every block.
#pragma once

#include <cstdint>
#include <vector>

#include "microcode/link/graph.h"

namespace wordtime::assembler {

struct Placement {
    std::vector<int> pages;  ///< of each block
    int word_cost = 1;       ///< as the ledger took it
    int words = 0;
    int excess = 0;  ///< words beyond the ends of pages; the placement is usable if there are none
    std::int64_t cycles = 0;
};

/// Seeks the fewest weighted cycles and words by simulated annealing. It counts only in integers, so the result is
/// the same everywhere.
Placement place(const Graph& graph);

}  // namespace wordtime::assembler
