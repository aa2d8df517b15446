// Fits the pieces of one page around those whose address is settled.
#pragma once

#include <bitset>
#include <span>
#include <vector>

#include "microcode/source/workspace.h"

namespace wordtime::assembler {

/// The farthest that a page is ever thought to reach while it is still too full.
inline constexpr int longest_page = 319;

struct Item {
    int size = 0;
    int address = none;  ///< if it is settled
};

/// Free words between settled items.
struct Gap {
    int begin = 0;
    int size = 0;
};

/// Keeps its buffers, as it is asked many thousands of times.
class Packer {
public:
    /// Whether it finds a way to fit all items below `limit`. It is quick, and may miss a way.
    /// Items must come in order of falling size, or nearly so.
    bool fits(std::span<const Item> items, int limit);
    /// After a successful fits(): the gap that each unsettled item went to.
    [[nodiscard]] const Gap& gap_of(int item) const { return at(gaps_, at(homes_, item)); }

    /// In no particular order. False if settled items overlap or pass the limit.
    bool find_gaps(std::span<const Item> items, int limit);
    [[nodiscard]] const std::vector<Gap>& gaps() const { return gaps_; }

private:
    using Sums = std::bitset<longest_page + 1>;

    /// Returns the words left over.
    int fill(std::span<const Item> items, int gap);

    std::vector<Item> settled_;
    std::vector<Gap> gaps_;
    std::vector<int> loose_;
    std::vector<int> homes_;
    std::vector<Sums> sums_;  ///< what the first so many loose items can add up to
};

}  // namespace wordtime::assembler
