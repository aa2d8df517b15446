// Moving through a story: from row to row, at a pace that can be watched, and what to look at on the way.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "emulator/debug/story/report/key_story.h"

namespace wordtime::story {

/// A place on the timeline of one story, or of several side by side. It begins at the end.
class Playback {
public:
    Playback() = default;
    explicit Playback(std::span<const KeyStory* const> stories);

    [[nodiscard]] Cycles now() const { return now_; }
    [[nodiscard]] Cycles end() const { return stops_.back(); }
    [[nodiscard]] bool playing() const { return position_.has_value(); }

    // These pause.
    void go_to(Cycles cycle);
    /// To the next or the last row or start of a phase.
    void forward();
    void back();

    /// At the end, it plays from the start.
    void play_or_pause();
    /// Every row gets the same time, however few cycles it takes.
    void advance(double seconds);

private:
    std::vector<Cycles> stops_{0};
    Cycles now_ = 0;
    std::optional<double> position_;  ///< among the stops, while it plays
};

/// The index of the table to show at that cycle: the one being filled, and at the end the method's main one.
std::optional<std::size_t> table_at(const KeyStory& told, Cycles now);
/// That table if it has a picture, and otherwise the nearest that has.
std::optional<std::size_t> pictured_near(const KeyStory& told, std::size_t table);

}  // namespace wordtime::story
