#include "microcode/link/search.h"

#include <algorithm>
#include <array>
#include <future>
#include <numeric>

#include "microcode/link/arrangement.h"

namespace wordtime::assembler {
namespace {

/// Searches differ by the luck of their seeds, and the more so the less room there is.
constexpr int most_searches = 4;
constexpr int searches_with_room = 2;
constexpr int roomy_words = 3400;
/// With more words than these, the first effort, and then the second, would only waste time.
constexpr std::array crowded_words = {3940, 3990};
constexpr int most_rebalancings = 12;
/// A placement that is too big by more than this is not worth rebalancing.
constexpr int hopeless_excess = 12;
/// If a search fails by this much, only the most frugal one is worth trying.
constexpr int final_excess = 100;

/// What to try, in order, until the code fits: words count for more and more.
std::vector<Effort> efforts_for(const Graph& graph) {
    const int tables = static_cast<int>(std::count_if(graph.blocks.begin(), graph.blocks.end(),
                                                      [](const Block& block) { return block.table != none; }));
    if (tables == 0 && graph.least_words <= page_words) {
        return {{.page_count = 1}};
    }
    const int page_count = std::min(rom_pages, std::max(graph.least_words * 4 / 3 / page_words + 2, tables + 1));
    std::vector<Effort> efforts = {
        {.page_count = page_count, .word_cost = 2, .credit = 10, .moves_per_block = 200, .rounds = 20},
        {.word_cost = 8, .credit = 11, .moves_per_block = 300, .rounds = 30},
        {.word_cost = 64, .credit = 11, .moves_per_block = 400, .rounds = 30},
        {.word_cost = 1024, .credit = 11, .moves_per_block = 400, .rounds = 30}};
    const auto is_passed = [&](int words) { return graph.least_words > words; };
    efforts.erase(efforts.begin(),
                  efforts.begin() + std::count_if(crowded_words.begin(), crowded_words.end(), is_passed));
    return efforts;
}

bool is_better(const Solution& left, const Solution& right) {
    return std::pair(left.excess, left.cost) < std::pair(right.excess, right.cost);
}

/// The placer can only guess how many words the arrangement will win on each page. Where it guessed wrong, it is
/// told, and moves a little code.
Solution solve(const Workspace& workspace, const Code& code, const Graph& graph, Effort effort) {
    Solution best{.excess = rom_words};
    Placement placement = place(graph, effort);
    for (int pass = 0; pass < most_rebalancings; ++pass) {
        Solution next{make_pieces(workspace, code, graph, placement)};
        const Arrangement arrangement = arrange(next.pieces, effort.rounds);
        next.excess = arrangement.excess;
        next.words = arrangement.words;
        next.cost = placement.cycles - arrangement.cycles_saved + std::int64_t{effort.word_cost} * arrangement.words;
        if (is_better(next, best)) {
            best = std::move(next);
        }
        if (best.excess == 0 ||
            std::accumulate(arrangement.spare.begin(), arrangement.spare.end(), 0) < -hopeless_excess) {
            break;
        }
        effort.seed += most_searches;
        placement = rebalance(graph, effort, placement, arrangement.spare);
    }
    return best;
}

}  // namespace

Solution search(const Workspace& workspace, const Code& code, const Graph& graph) {
    Solution best{.excess = rom_words};
    const std::vector<Effort> efforts = efforts_for(graph);
    const std::uint64_t searches = graph.least_words <= roomy_words ? searches_with_room : most_searches;
    for (Effort effort : efforts) {
        if (best.words > 0 && best.excess > final_excess && effort.word_cost != efforts.back().word_cost) {
            continue;
        }
        if (effort.page_count == 1) {
            return solve(workspace, code, graph, effort);
        }
        std::vector<std::future<Solution>> running;
        for (effort.seed = 0; effort.seed < searches; ++effort.seed) {
            running.push_back(std::async([&, effort] { return solve(workspace, code, graph, effort); }));
        }
        for (std::future<Solution>& future : running) {
            if (Solution next = future.get(); is_better(next, best)) {
                best = std::move(next);
            }
        }
        if (best.excess == 0) {
            break;
        }
    }
    return best;
}

}  // namespace wordtime::assembler
