#include "frontend/gui/picker.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "emulator/text/text_file.h"
#include "frontend/gui/clipboard.h"
#include "frontend/gui/overlay.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

constexpr int visible_rows = 12;
constexpr std::size_t longest_line = 4096;

float width_of(const std::string& text) { return ImGui::CalcTextSize(text.c_str()).x; }

void draw_row(const Choice& choice, const Box& row) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float y = row.top + std::floor((row.height() - em()) / 2);
    const float hint_left = row.right - width_of(choice.hint);
    list.AddText({hint_left, y}, colour::dim, choice.hint.c_str());
    list.PushClipRect(row.min(), {hint_left - em(0.6F), row.bottom}, true);
    list.AddText({row.left, y}, colour::text, choice.title.c_str());
    list.AddText({row.left + std::max(em(5), width_of(choice.title) + em()), y}, colour::dim, choice.detail.c_str());
    list.PopClipRect();
}

/// Without its last word or folder.
std::string shortened(const std::string& line) {
    return line.size() < 2 ? "" : line.substr(0, line.find_last_of("/ ", line.size() - 2) + 1);
}

}  // namespace

void Picker::ask(Question question) {
    question_ = std::move(question);
    set_line(question_->line);
    fresh_ = true;
}

void Picker::set_line(std::string line) {
    question_->line = std::move(line);
    choices_ = question_->choices(question_->line);
    selected_ = 0;
    selection_moved_ = true;
    fresh_ = false;
}

void Picker::append(std::string_view text) {
    // A whole path replaces the folder that was offered.
    const bool replaces = fresh_ && (text.starts_with('/') || text.starts_with('~'));
    if (question_->line.size() + text.size() <= longest_line) {
        set_line((replaces ? "" : question_->line) + printable(text));
    }
}

void Picker::move_selection(int rows) {
    selected_ = std::clamp(selected_ + rows, 0, std::max(0, static_cast<int>(choices_.size()) - 1));
    selection_moved_ = true;
}

void Picker::accept() {
    const std::string answer = choices_.empty() ? question_->line : choices_[static_cast<std::size_t>(selected_)].text;
    // The answer may lead to another question.
    Question asked = *std::exchange(question_, std::nullopt);
    if (std::optional<std::string> line = asked.accept(answer)) {
        asked.line = std::move(*line);
        ask(std::move(asked));
    }
}

void Picker::take(const Input& input) {
    std::string line = question_->line;
    if (input.chord == "Escape") {
        close();
    } else if (input.typed == "Enter") {
        if (!input.repeat) {
            accept();
        }
    } else if (input.typed == "Backspace") {
        while (!line.empty() && is_utf8_continuation(line.back())) {
            line.pop_back();
        }
        set_line(line.substr(0, std::max<std::size_t>(line.size(), 1) - 1));
    } else if (input.chord == "Ctrl+Backspace") {
        set_line(shortened(line));
    } else if (input.chord == "Ctrl+U" || input.typed == "Delete") {
        set_line("");
    } else if (input.chord == "Ctrl+V") {
        append(trimmed(clipboard_text()));
    } else if (input.chord == "Tab" && !choices_.empty()) {
        set_line(choices_[static_cast<std::size_t>(selected_)].text);
    } else if (input.chord == "Up" || input.chord == "Down") {
        move_selection(input.chord == "Up" ? -1 : 1);
    } else if (input.chord == "PageUp" || input.chord == "PageDown") {
        move_selection(input.chord == "PageUp" ? -visible_rows : visible_rows);
    } else if (!input.typed.empty() && !(line.empty() && input.typed == " ")) {
        append(input.typed);
    }
}

void Picker::draw_line() const {
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, em(2)});
    const Box field{ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y, ImGui::GetItemRectMax().x,
                    ImGui::GetItemRectMax().y};
    const Box inside = field.inset(em(0.55F), std::floor((field.height() - em()) / 2));
    const std::string& line = question_->line;
    const float caret = std::min(inside.left + width_of(line), inside.right - hairline());

    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(field.min(), field.max(), colour::well, ImGui::GetStyle().FrameRounding);
    list.PushClipRect({inside.left, field.top}, {inside.right, field.bottom}, true);
    if (line.empty()) {
        list.AddText({inside.left + em(0.3F), inside.top}, colour::faint, question_->hint.c_str());
    }
    list.AddText({caret - width_of(line), inside.top}, colour::text, line.c_str());
    list.AddRectFilled({caret, inside.top - hairline()}, {caret + hairline(), inside.bottom + hairline()},
                       colour::gold);
    list.PopClipRect();
}

bool Picker::draw_list(float height) {
    const float row_height = em(1.6F);
    const float rows = std::clamp(std::floor(height / row_height), 1.0F,
                                  static_cast<float>(std::min<std::size_t>(choices_.size(), visible_rows)));
    bool clicked = false;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2());
    ImGui::BeginChild("choices", {0, rows * row_height});
    if (std::exchange(selection_moved_, false)) {
        const float top = static_cast<float>(selected_) * row_height;
        ImGui::SetScrollY(std::clamp(ImGui::GetScrollY(), top - (rows - 1) * row_height, top));
    }
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(choices_.size()), row_height);
    while (clipper.Step()) {
        for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
            const Choice& choice = choices_[static_cast<std::size_t>(index)];
            ImGui::PushID(index);
            if (ImGui::Selectable("##row", index == selected_, 0, {0, row_height})) {
                selected_ = index;
                clicked = true;
            }
            ImGui::PopID();
            probe::item("choice." + choice.title);
            const ImVec2 min = ImGui::GetItemRectMin();
            const ImVec2 max = ImGui::GetItemRectMax();
            draw_row(choice, Box{min.x, min.y, max.x, max.y}.inset(em(0.55F), 0));
        }
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    return clicked;
}

void Picker::draw(const Box& window) {
    if (!open()) {
        return;
    }
    const float top = std::min(em(13), std::floor(window.height() / 4));
    const bool dismissed = begin_overlay(window, top, em(38), 0);
    label(question_->title, colour::gold);
    draw_line();
    const bool clicked = !choices_.empty() && draw_list(window.height() - top - em(6));
    end_overlay();
    probe::fact("prompt", question_->line);
    if (clicked) {
        accept();
    } else if (dismissed) {
        close();
    }
}

}  // namespace wordtime
