#include "frontend/gui/overlay.h"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "emulator/text/text_file.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

constexpr ImGuiWindowFlags floating = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                      ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                                      ImGuiWindowFlags_NoFocusOnAppearing;

void begin_in_front(const char* id, ImGuiWindowFlags flags) {
    ImGui::Begin(id, nullptr, floating | flags);
    ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
}

void begin_card(const char* id, ImU32 edge, ImGuiWindowFlags flags) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, hairline());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.8F), em(0.7F)});
    ImGui::PushStyleColor(ImGuiCol_Border, edge);
    ImGui::PushStyleColor(ImGuiCol_WindowBg, colour::mixed(colour::panel, edge, 0.1F));
    begin_in_front(id, flags);
    ImGui::PopStyleColor(2);
    ImGui::PopStyleVar(2);
}

/// Begins a card that stands on the bottom of the area, or hangs from its top.
void begin_notice(const char* id, const Box& area, bool at_top, float width, ImU32 edge, ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos({std::floor(area.centre().x), at_top ? area.top : area.bottom}, ImGuiCond_Always,
                            {0.5F, at_top ? 0.0F : 1.0F});
    ImGui::SetNextWindowSize({std::min(width, area.width()), 0});
    begin_card(id, edge, flags | ImGuiWindowFlags_NoScrollbar);
}

void draw_report(const std::string& report, float most_height) {
    const WithFont fixed_pitch(Font::mono);
    const float height = ImGui::CalcTextSize(report.c_str(), nullptr, false, ImGui::GetContentRegionAvail().x - em()).y;
    ImGui::BeginChild("report", {0, std::min(height + hairline(), most_height)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2());
    for (const std::string& line : split_lines(report)) {
        const bool is_headline = !line.starts_with(' ') && line.find("error:") != std::string_view::npos;
        wrapped_label(line, is_headline ? colour::red : line.starts_with("note:") ? colour::blue : colour::text);
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

}  // namespace

bool begin_overlay(const Box& window, float top, float width, float height) {
    ImGui::SetNextWindowPos(window.min());
    ImGui::SetNextWindowSize(window.size());
    ImGui::PushStyleColor(ImGuiCol_WindowBg, IM_COL32(0, 0, 0, 110));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    begin_in_front("ground", ImGuiWindowFlags_NoScrollbar);
    const bool dismissed = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    ImGui::End();
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();

    width = std::min(width, window.width() - em());
    ImGui::SetNextWindowPos({std::floor(window.centre().x - width / 2), window.top + top});
    ImGui::SetNextWindowSize({width, height});
    begin_card(height > 0 ? "sheet" : "card", colour::faint, height > 0 ? 0 : ImGuiWindowFlags_NoScrollbar);
    return dismissed;
}

void end_overlay() { ImGui::End(); }

void draw_notices(Notices& notices, Box area, bool at_top) {
    probe::fact("report", notices.report);
    if (!notices.problem.empty()) {
        begin_notice("problem", area, at_top, em(notices.report.empty() ? 40 : 62), colour::red, 0);
        wrapped_label(notices.problem);
        if (!notices.report.empty()) {
            draw_report(notices.report, area.height() * 0.4F);
        }
        if (ImGui::Button("Dismiss")) {
            notices.warn("");
        }
        probe::item("dismiss");
        ImGui::SameLine();
        label("Esc", colour::dim);
        const float height = ImGui::GetWindowHeight() + em(0.4F);
        at_top ? area.cut_top(height) : area.cut_bottom(height);
        ImGui::End();
    }
    if (!notices.note.empty()) {
        const float width = std::min(em(40), ImGui::CalcTextSize(notices.note.c_str()).x + em(1.8F));
        begin_notice("note", area, at_top, width, notices.note_is_refusal ? colour::red : colour::gold,
                     ImGuiWindowFlags_NoInputs);
        wrapped_label(notices.note);
        probe::item("note");
        ImGui::End();
    }
}

}  // namespace wordtime
