// A line to type in, over a list that follows it: for functions by name, for files and for models.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "frontend/gui/input.h"
#include "frontend/gui/toolkit/box.h"
#include "frontend/session/choices.h"

namespace wordtime {

struct Question {
    std::string name;  ///< for tests
    std::string title;
    std::string hint;  ///< shown while the line is empty
    std::string line;
    std::function<std::vector<Choice>(const std::string& line)> choices;
    /// Gets the chosen text, or the line if the list is empty. Returns a line to go on with, or nothing to close.
    std::function<std::optional<std::string>(const std::string& answer)> accept;
};

/// It edits its line itself, and not through ImGui a frame at a time, so no typing is too fast for it.
class Picker {
public:
    void ask(Question question);
    [[nodiscard]] bool open() const { return question_.has_value(); }
    [[nodiscard]] std::string name() const { return open() ? question_->name : ""; }
    void close() { question_.reset(); }

    void take(const Input& input);
    void draw(const Box& window);

private:
    void set_line(std::string line);
    void append(std::string_view text);
    void move_selection(int rows);
    void accept();
    void draw_line() const;
    /// Returns whether a row was clicked.
    bool draw_list(float height);

    std::optional<Question> question_;
    std::vector<Choice> choices_;
    int selected_ = 0;
    bool selection_moved_ = false;
    bool fresh_ = false;  ///< nothing has been typed yet
};

}  // namespace wordtime
