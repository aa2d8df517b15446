#include "microcode/link/placement.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include "microcode/link/ledger.h"
#include "microcode/link/mover.h"

namespace wordtime::assembler {
namespace {

/// Costs and temperatures are in 256ths of a weighted cycle.
constexpr std::int64_t unit = 256;
constexpr int stages = 64;

struct Attempt {
    int page_count = rom_pages;
    int word_cost = 1;
    int moves_per_block = 0;
    std::uint64_t seed = 0;
};

/// Spreads the blocks over the pages in their order, with a key table at the start of each page from 1.
std::vector<int> first_guess(const Graph& graph, int page_count) {
    std::vector<int> pages(graph.blocks.size());
    std::vector<int> words(static_cast<std::size_t>(page_count));
    int tables = 0;
    for (int index = 0; index < count_of(graph.blocks); ++index) {
        if (at(graph.blocks, index).table != none) {
            at(pages, index) = 1 + tables++ % (page_count - 1);
            at(words, at(pages, index)) += key_table_words;
        }
    }
    const int share = graph.least_words / page_count + 1;
    int page = 0;
    for (int index = 0; index < count_of(graph.blocks); ++index) {
        if (at(graph.blocks, index).table == none) {
            page += index > 0 && at(words, page) >= share && page + 1 < page_count ? 1 : 0;
            at(pages, index) = page;
            at(words, page) += at(graph.blocks, index).words;
        }
    }
    for (int index = 0; index < count_of(graph.blocks); ++index) {
        if (at(graph.blocks, index).leader != none) {
            at(pages, index) = at(pages, at(graph.blocks, index).leader);
        }
    }
    return pages;
}

class Annealer {
public:
    Annealer(const Graph& graph, const Attempt& attempt)
        : graph_(graph),
          attempt_(attempt),
          random_(attempt.seed),
          ledger_(graph, first_guess(graph, attempt.page_count), attempt.word_cost),
          mover_(graph, ledger_, random_, attempt.page_count) {}

    Placement run() {
        int heaviest = 0;
        for (const Edge& edge : graph_.edges) {
            heaviest = std::max(heaviest, edge.weight);
        }
        const std::int64_t coldest = attempt_.word_cost * unit / 3;
        const std::int64_t hottest = std::max(12 * coldest, heaviest * unit / 4);
        // A geometric fall, to within the accuracy that it needs.
        const std::int64_t halvings = std::bit_width(static_cast<std::uint64_t>(hottest / coldest));
        temperature_ = hottest;
        remember(measure());
        for (int stage = 0; stage < stages; ++stage) {
            pressure_ = temperature_ / 4 + (stage > stages / 2 ? pressure_ + pressure_ / 16 : 0);
            sweep();
            temperature_ = std::max(coldest, temperature_ - temperature_ * halvings * 7 / (10 * stages));
        }
        for (int stage = 0; stage < stages / 4 && best_.excess > 0; ++stage) {
            pressure_ += pressure_ / 2;
            sweep();
        }
        return best_;
    }

private:
    struct Measure {
        int words = 0;
        int excess = 0;
        std::int64_t cost = 0;  ///< without the penalty
        std::int64_t penalty = 0;
    };

    [[nodiscard]] Measure measure() const {
        Measure total;
        int open_pages = 0;
        for (int page = 0; page < attempt_.page_count; ++page) {
            const int words = ledger_.words_on(page);
            // Address 0 is both the first word and a key code, so page 0 has room for no table.
            const int spare_tables = std::max(0, ledger_.tables_on(page) - (page == 0 ? 0 : 1));
            const int excess = std::max(0, words - page_words) + spare_tables * key_table_words;
            total.words += words;
            total.excess += excess;
            total.penalty += excess + excess * excess / 32;
            open_pages += words > 0 ? 1 : 0;
        }
        total.cost = unit * (ledger_.cycles() + std::int64_t{attempt_.word_cost} * (total.words + open_pages));
        return total;
    }

    /// Minus the logarithm of a uniform random number, times the temperature.
    std::int64_t tolerance() {
        const std::uint32_t bits = random_.next() | 1U;
        const int zeros = std::countl_zero(bits);
        const std::int64_t logarithm = 256 * (zeros + 1) - static_cast<int>(bits << zeros >> 23U & 0xFFU);
        return temperature_ * logarithm * 7 / 2560;
    }

    void sweep() {
        Measure current = measure();
        const int heat = static_cast<int>(temperature_ / unit) + 1;
        for (int left = attempt_.moves_per_block * count_of(graph_.blocks) / stages + 50; left > 0; --left) {
            const std::span<Move> moves = mover_.propose(heat);
            if (moves.empty()) {
                continue;
            }
            ledger_.exchange(moves);
            const Measure changed = measure();
            if (changed.cost - current.cost + pressure_ * (changed.penalty - current.penalty) > tolerance()) {
                ledger_.exchange(moves);
            } else {
                current = changed;
                remember(current);
            }
        }
    }

    void remember(const Measure& now) {
        if (best_.pages.empty() || std::tie(now.excess, now.cost) < std::tie(best_.excess, best_cost_)) {
            best_ = {ledger_.pages(), attempt_.word_cost, now.words, now.excess, ledger_.cycles()};
            best_cost_ = now.cost;
        }
    }

    const Graph& graph_;
    Attempt attempt_;
    Random random_;
    Ledger ledger_;
    Mover mover_;
    std::int64_t temperature_ = 0;
    std::int64_t pressure_ = 0;  ///< the cost of a word too many on a page
    Placement best_;
    std::int64_t best_cost_ = 0;
};

}  // namespace

Placement place(const Graph& graph) {
    const int tables = static_cast<int>(std::count_if(graph.blocks.begin(), graph.blocks.end(),
                                                      [](const Block& block) { return block.table != none; }));
    if (tables == 0 && graph.least_words <= page_words) {
        return {.pages = std::vector<int>(graph.blocks.size()), .words = graph.least_words};
    }
    const int page_count = std::min(rom_pages, std::max(graph.least_words * 4 / 3 / page_words + 2, tables + 1));
    Placement best = Annealer(graph, {page_count, 1, 250, 1}).run();
    // Where that does not fit, words count for more and more.
    for (int word_cost = 4; best.excess > 0 && word_cost <= 256; word_cost *= 8) {
        const Placement tighter = Annealer(graph, {rom_pages, word_cost, 400, 1}).run();
        best = tighter.excess < best.excess ? tighter : best;
    }
    return best;
}

}  // namespace wordtime::assembler
