// The charts' canvas, on the current ImGui window.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <span>
#include <string_view>

#include "emulator/study/report/canvas.h"

namespace wordtime {

ImVec2 pixel(Spot spot);
ImU32 series_ink(std::size_t colour);

class WindowCanvas : public Canvas {
public:
    [[nodiscard]] double unit() const override;
    [[nodiscard]] double width_of(std::string_view text) const override;

    void text(Spot at, Anchor anchor, std::string_view text, Ink ink) override;
    void line(std::span<const Spot> spots, double thickness, Ink ink) override;
    void band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) override;
    void dots(std::span<const Spot> spots, double radius, Ink ink) override;

private:
    ImDrawList* list_ = ImGui::GetWindowDrawList();
};

}  // namespace wordtime
