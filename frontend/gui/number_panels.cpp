#include "frontend/gui/number_panels.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

/// Draws numbers that can be clicked, and remembers the one that was.
class NumberButtons {
public:
    explicit NumberButtons(NumberStyle style) : style_(std::move(style)) {}

    void draw(const std::string& name, const Number& number, ImU32 ink) {
        const std::string text = style_.format(number);
        ImGui::PushID(name.c_str());
        ImGui::PushStyleColor(ImGuiCol_Text, ink);
        if (ImGui::Selectable(text.c_str(), false, 0, ImGui::CalcTextSize(text.c_str()))) {
            clicked_ = number;
        }
        ImGui::PopStyleColor();
        ImGui::PopID();
        probe::item(name);
    }

    /// So that it ends this far from the window's left edge.
    void draw_ending_at(float right, const std::string& name, const Number& number, ImU32 ink) {
        const WithFont fixed_pitch(Font::mono);
        ImGui::SetCursorPosX(right - ImGui::CalcTextSize(style_.format(number).c_str()).x);
        draw(name, number, ink);
    }

    [[nodiscard]] const NumberStyle& style() const { return style_; }
    [[nodiscard]] const std::optional<Number>& clicked() const { return clicked_; }

private:
    NumberStyle style_;
    std::optional<Number> clicked_;
};

void draw_operation(const TapeLine& line, const std::string& name, NumberButtons& buttons) {
    const WithFont small(Font::small);
    if (line.operands.size() > 1) {
        buttons.draw(name + ".y", line.operands.front(), colour::dim);
        ImGui::SameLine();
    }
    label(operator_text(line), colour::gold);
    if (!line.operands.empty()) {
        ImGui::SameLine();
        buttons.draw(name + ".x", line.operands.back(), colour::dim);
    }
}

}  // namespace

std::optional<Number> TapePanel::draw_lines(const Tape& tape) {
    std::vector<const TapeLine*> lines;
    for (const auto& [key, line] : tape) {
        lines.push_back(&line);
    }
    const float right = std::min(ImGui::GetContentRegionAvail().x - em(0.4F), em(46));
    const bool is_narrow = right < em(40);
    const float pitch = em(is_narrow ? 2.6F : 1.4F);
    NumberButtons buttons(session_.number_style());
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(lines.size()), pitch);
    while (clipper.Step()) {
        for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
            const TapeLine& line = *lines[static_cast<std::size_t>(index)];
            const std::string name = fmt::format("tape.{}", std::ssize(lines) - index);
            const float top = static_cast<float>(index) * pitch;
            const float result_top = top + (is_narrow ? em(1.1F) : 0);
            ImGui::SetCursorPos({em(0.3F), top + em(0.2F)});
            draw_operation(line, name, buttons);
            ImGui::SetCursorPosY(result_top + em(0.1F));
            const ImU32 ink = line.flag == TapeLine::Flag::none ? colour::text : colour::red;
            if (!line.results.empty()) {
                buttons.draw_ending_at(right, name, line.results.back(), ink);
            }
            ImGui::SetCursorPos({is_narrow ? em(0.3F) : em(22), result_top + em(0.2F)});
            const WithFont small(Font::small);
            if (line.results.size() > 1 && line.flag == TapeLine::Flag::none) {
                label("Y", colour::faint);
                ImGui::SameLine();
                buttons.draw(name + ".second", line.results.front(), colour::text);
            } else {
                label(tape_flag_names.at(static_cast<std::size_t>(line.flag)), colour::red);
            }
            probe::fact(name, line_text(line, buttons.style()));
        }
    }
    return buttons.clicked();
}

void TapePanel::draw() {
    Tape& tape = session_.calculator().tape();
    probe::fact("tape.lines", std::to_string(tape.size()));
    if (tape.empty()) {
        placeholder("Each operation appears here with its result. Click a number to use it again.");
        return;
    }
    std::optional<Number> clicked;
    if (begin_flat_child("lines", {0, -ImGui::GetFrameHeightWithSpacing()})) {
        clicked = draw_lines(tape);
        const bool has_new_line = std::exchange(newest_shown_, tape.rbegin()->first) != newest_shown_;
        const bool is_rearranged = std::exchange(height_shown_, ImGui::GetCursorPosY()) != height_shown_;
        if (has_new_line || is_rearranged) {
            ImGui::SetScrollY(height_shown_);
        }
    }
    ImGui::EndChild();
    if (ImGui::Button("Copy")) {
        copy_();
    }
    probe::item("tape.copy");
    tooltip("Copy the tape as text", "Ctrl+Shift+C");
    ImGui::SameLine();
    if (ImGui::Button("Clear")) {
        tape.clear();
    }
    probe::item("tape.clear");
    if (clicked) {
        recall_(*clicked);
    }
}

void UserRegistersPanel::draw() {
    std::vector<std::pair<std::string, Number>> registers;
    for (const auto& [name, value] : session_.calculator().reading().values) {
        if (is_user_register(name)) {
            registers.emplace_back(name, value);
        }
    }
    if (registers.empty()) {
        placeholder("This ROM does not say where it keeps the user's registers.");
        return;
    }
    // So that r10 comes after r9.
    std::ranges::stable_sort(registers, {}, [](const auto& entry) { return entry.first.size(); });

    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float pitch = em(room.y > em(18) ? 1.7F : 1.3F);
    const auto columns = static_cast<std::size_t>(std::max(1.0F, room.x / em(16)));
    const std::size_t rows =
        std::max(static_cast<std::size_t>(std::max(0.0F, room.y) / pitch), (registers.size() + columns - 1) / columns);
    const float width = room.x / static_cast<float>(columns);
    NumberButtons buttons(session_.number_style());
    for (std::size_t index = 0; index < registers.size(); ++index) {
        auto [name, value] = registers[index];
        const std::size_t column = index / rows;
        const ImVec2 corner{std::floor(static_cast<float>(column) * width),
                            static_cast<float>(index % rows) * pitch + em(0.3F)};
        const std::string id = "register." + name;
        name[0] = name[0] == 'r' ? 'R' : name[0];
        ImGui::SetCursorPos({corner.x + em(columns > 1 ? 2 : 0.3F), corner.y});
        label(name, colour::dim);
        ImGui::SetCursorPosY(corner.y);
        buttons.draw_ending_at(std::floor(corner.x + width) - em(0.5F), id, value,
                               value == Number() ? colour::faint : colour::text);
        probe::fact(id, buttons.style().format(value));
    }
    if (buttons.clicked()) {
        recall_(*buttons.clicked());
    }
}

}  // namespace wordtime
