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
/// On average. It bounds the time for code in which everything hangs together.
constexpr int most_edges_per_move = 120;
/// About one in so many ways out of a page can be shortened.
constexpr int exits_per_credit = 3;
/// The least moves of a stage, for code with few blocks.
constexpr int extra_moves = 50;

struct Ratio {
    std::int64_t numerator = 1;
    std::int64_t denominator = 1;

    [[nodiscard]] constexpr std::int64_t of(std::int64_t value) const { return value * numerator / denominator; }
};

/// Turns halvings into a natural logarithm.
constexpr Ratio ln_2{7, 10};

// The schedule. These were found by trial on the built-in ROMs, and none is critical.

/// The last temperature, as a part of a word's cost.
constexpr Ratio coldest_of_word{1, 3};
/// The first temperature is this part of the heaviest edge, and at least so many times the last.
constexpr Ratio hottest_of_edge{1, 10};
constexpr int least_cooling = 12;
/// The first pressure is the greater of these parts of the two temperatures.
constexpr Ratio pressure_of_coldest{3, 4};
constexpr Ratio pressure_of_hottest{1, 120};
/// Its growth in each stage of the second half, and in each of the extra stages for code that does not fit yet.
constexpr Ratio pressure_growth{1, 10};
constexpr Ratio squeeze_growth{1, 2};
constexpr int squeeze_stages = 10;
/// Rebalancing makes up to so many single moves, each the best of so many tries for each block.
constexpr int most_reliefs = 12;
constexpr int tries_per_block = 6;
/// Where none helps it anneals, cold and with a pressure of so many temperatures.
constexpr int rebalancing_pressure = 3;
/// A word costs at least this part of the temperature.
constexpr Ratio word_cost_of_heat{1, 3};
/// The penalty grows faster than the excess, and is doubled at this many words.
constexpr int doubly_bad_excess = 32;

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
    Annealer(const Graph& graph, const Effort& effort, const std::vector<int>& pages)
        : graph_(graph),
          effort_(effort),
          random_(effort.seed),
          ledger_(graph, pages, effort.word_cost),
          mover_(graph, ledger_, random_, effort.page_count) {
        capacities_.fill(page_words);
    }

    Placement run() {
        int heaviest = 0;
        for (const Edge& edge : graph_.edges) {
            heaviest = std::max(heaviest, edge.weight);
        }
        const std::int64_t coldest = coldest_of_word.of(effort_.word_cost * unit);
        const std::int64_t hottest = std::max(least_cooling * coldest, hottest_of_edge.of(heaviest * unit));
        // A geometric fall, to within the accuracy that it needs.
        const auto halvings = static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(hottest / coldest)));
        temperature_ = hottest;
        // Pages must be soft while hot code is still finding its partners.
        pressure_ = std::max(pressure_of_coldest.of(coldest), pressure_of_hottest.of(hottest));
        remember(measure());
        for (int stage = 0; stage < stages; ++stage) {
            pressure_ += stage >= stages / 2 ? pressure_growth.of(pressure_) : 0;
            sweep();
            temperature_ = std::max(coldest, temperature_ - ln_2.of(temperature_ * halvings) / stages);
        }
        return squeeze();
    }

    Placement rebalance(const std::array<int, rom_pages>& spare) {
        const std::vector<int> first_pages = ledger_.pages();
        effort_.credit = 0;
        for (int page = 0; page < rom_pages; ++page) {
            at(capacities_, page) = ledger_.words_on(page) + at(spare, page);
        }
        // Few moves, since each one changes what the next arrangement can win on two pages.
        for (int step = 0; step < most_reliefs && measure().excess > 0 && relieve(); ++step) {
        }
        remember(measure());
        temperature_ = coldest_of_word.of(effort_.word_cost * unit);
        pressure_ = rebalancing_pressure * temperature_;
        return ledger_.pages() == first_pages ? squeeze() : best_;
    }

private:
    struct Measure {
        int words = 0;
        int excess = 0;
        std::int64_t cost = 0;  ///< without the penalty
        std::int64_t penalty = 0;
    };

    /// Makes the move that lessens the excess at the least cost for each word. False if it finds none.
    bool relieve() {
        const Measure before = measure();
        std::vector<Move> chosen;
        std::int64_t least = 0;
        const auto is_better = [&](const Measure& after) {
            return after.excess < before.excess &&
                   (chosen.empty() || (after.cost - before.cost) / (before.excess - after.excess) < least);
        };
        for (int tries = 0; tries < tries_per_block * count_of(graph_.blocks); ++tries) {
            const std::span<Move> moves = mover_.propose(effort_.word_cost);
            if (moves.empty() || !is_better(measure(ledger_.forecast(moves)))) {
                continue;
            }
            ledger_.exchange(moves);
            const Measure after = measure();
            ledger_.exchange(moves);
            if (is_better(after)) {
                chosen.assign(moves.begin(), moves.end());
                least = (after.cost - before.cost) / (before.excess - after.excess);
            }
        }
        ledger_.exchange(chosen);
        return !chosen.empty();
    }

    Placement squeeze() {
        for (int stage = 0; stage < squeeze_stages && best_.excess > 0; ++stage) {
            pressure_ += squeeze_growth.of(pressure_);
            sweep();
        }
        return best_;
    }

    [[nodiscard]] Measure measure() const { return measure({ledger_.cycles()}); }

    [[nodiscard]] Measure measure(const Forecast& change) const {
        Measure total;
        int open_pages = 0;
        for (int page = 0; page < effort_.page_count; ++page) {
            const int words = ledger_.words_on(page) + at(change.words, page);
            // Address 0 is both the first word and a key code, so page 0 has room for no table.
            const int spare_tables = std::max(0, ledger_.tables_on(page) - (page == 0 ? 0 : 1));
            const int credit = std::min(effort_.credit, ledger_.exits_on(page) / exits_per_credit);
            const int excess = std::max(0, words - at(capacities_, page) - credit) + spare_tables * key_table_words;
            total.words += words;
            total.excess += excess;
            total.penalty += excess + excess * excess / doubly_bad_excess;
            open_pages += words > 0 ? 1 : 0;
        }
        total.words += open_pages;
        total.cost = unit * (change.cycles + std::int64_t{effort_.word_cost} * total.words);
        return total;
    }

    /// While it is hot, words cost more, or cold code would be torn to shreds.
    [[nodiscard]] std::int64_t energy(const Measure& of) const {
        const std::int64_t surcharge =
            std::max<std::int64_t>(0, word_cost_of_heat.of(temperature_) - effort_.word_cost * unit);
        return of.cost + surcharge * of.words + pressure_ * of.penalty;
    }

    /// Minus the logarithm of a uniform random number, times the temperature.
    std::int64_t tolerance() {
        const std::uint32_t bits = random_.next() | 1U;
        const int zeros = std::countl_zero(bits);
        // The leading zeros count the halvings, and the eight bits after the first 1 stand for the fraction.
        constexpr int fraction_bits = 8;
        constexpr int whole = 1 << fraction_bits;
        const int fraction = static_cast<int>(bits << zeros >> (31 - fraction_bits)) - whole;
        return ln_2.of(temperature_ * (whole * (zeros + 1) - fraction)) / whole;
    }

    void sweep() {
        Measure current = measure();
        const int heat = static_cast<int>(temperature_ / unit) + 1;
        int left = effort_.moves_per_block * count_of(graph_.blocks) / stages + extra_moves;
        for (int work = left * most_edges_per_move; left > 0 && work > 0; --left) {
            const std::span<Move> moves = mover_.propose(heat);
            for (const Move& move : moves) {
                work -= count_of(at(graph_.blocks, move.block).edges);
            }
            const std::int64_t bound = energy(current) + tolerance();
            if (moves.empty() || energy(measure(ledger_.forecast(moves))) > bound) {
                continue;
            }
            ledger_.exchange(moves);
            const Measure changed = measure();
            if (energy(changed) > bound) {
                ledger_.exchange(moves);
            } else {
                current = changed;
                remember(current);
            }
        }
    }

    void remember(const Measure& now) {
        if (best_.pages.empty() || std::tie(now.excess, now.cost) < std::tie(best_.excess, best_cost_)) {
            best_ = {ledger_.pages(), effort_.word_cost, now.excess, ledger_.cycles()};
            best_cost_ = now.cost;
        }
    }

    const Graph& graph_;
    Effort effort_;
    Random random_;
    Ledger ledger_;
    Mover mover_;
    std::int64_t temperature_ = 0;
    std::int64_t pressure_ = 0;  ///< the cost of a word too many on a page
    std::array<int, rom_pages> capacities_{};
    Placement best_;
    std::int64_t best_cost_ = 0;
};

}  // namespace

Placement place(const Graph& graph, const Effort& effort) {
    if (effort.page_count == 1) {
        return {.pages = std::vector<int>(graph.blocks.size())};
    }
    return Annealer(graph, effort, first_guess(graph, effort.page_count)).run();
}

Placement rebalance(const Graph& graph, const Effort& effort, const Placement& placement,
                    const std::array<int, rom_pages>& spare) {
    return Annealer(graph, effort, placement.pages).rebalance(spare);
}

}  // namespace wordtime::assembler
