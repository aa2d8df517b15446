#include "microcode/link/search.h"

#include <algorithm>
#include <array>
#include <future>
#include <list>
#include <numeric>

#include "microcode/link/arrangement.h"

namespace wordtime::assembler {
namespace {

/// Searches differ by the luck of their seeds, and the more so the less room there is.
constexpr int most_searches = 4;
constexpr int searches_with_room = 2;
constexpr int roomy_words = 3400;
/// With more words than these, the first effort, then the second and then the third would only waste time.
constexpr std::array crowded_words = {3800, 3950, 3990};
constexpr int most_rebalancings = 12;
/// After so many passes, only the searches with the most room go on.
constexpr int passes_for_all = 2;
/// A placement that is too big by more than this is not worth rebalancing.
constexpr int hopeless_excess = 12;
/// If a search fails by this much, only the most frugal one is worth trying.
constexpr int final_excess = 40;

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
        {.word_cost = 4, .credit = 10, .moves_per_block = 200, .rounds = 20},
        {.word_cost = 12, .credit = 11, .moves_per_block = 300, .rounds = 30},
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

/// One search. The placer can only guess how many words the arrangement will win on each page. Where it guessed wrong,
/// it is told, and moves a little code.
class Attempt {
public:
    Attempt(const Workspace& workspace, const Code& code, const Graph& graph, const Effort& effort)
        : workspace_(workspace), code_(code), graph_(graph), effort_(effort) {}

    Solution next_pass() {
        placement_ =
            placement_.pages.empty() ? place(graph_, effort_) : rebalance(graph_, effort_, placement_, last_.spare);
        effort_.seed += most_searches;
        Solution solution{make_pieces(workspace_, code_, graph_, placement_)};
        last_ = arrange(solution.pieces, effort_.rounds, last_.shortcuts, effort_.seed);
        solution.excess = last_.excess;
        solution.words = last_.words;
        solution.cost = placement_.cycles - last_.cycles_saved + std::int64_t{effort_.word_cost} * last_.words;
        return solution;
    }

    /// What would be free if the pages could share their room.
    [[nodiscard]] int spare() const { return std::accumulate(last_.spare.begin(), last_.spare.end(), 0); }

private:
    const Workspace& workspace_;
    const Code& code_;
    const Graph& graph_;
    Effort effort_;
    Placement placement_;
    Arrangement last_;
};

/// Runs the searches side by side, pass by pass, until one of them fits.
Solution solve(const Workspace& workspace, const Code& code, const Graph& graph, Effort effort) {
    const std::uint64_t searches = effort.page_count == 1             ? 1
                                   : graph.least_words <= roomy_words ? searches_with_room
                                                                      : most_searches;
    std::list<Attempt> attempts;
    for (effort.seed = 0; effort.seed < searches; ++effort.seed) {
        attempts.emplace_back(workspace, code, graph, effort);
    }
    Solution best{.excess = rom_words};
    for (int pass = 0; pass < most_rebalancings && best.excess > 0 && !attempts.empty(); ++pass) {
        std::vector<std::future<Solution>> running;
        for (Attempt& attempt : attempts) {
            running.push_back(std::async([&attempt] { return attempt.next_pass(); }));
        }
        for (std::future<Solution>& future : running) {
            if (Solution next = future.get(); is_better(next, best)) {
                best = std::move(next);
            }
        }
        attempts.remove_if([](const Attempt& attempt) { return attempt.spare() < -hopeless_excess; });
        while (pass + 1 >= passes_for_all && attempts.size() > searches_with_room) {
            attempts.erase(std::min_element(
                attempts.begin(), attempts.end(),
                [](const Attempt& left, const Attempt& right) { return left.spare() < right.spare(); }));
        }
    }
    return best;
}

}  // namespace

Solution search(const Workspace& workspace, const Code& code, const Graph& graph) {
    Solution best{.excess = rom_words};
    const std::vector<Effort> efforts = efforts_for(graph);
    for (const Effort& effort : efforts) {
        const bool is_far_off = best.words > 0 && best.excess > final_excess;
        if (best.excess == 0 || (is_far_off && &effort != &efforts.back())) {
            continue;
        }
        if (Solution next = solve(workspace, code, graph, effort); is_better(next, best)) {
            best = std::move(next);
        }
    }
    return best;
}

}  // namespace wordtime::assembler
