// The words on each page and the weighted cycles of linkage, kept up to date as blocks move.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "microcode/link/graph.h"

namespace wordtime::assembler {

struct Move {
    int block = none;
    int page = none;
};

using PageCounts = std::array<int, rom_pages>;

/// The best that some moves could do.
struct Forecast {
    std::int64_t cycles = 0;
    PageCounts words{};  ///< the change on each page
};

class Ledger {
public:
    /// `word_cost` is the number of weighted cycles that a word is worth.
    Ledger(const Graph& graph, const std::vector<int>& pages, int word_cost);

    /// Several times quicker than making the moves and undoing them, which is the fate of most.
    Forecast forecast(std::span<const Move> moves);
    /// Afterwards the moves hold the old pages, so a second call undoes the first.
    void exchange(std::span<Move> moves);

    [[nodiscard]] const std::vector<int>& pages() const { return pages_; }
    [[nodiscard]] int words_on(int page) const;
    [[nodiscard]] int tables_on(int page) const { return at(tables_, page); }
    /// How many edges leave it by a select of a ROM.
    [[nodiscard]] int exits_on(int page) const { return at(exits_, page); }
    [[nodiscard]] std::int64_t cycles() const { return cycles_; }

private:
    /// What one page has, and needs, of far jumps to one target.
    struct Slot {
        std::int16_t own = 0;        ///< that stand in line anyway
        std::int16_t borrowers = 0;  ///< the first of which stands in line if there is no other
        std::int16_t users = 0;      ///< which need a stub if there is neither
    };

    void book(const Edge& edge, int sign);
    void adjust(int page, int target, std::int16_t Slot::*count, int sign);

    const Graph& graph_;
    int word_cost_;
    std::vector<int> pages_;
    std::vector<int> trial_pages_;  ///< the same, except during a forecast
    std::vector<Slot> slots_;
    PageCounts words_{};
    PageCounts stubs_{};
    PageCounts tables_{};
    PageCounts exits_{};
    std::int64_t cycles_ = 0;
    std::vector<int> touched_;
    std::vector<unsigned> edge_stamps_;
    unsigned stamp_ = 0;
};

}  // namespace wordtime::assembler
