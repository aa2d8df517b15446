#include "emulator/debug/story/report/playback.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "emulator/debug/story/report/progress.h"

namespace wordtime::story {
namespace {

constexpr double seconds_a_row = 0.6;
constexpr double longest_playing = 30;

}  // namespace

Playback::Playback(std::span<const KeyStory* const> stories) {
    for (const KeyStory* told : stories) {
        stops_.push_back(told->cycles);
        for (const Phase& phase : told->story.phases) {
            stops_.push_back(phase.first);
        }
        for (const Table& table : told->story.tables) {
            for (const Row& row : table.rows) {
                stops_.push_back(row.cycle);
            }
        }
    }
    std::sort(stops_.begin(), stops_.end());
    stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());
    now_ = end();
}

void Playback::go_to(Cycles cycle) {
    now_ = std::min(cycle, end());
    position_.reset();
}

void Playback::forward() { go_to(now_ == end() ? now_ : *std::upper_bound(stops_.begin(), stops_.end(), now_)); }

void Playback::back() { go_to(now_ == 0 ? 0 : *(std::lower_bound(stops_.begin(), stops_.end(), now_) - 1)); }

void Playback::play_or_pause() {
    if (playing()) {
        position_.reset();
        return;
    }
    now_ = now_ == end() ? 0 : now_;
    position_ = static_cast<double>(std::upper_bound(stops_.begin(), stops_.end(), now_) - stops_.begin() - 1);
}

void Playback::advance(double seconds) {
    if (!position_) {
        return;
    }
    *position_ += seconds / std::min(seconds_a_row, longest_playing / static_cast<double>(stops_.size()));
    const auto stop = static_cast<std::size_t>(*position_);
    if (stop + 1 >= stops_.size()) {
        go_to(end());
        return;
    }
    const double share = *position_ - std::floor(*position_);
    now_ = std::max(now_,
                    stops_[stop] + static_cast<Cycles>(share * static_cast<double>(stops_[stop + 1] - stops_[stop])));
}

std::optional<std::size_t> table_at(const KeyStory& told, Cycles now) {
    const std::vector<Table>& tables = told.story.tables;
    if (tables.empty()) {
        return std::nullopt;
    }
    if (now >= told.cycles) {
        return told.main_table();
    }
    // A table of the current phase even before its first row, and otherwise the one with the latest row.
    const std::size_t phase = phase_at(told.story, now);
    const auto rank = [&](const Table& table) {
        const std::size_t rows = rows_by(table, now);
        return std::tuple(table.phase == phase && (rows > 0 || &table != &tables.back() || !told.has_result_table),
                          rows > 0, rows > 0 ? table.rows[rows - 1].cycle : 0);
    };
    const auto best = std::max_element(tables.begin(), tables.end(),
                                       [&](const Table& one, const Table& other) { return rank(one) < rank(other); });
    return static_cast<std::size_t>(best - tables.begin());
}

std::optional<std::size_t> pictured_near(const KeyStory& told, std::size_t table) {
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < told.story.tables.size() && (index <= table || !found); ++index) {
        found = told.story.tables[index].picture != Picture::none ? index : found;
    }
    return found;
}

}  // namespace wordtime::story
