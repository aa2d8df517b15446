// The prompt: a line to type in, over a list that follows it. Functions, files, menus and the debugger all use it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/gui/input.h"
#include "frontend/gui/toolkit/box.h"
#include "frontend/gui/toolkit/question.h"

namespace wordtime {

/// It edits its line itself, and not through ImGui a frame at a time, so no typing is too fast for it.
class Picker {
public:
    void ask(Question question);
    [[nodiscard]] bool open() const { return question_.has_value(); }
    [[nodiscard]] std::string name() const { return open() ? question_->name : ""; }
    /// Why the last answer was refused; empty if it was not.
    [[nodiscard]] std::string problem() const { return open() ? problem_ : ""; }
    void close() { question_.reset(); }

    void take(const Input& input);
    void draw(const Box& window);

private:
    void edit(const Input& input);
    /// Puts the text in place of these bytes of the line, or of all of it if it is selected.
    void replace(std::size_t from, std::size_t to, std::string_view text);
    void insert(std::string_view text);
    void set_line(const std::string& line);
    void move_selection(int rows);
    void accept();
    void draw_line() const;
    /// Returns whether a row was clicked.
    bool draw_list(float height);

    std::optional<Question> question_;
    std::size_t caret_ = 0;
    bool fresh_ = false;  ///< nothing has been typed yet
    std::vector<Choice> choices_;
    int selected_ = -1;  ///< -1 for none: Enter then takes the line
    bool selection_moved_ = false;
    std::string problem_;
};

}  // namespace wordtime
