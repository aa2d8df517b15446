// Gives each piece its address, and chooses the addresses so that linkage shrinks.
#pragma once

#include <array>
#include <cstdint>

#include "microcode/link/pieces.h"

namespace wordtime::assembler {

struct Arrangement {
    int excess = 0;  ///< words beyond the ends of pages; only if there are none do the pieces have addresses
    std::array<int, rom_pages> spare{};  ///< free words on each page; negative where it is too full
    int words = 0;
    std::int64_t cycles_saved = 0;
};

/// Drops each `go to` whose target can stand behind it, and turns far jumps into a single `select rom` where the
/// target can be given the next word address. `rounds` is how often it tries.
Arrangement arrange(Pieces& pieces, int rounds);

}  // namespace wordtime::assembler
