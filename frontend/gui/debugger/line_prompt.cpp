#include "frontend/gui/debugger/line_prompt.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

constexpr const char* popup_name = "debugger prompt";
constexpr std::size_t longest_line = 4096;
constexpr int rows_shown = 12;

}  // namespace

void LinePrompt::ask(LineRequest question) {
    buffer_.assign(longest_line + 1, '\0');
    question.line.copy(buffer_.data(), longest_line);
    question_ = std::move(question);
    fresh_ = true;
    typing_ = false;
    line_changed();
}

void LinePrompt::line_changed() {
    matches_ = question_->matches ? question_->matches(buffer_.data()) : std::vector<debug::Match>();
    problem_.clear();
    chosen_ = first_shown_ = 0;
}

bool LinePrompt::draw() {
    if (!question_) {
        return false;
    }
    const bool fresh = std::exchange(fresh_, false);
    if (fresh) {
        ImGui::OpenPopup(popup_name);
    }
    const ImVec2 room = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({std::round(room.x * 0.55F), em(6)}, ImGuiCond_Always, {0.5F, 0});
    ImGui::SetNextWindowSize({std::min(em(44), room.x * 0.85F), 0});
    if (!ImGui::BeginPopup(popup_name, ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollbar)) {
        question_.reset();
        return true;
    }
    probe::fact("debug.prompt", question_->title);
    label(question_->title, colour::gold);
    // A field keeps its own copy of the text while it is active, so each question gets a new field.
    ImGui::PushID(question_->title.c_str());
    bool chosen = draw_field();
    ImGui::PopID();
    chosen = draw_matches() || chosen;
    {
        const WithFont small(Font::small);
        wrapped_label(problem_.empty() ? question_->advice : problem_, problem_.empty() ? colour::dim : colour::red);
        probe::fact("debug.prompt.problem", problem_);
    }
    if (key_pressed(ImGuiKey_Escape) || (chosen && accept())) {
        question_.reset();
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
    return !typing_ || chosen || !question_;
}

bool LinePrompt::draw_field() {
    if (!typing_ && !ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        ImGui::SetKeyboardFocusHere();
    }
    const WithFont mono(Font::mono);
    const std::string before = buffer_.data();
    ImGui::SetNextItemWidth(-FLT_MIN);
    // Asking for the history keys keeps Up and Down from moving the keyboard cursor out of the field.
    constexpr ImGuiInputTextFlags flags = ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll |
                                          ImGuiInputTextFlags_CallbackHistory | ImGuiInputTextFlags_CallbackAlways;
    const auto place_caret = [](ImGuiInputTextCallbackData* field) {
        if (!std::exchange(static_cast<LineRequest*>(field->UserData)->selected, true)) {
            field->CursorPos = field->SelectionStart = field->SelectionEnd = field->BufTextLen;
        }
        return 0;
    };
    const bool entered = ImGui::InputText("##line", buffer_.data(), buffer_.size(), flags, place_caret, &*question_);
    typing_ = ImGui::IsItemActive();
    probe::fact("debug.prompt.typing", typing_ ? "yes" : "no");
    if (before != buffer_.data()) {
        line_changed();
    }
    return entered;
}

bool LinePrompt::draw_matches() {
    if (!question_->matches) {
        return false;
    }
    const int count = static_cast<int>(matches_.size());
    const int moved = rows_moved(rows_shown) - static_cast<int>(ImGui::GetIO().MouseWheel * 3);
    chosen_ = std::clamp(chosen_ + moved, 0, std::max(0, count - 1));
    first_shown_ = std::clamp(first_shown_, chosen_ - rows_shown + 1, chosen_);

    bool clicked = false;
    Box list =
        reserve({ImGui::GetContentRegionAvail().x, static_cast<float>(std::min(count, rows_shown) + 1) * em(1.3F)});
    put(list.cut_bottom(em(1.3F)), Font::small, colour::dim,
        count == 0 ? "Nothing found" : fmt::format("{} of {}", chosen_ + 1, count), 1);
    for (int index = first_shown_; index < std::min(count, first_shown_ + rows_shown); ++index) {
        const debug::Match& match = matches_[static_cast<std::size_t>(index)];
        const Box row = list.cut_top(em(1.3F));
        if (pointer_in(row) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
            chosen_ = index;
            clicked = true;
        }
        if (index == chosen_ || pointer_in(row)) {
            fill(row, index == chosen_ ? colour::faded(colour::gold, 0.2F) : colour::faded(colour::text, 0.07F),
                 em(0.2F));
        }
        Box text = row.inset(em(0.4F), 0);
        put(text.cut_right(text_width(Font::small, match.place) + em()), Font::small, colour::dim, match.place, 1);
        put(text, Font::mono, colour::text, match.text);
    }
    probe::fact("debug.prompt.matches", std::to_string(count));
    return clicked;
}

bool LinePrompt::accept() {
    try {
        question_->accept(buffer_.data(), matches_.empty() ? nullptr : &matches_[static_cast<std::size_t>(chosen_)]);
        return true;
    } catch (const std::runtime_error& error) {
        problem_ = error.what();
        question_->selected = false;
        return false;
    }
}

}  // namespace wordtime::debug_ui
