// A rectangle, and the few ways the layout cuts one up.
#pragma once

#include <imgui.h>

namespace wordtime {

struct Box {
    float left = 0, top = 0, right = 0, bottom = 0;

    [[nodiscard]] ImVec2 min() const { return {left, top}; }
    [[nodiscard]] ImVec2 max() const { return {right, bottom}; }
    [[nodiscard]] float width() const { return right - left; }
    [[nodiscard]] float height() const { return bottom - top; }
    [[nodiscard]] ImVec2 size() const { return {width(), height()}; }
    [[nodiscard]] ImVec2 centre() const { return {(left + right) / 2, (top + bottom) / 2}; }

    [[nodiscard]] Box inset(float x, float y) const { return {left + x, top + y, right - x, bottom - y}; }
    [[nodiscard]] Box inset(float margin) const { return inset(margin, margin); }
    [[nodiscard]] Box moved(float x, float y) const { return {left + x, top + y, right + x, bottom + y}; }

    /// Each removes a strip from this box, and returns it.
    Box cut_top(float length) {
        top += length;
        return {left, top - length, right, top};
    }
    Box cut_bottom(float length) {
        bottom -= length;
        return {left, bottom, right, bottom + length};
    }
    Box cut_left(float length) {
        left += length;
        return {left - length, top, left, bottom};
    }
    Box cut_right(float length) {
        right -= length;
        return {right, top, right + length, bottom};
    }
};

/// Begins an ImGui window without decoration that fills the box and stays behind any that float.
void begin_fixed_window(const char* id, const Box& box, ImGuiWindowFlags flags = 0);

}  // namespace wordtime
