// A line to type in, over the panels: for a search, a value, a condition or a file name.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/search.h"

namespace wordtime::debug_ui {

class LinePrompt {
public:
    struct LineRequest {
        std::string title;
        std::string advice;  ///< shown under the line
        std::string line;
        /// Gets the line and the chosen match, if there are any. To keep the prompt open, it throws the reason.
        std::function<void(const std::string& line, const debug::Match* chosen)> accept;
        /// Optional: the list that follows the line.
        std::function<std::vector<debug::Match>(const std::string& line)> matches;
        bool selected = true;  ///< typing replaces the line
    };

    void ask(LineRequest question);
    [[nodiscard]] bool open() const { return question_.has_value(); }
    /// Returns whether it needs another frame to settle.
    bool draw();

private:
    void line_changed();
    /// These return whether the user has chosen.
    bool draw_field();
    bool draw_matches();
    bool accept();

    std::optional<LineRequest> question_;
    std::vector<char> buffer_;
    std::vector<debug::Match> matches_;
    std::string problem_;
    int chosen_ = 0;
    int first_shown_ = 0;
    bool fresh_ = false;
    bool typing_ = false;
};

}  // namespace wordtime::debug_ui
