// Gives each piece its address, and chooses the addresses so that linkage shrinks.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "microcode/link/pieces.h"

namespace wordtime::assembler {

/// A far jump that became a `select rom`, in terms that outlast a small change of the placement.
struct Shortcut {
    int page = none;
    int statement = none;
    int target_statement = none;
    int address = none;  ///< where it lands
};

struct Arrangement {
    int excess = 0;  ///< words beyond the ends of pages; only if there are none do the pieces have addresses
    std::array<int, rom_pages> spare{};  ///< free words on each page; negative where it is too full
    int words = 0;
    std::int64_t cycles_saved = 0;
    std::vector<Shortcut> shortcuts;
};

/// Drops each `go to` whose target can stand behind it, and turns far jumps into a single `select rom` where the
/// target can be given the next word address. `rounds` is how often it tries, and it begins with the
/// `earlier` shortcuts that still work.
Arrangement arrange(Pieces& pieces, int rounds, const std::vector<Shortcut>& earlier, std::uint64_t seed);

}  // namespace wordtime::assembler
