// The pictures of a whole key against its cycles: its phases, and its correct digits.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "emulator/debug/story/report/key_story.h"
#include "emulator/debug/story/report/pictures.h"

namespace wordtime::story {

/// A story and its colours.
struct Strand {
    /// Beside another story, all of it has one colour. Otherwise each phase with a table has its own.
    explicit Strand(const KeyStory& key, std::optional<std::size_t> one_colour = std::nullopt);

    [[nodiscard]] std::size_t colour_of(const Table& table) const { return phase_colours[table.phase].value_or(0); }

    const KeyStory* told;
    std::optional<std::size_t> colour;
    std::vector<std::optional<std::size_t>> phase_colours;  ///< nothing for a phase without a table
};

/// The innermost phase at that cycle. A row at the end of a phase still belongs to it.
std::size_t phase_at(const Story& story, Cycles now);

/// In the canvas's units.
double timeline_height(const Story& story);
/// A band for each phase and a tick for each row. The frame's width stands for `span` cycles.
void draw_timeline(Canvas& canvas, const Strand& strand, Cycles span, Cycles now, Frame frame);

/// The correct digits of each estimate, and of the result. Gives the area whose width is the longest key's cycles.
Frame draw_progress(Canvas& canvas, std::span<const Strand> strands, Cycles now, Frame frame);

}  // namespace wordtime::story
