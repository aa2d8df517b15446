// One table of a story, scrolled to the row that the timeline has come to.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/story/story.h"
#include "emulator/study/report/table.h"

namespace wordtime::explain_ui {

/// The cycles of rows.
struct RowInput {
    std::optional<Cycles> hovered;
    std::optional<Cycles> clicked;
};

class RowsView {
public:
    /// `name` begins its names for tests. With `follows`, the row at `now` is lit and kept in view.
    RowInput draw(const std::string& name, const story::Table& table, Cycles now, bool follows, ImU32 ink, ImVec2 size);

private:
    /// With as many digits as that width has room for.
    void lay_out(const story::Table& table, float width);
    void draw_cells(const std::vector<std::string>& cells, ImU32 ink, std::optional<ImU32> estimate_ink) const;

    const story::Table* table_ = nullptr;
    float width_ = 0;
    TextTable text_;
    std::vector<float> widths_;
    std::string estimate_;
    std::optional<std::size_t> scrolled_to_;
};

}  // namespace wordtime::explain_ui
