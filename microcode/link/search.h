// Places and arranges the code several times over, and keeps the best.
#pragma once

#include <cstdint>

#include "microcode/link/pieces.h"

namespace wordtime::assembler {

struct Solution {
    Pieces pieces;
    int excess = 0;  ///< words that did not fit; only if there are none do the pieces have addresses
    std::int64_t cost = 0;
    int words = 0;  ///< with the linkage
};

/// The result does not depend on the number of processors.
Solution search(const Workspace& workspace, const Code& code, const Graph& graph);

}  // namespace wordtime::assembler
