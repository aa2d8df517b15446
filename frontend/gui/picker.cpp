#include "frontend/gui/picker.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"
#include "frontend/gui/clipboard.h"
#include "frontend/gui/overlay.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

constexpr int visible_rows = 12;
constexpr std::size_t longest_line = 4096;

float width_of(const std::string& text) { return ImGui::CalcTextSize(text.c_str()).x; }

Box last_item_box() {
    return {ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y, ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y};
}

Font font_of(Question::Style style) { return style == Question::Style::code ? Font::mono : Font::text; }

/// Of a menu's detail, which stands under its title; otherwise 0.
float height_under_title(const Choice& choice, Question::Style style, float width) {
    if (style != Question::Style::menu || choice.detail.empty()) {
        return 0;
    }
    const WithFont small(Font::small);
    return ImGui::CalcTextSize(choice.detail.c_str(), nullptr, false, width).y + em(0.1F);
}

void draw_row(const Choice& choice, Question::Style style, const Box& row) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float y = row.top + em(0.3F);
    const float hint_left = row.right - width_of(choice.hint);
    list.AddText({hint_left, y}, colour::dim, choice.hint.c_str());
    if (style == Question::Style::menu) {
        const WithFont small(Font::small);
        list.AddText(nullptr, 0, {row.left, y + em(1.15F)}, colour::dim, choice.detail.c_str(), nullptr, row.width());
    }
    const WithFont title_font(font_of(style));
    list.PushClipRect(row.min(), {hint_left - em(0.6F), row.bottom}, true);
    list.AddText({row.left, y}, colour::text, choice.title.c_str());
    if (style != Question::Style::menu) {
        const float indent = std::max(em(5), width_of(choice.title) + em());
        list.AddText({row.left + indent, y}, colour::dim, choice.detail.c_str());
    }
    list.PopClipRect();
}

/// Where the character before or after this place begins.
std::size_t character_before(const std::string& line, std::size_t at) {
    while (at > 0 && is_utf8_continuation(line[--at])) {
    }
    return at;
}

std::size_t character_after(const std::string& line, std::size_t at) {
    while (at < line.size() && is_utf8_continuation(line[++at])) {
    }
    return at;
}

/// The same for a word or a folder.
std::size_t word_before(const std::string& line, std::size_t at) {
    return at < 2 ? 0 : line.find_last_of("/ ", at - 2) + 1;
}

std::size_t word_after(const std::string& line, std::size_t at) {
    return std::min(line.find_first_of("/ ", at + 1), line.size());
}

}  // namespace

void Picker::ask(Question question) {
    const std::string line = question.line;
    const bool line_selected = question.line_selected && !line.empty();
    question_ = std::move(question);
    set_line(line);
    question_->line_selected = line_selected;
    fresh_ = true;
}

void Picker::replace(std::size_t from, std::size_t to, std::string_view text) {
    std::string& line = question_->line;
    if (std::exchange(question_->line_selected, false)) {
        from = 0;
        to = line.size();
    }
    line.replace(from, to - from, text);
    caret_ = from + text.size();
    choices_ = question_->choices ? question_->choices(line) : std::vector<Choice>();
    selected_ = !choices_.empty() && !choices_.front().is_guess ? 0 : -1;
    selection_moved_ = true;
    fresh_ = false;
    problem_.clear();
}

void Picker::set_line(const std::string& line) { replace(0, question_->line.size(), line); }

void Picker::insert(std::string_view text) {
    if (question_->line.size() + text.size() > longest_line) {
        return;
    }
    // A whole path replaces the folder that was offered.
    if (fresh_ && question_->line.ends_with('/') && (text.starts_with('/') || text.starts_with('~'))) {
        question_->line_selected = true;
    }
    replace(caret_, caret_, text);
}

void Picker::move_selection(int rows) {
    if (!choices_.empty()) {
        selected_ = std::clamp(selected_ + rows, 0, static_cast<int>(choices_.size()) - 1);
        selection_moved_ = true;
    }
}

void Picker::accept() {
    const Choice choice = selected_ < 0 ? Choice{question_->line} : choices_[static_cast<std::size_t>(selected_)];
    if (choice.only_completes) {
        set_line(choice.text);
        return;
    }
    // The answer may lead to another question.
    Question asked = *std::exchange(question_, std::nullopt);
    try {
        choice.action ? choice.action() : asked.accept(choice.text);
    } catch (const std::runtime_error& error) {
        asked.line_selected = false;
        ask(std::move(asked));
        problem_ = error.what();
    }
}

void Picker::take(const Input& input) {
    const std::map<std::string, int> moves{
        {"Up", -1}, {"Down", 1}, {"PageUp", -visible_rows}, {"PageDown", visible_rows}};
    if (input.chord == "Escape") {
        close();
    } else if (input.typed == "Enter") {
        if (!input.repeat) {
            accept();
        }
    } else if (const auto move = moves.find(input.typed.empty() ? input.chord : input.typed); move != moves.end()) {
        move_selection(move->second);
    } else if (question_->style != Question::Style::menu) {
        edit(input);
    }
}

void Picker::edit(const Input& input) {
    const std::string& line = question_->line;
    const std::map<std::string, std::size_t> places{
        {"Left", character_before(line, caret_)},
        {"Right", character_after(line, caret_)},
        {"Ctrl+Left", word_before(line, caret_)},
        {"Ctrl+Right", word_after(line, caret_)},
        {"Home", 0},
        {"End", line.size()},
    };
    if (input.typed == "Backspace") {
        replace(places.at("Left"), caret_, "");
    } else if (input.chord == "Ctrl+Backspace") {
        replace(places.at("Ctrl+Left"), caret_, "");
    } else if (input.typed == "Delete" && caret_ < line.size()) {
        replace(caret_, places.at("Right"), "");
    } else if (input.typed == "Delete" || input.chord == "Ctrl+U") {
        set_line("");
    } else if (input.chord == "Ctrl+A") {
        question_->line_selected = true;
    } else if (input.chord == "Ctrl+C") {
        SDL_SetClipboardText(line.c_str());
    } else if (input.chord == "Ctrl+V" || input.chord == "Shift+Insert") {
        insert(printable_with(trimmed(clipboard_text()), " ", " ", ""));
    } else if (const auto place = places.find(input.chord); place != places.end()) {
        caret_ = place->second;
        question_->line_selected = false;
    } else if (input.chord == "Tab" && !choices_.empty()) {
        const std::string text = choices_[static_cast<std::size_t>(std::max(selected_, 0))].text;
        set_line(text.empty() ? std::string(line) : text);
    } else if (const std::string& text = question_->style == Question::Style::names ? input.latin : input.typed;
               !text.empty() && !(line.empty() && text == " ")) {
        insert(printable(text));
    }
}

void Picker::draw_line() const {
    const WithFont line_font(font_of(question_->style));
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, em(2)});
    probe::item("prompt");
    const Box field = last_item_box();
    const Box inside = field.inset(em(0.55F), std::floor((field.height() - em()) / 2));
    const std::string& line = question_->line;
    const float before_caret = width_of(line.substr(0, caret_));
    const float caret = std::min(inside.left + before_caret, inside.right - hairline());
    const float start = caret - before_caret;

    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(field.min(), field.max(), colour::well, ImGui::GetStyle().FrameRounding);
    list.PushClipRect({inside.left, field.top}, {inside.right, field.bottom}, true);
    if (line.empty()) {
        list.AddText({inside.left + em(0.3F), inside.top}, colour::faint, question_->hint.c_str());
    } else if (question_->line_selected) {
        list.AddRectFilled({start, inside.top}, {start + width_of(line), inside.bottom},
                           colour::faded(colour::gold, 0.3F));
    }
    list.AddText({start, inside.top}, colour::text, line.c_str());
    list.AddRectFilled({caret, inside.top - hairline()}, {caret + hairline(), inside.bottom + hairline()},
                       colour::gold);
    list.PopClipRect();
}

bool Picker::draw_list(float height) {
    const Question::Style style = question_->style;
    const float margin = em(0.55F);
    const float width = ImGui::GetContentRegionAvail().x - 2 * margin - ImGui::GetStyle().ScrollbarSize;
    std::vector<float> tops{0};
    for (const Choice& choice : choices_) {
        tops.push_back(tops.back() + em(1.6F) + height_under_title(choice, style, width));
    }
    height = std::min(std::max(height, tops[1]), tops[std::min<std::size_t>(choices_.size(), visible_rows)]);

    bool clicked = false;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2());
    ImGui::BeginChild("choices", {0, height});
    if (std::exchange(selection_moved_, false)) {
        const auto row = static_cast<std::size_t>(std::max(selected_, 0));
        ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), tops[row + 1] - height), tops[row]));
    }
    for (int index = 0; index < std::ssize(choices_); ++index) {
        const auto row = static_cast<std::size_t>(index);
        const ImVec2 size{ImGui::GetContentRegionAvail().x, tops[row + 1] - tops[row]};
        if (!ImGui::IsRectVisible(size)) {
            ImGui::Dummy(size);
            continue;
        }
        ImGui::PushID(index);
        if (ImGui::Selectable("##row", index == selected_, 0, size)) {
            selected_ = index;
            clicked = true;
        }
        ImGui::PopID();
        probe::item("choice." + choices_[row].title);
        probe::fact("choice." + choices_[row].title, choices_[row].detail + " | " + choices_[row].hint);
        Box text = last_item_box().inset(margin, 0);
        text.right = style == Question::Style::menu ? text.left + width : text.right;
        draw_row(choices_[row], style, text);
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    return clicked;
}

void Picker::draw(const Box& window) {
    if (!open()) {
        return;
    }
    const bool is_menu = question_->style == Question::Style::menu;
    const float top = window.height() < em(24) ? em(0.4F) : std::min(em(13), std::floor(window.height() / 4));
    const bool dismissed = begin_overlay(window, top, em(is_menu ? 30 : 44), 0);
    label(question_->title, colour::gold);
    if (!is_menu) {
        draw_line();
    }
    if (!problem_.empty()) {
        wrapped_label(problem_, colour::red);
    }
    const float foot = question_->advice.empty() ? em(1.2F) : em(4);
    const bool clicked = !choices_.empty() && draw_list(window.bottom - ImGui::GetCursorScreenPos().y - foot);
    if (!question_->advice.empty()) {
        const WithFont small(Font::small);
        wrapped_label(question_->advice, colour::dim);
    }
    end_overlay();
    probe::fact("prompt", question_->line);
    probe::fact("prompt.selected", selected_ < 0 ? "" : choices_[static_cast<std::size_t>(selected_)].title);
    probe::fact(question_->name + ".typing", "yes");
    probe::fact(question_->name + ".problem", problem_);
    if (clicked) {
        accept();
    } else if (dismissed) {
        close();
    }
}

}  // namespace wordtime
