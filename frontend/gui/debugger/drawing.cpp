#include "frontend/gui/debugger/drawing.h"

#include <algorithm>
#include <cmath>

#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {

float text_width(Font face, std::string_view text) {
    ImFont* const chosen = font(face);
    return text.empty()
               ? 0
               : chosen->CalcTextSizeA(font_height(chosen), FLT_MAX, 0, text.data(), text.data() + text.size()).x;
}

void put(const Box& box, Font face, ImU32 ink, std::string_view text, float across) {
    if (text.empty() || box.width() <= 0) {
        return;
    }
    const float height = font_height(font(face));
    const float spare = std::max(0.0F, box.width() - text_width(face, text));
    const ImVec2 corner{std::round(box.left + across * spare), std::round(box.top + (box.height() - height) / 2)};
    const ImVec4 clip{box.left - hairline(), box.top - height, box.right + hairline(), box.bottom + height};
    ImGui::GetWindowDrawList()->AddText(font(face), height, corner, ink, text.data(), text.data() + text.size(), 0,
                                        &clip);
}

void put_or_hint(const Box& box, Font face, ImU32 ink, std::string_view text) {
    put(box, face, ink, text);
    if (pointer_in(box) && text_width(face, text) > box.width()) {
        hint(text);
    }
}

void fill(const Box& box, ImU32 ink, float rounding) {
    ImGui::GetWindowDrawList()->AddRectFilled(box.min(), box.max(), ink, rounding);
}

void outline(const Box& box, ImU32 ink, float rounding) {
    ImGui::GetWindowDrawList()->AddRect(box.min(), box.max(), ink, rounding, 0, hairline());
}

Box reserve(ImVec2 size) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::Dummy(size);
    return {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
}

bool pointer_in(const Box& box) { return ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(box.min(), box.max()); }

void hint(std::string_view text) {
    const WithFont plain(Font::text);
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(30));
    label(text);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool small_button(const std::string& text, std::string_view probe_name, std::string_view help, std::string_view keys) {
    const Box box = reserve({text_width(Font::small, text) + em(0.9F), em(1.35F)});
    probe::item(probe_name);
    tooltip(help, keys);
    const bool hovered = ImGui::IsItemHovered();
    fill(box, hovered ? colour::line : colour::mixed(colour::panel, colour::raised, 0.7F), em(0.25F));
    put(box, Font::small, hovered ? colour::text : colour::dim, text, 0.5F);
    return ImGui::IsItemClicked();
}

ImU32 heat_colour(std::uint64_t count, std::uint64_t most) {
    const ImU32 dull = colour::mixed(colour::well, colour::blue, 0.6F);
    const auto share = static_cast<float>(std::log(count) / std::log(std::max<std::uint64_t>(most, 8)));
    return share < 0.5F ? colour::mixed(dull, colour::gold, 2 * share)
                        : colour::mixed(colour::gold, colour::red, 2 * share - 1);
}

ImU32 routine_colour(std::size_t index) { return colour::series.at(index % (colour::series.size() - 1)); }

int rows_moved(int page) {
    return (key_pressed(ImGuiKey_DownArrow) ? 1 : 0) - (key_pressed(ImGuiKey_UpArrow) ? 1 : 0) +
           (key_pressed(ImGuiKey_PageDown) ? page : 0) - (key_pressed(ImGuiKey_PageUp) ? page : 0);
}

int columns_moved() { return (key_pressed(ImGuiKey_RightArrow) ? 1 : 0) - (key_pressed(ImGuiKey_LeftArrow) ? 1 : 0); }

}  // namespace wordtime::debug_ui
