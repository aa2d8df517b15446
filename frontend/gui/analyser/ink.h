// Text placed in a box, for the analyser's drawings.
#pragma once

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <string_view>

#include "frontend/gui/toolkit/box.h"

namespace wordtime::analyser {

inline float width_of(std::string_view text) { return ImGui::CalcTextSize(text.data(), text.data() + text.size()).x; }

/// `across` is 0 for the left, 0.5 for the middle and 1 for the right. What does not fit is cut off.
inline void write_in(const Box& box, std::string_view text, ImU32 ink, float across = 0.5F) {
    const ImVec2 corner{std::round(box.left + std::max(0.0F, box.width() - width_of(text)) * across),
                        std::round(box.centre().y - ImGui::GetFontSize() / 2)};
    const ImVec4 clip{box.left, corner.y, box.right, corner.y + ImGui::GetFontSize()};
    ImGui::GetWindowDrawList()->AddText(nullptr, 0, corner, ink, text.data(), text.data() + text.size(), 0, &clip);
}

}  // namespace wordtime::analyser
