// One key's story on the Explain page: its timeline, its phase, its picture and its rows.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include "emulator/debug/story/report/progress.h"
#include "frontend/gui/explain/rows_view.h"
#include "frontend/gui/toolkit/box.h"

namespace wordtime::explain_ui {

/// Where the parts of a story stand.
struct StoryBoxes {
    Box heading, timeline, phase, picture, tables;
};

struct StoryInput {
    std::optional<Cycles> moved_to;  ///< on the timeline
    RowInput row;
    bool redraw = false;
};

class StoryView {
public:
    /// `name` begins its names for tests.
    StoryView(std::string name, story::KeyStory told) : name_(std::move(name)), told_(std::move(told)) {}

    [[nodiscard]] const story::KeyStory& told() const { return told_; }
    [[nodiscard]] bool has_picture() const;

    /// The timeline's width stands for `span` cycles. `colour` is that of the whole story, beside another.
    StoryInput draw(const StoryBoxes& boxes, std::optional<std::size_t> colour, Cycles span, Cycles now);

private:
    void draw_heading(Box box, ImU32 ink) const;
    std::optional<Cycles> draw_timeline(const Box& box, const story::Strand& strand, Cycles span, Cycles now) const;
    void draw_phase(const Box& box, const story::Strand& strand, std::size_t phase) const;
    void draw_picture(const Box& box, const story::Strand& strand, std::size_t table, Cycles now) const;
    /// Gives the table that was clicked.
    std::optional<std::size_t> draw_tabs(const Box& box, std::size_t current) const;

    std::string name_;
    story::KeyStory told_;
    RowsView rows_;
    /// The table whose tab was clicked, and the cycle that this moved to. It holds while the timeline stays there.
    std::optional<std::pair<std::size_t, Cycles>> chosen_;
    std::optional<Cycles> hovered_;  ///< the picture shows the row under the pointer
};

/// The correct digits of the stories against cycles. Gives the cycle that the pointer has moved the timeline to.
std::optional<Cycles> show_progress(const Box& box, std::span<const story::Strand> strands, Cycles span, Cycles now);

}  // namespace wordtime::explain_ui
