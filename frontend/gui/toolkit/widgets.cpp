#include "frontend/gui/toolkit/widgets.h"

#include <algorithm>
#include <cmath>

namespace wordtime {
namespace {

ImVec2 size_of(std::string_view text, float wrap_width = -1) {
    return text.empty() ? ImVec2() : ImGui::CalcTextSize(text.data(), text.data() + text.size(), false, wrap_width);
}

}  // namespace

void label(std::string_view text, ImU32 ink) {
    const char* begin = text.empty() ? "" : text.data();
    ImGui::PushStyleColor(ImGuiCol_Text, ink);
    ImGui::TextUnformatted(begin, begin + text.size());
    ImGui::PopStyleColor();
}

void wrapped_label(std::string_view text, ImU32 ink) {
    ImGui::PushTextWrapPos(0);
    label(text, ink);
    ImGui::PopTextWrapPos();
}

void right_label(std::string_view text, ImU32 ink) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, ImGui::GetContentRegionAvail().x - size_of(text).x));
    label(text, ink);
}

void placeholder(std::string_view text) {
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const ImVec2 size = size_of(text, room.x);
    const ImVec2 corner = ImGui::GetCursorPos();
    ImGui::SetCursorPos({corner.x + std::floor(std::max(0.0F, room.x - size.x) / 2),
                         corner.y + std::floor(std::max(0.0F, room.y - size.y) / 2)});
    wrapped_label(text, colour::dim);
}

void tooltip(std::string_view text, std::string_view keys) {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsItemActive()) {
        return;
    }
    const WithFont plain(Font::text);
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(26));
    label(text);
    ImGui::PopTextWrapPos();
    if (!keys.empty()) {
        ImGui::SameLine(0, em());
        label(keys, colour::gold);
    }
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

bool choice_button(const char* text, bool chosen) {
    const ImU32 lit = colour::mixed(colour::raised, colour::gold, 0.22F);
    ImGui::PushStyleColor(ImGuiCol_Button, chosen ? lit : colour::raised);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, colour::mixed(chosen ? lit : colour::raised, colour::text, 0.1F));
    ImGui::PushStyleColor(ImGuiCol_Text, chosen ? colour::gold : colour::text);
    const bool clicked = ImGui::Button(text);
    ImGui::PopStyleColor(3);
    return clicked;
}

}  // namespace wordtime
