// What the window's one prompt can be made to ask.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "frontend/session/choices.h"

namespace wordtime {

struct Question {
    enum class Style : std::uint8_t {
        plain,
        names,  ///< Latin letters, whatever the keyboard's layout
        code,   ///< in fixed pitch
        menu,   ///< no line to type in, and each detail under its title
    };

    std::string name;  ///< for tests
    std::string title;
    std::string hint;  ///< shown while the line is empty
    std::string line;
    /// Optional: the list that follows the line.
    std::function<std::vector<Choice>(const std::string& line)> choices;
    /// Gets the text of the choice, or the line if none is selected. To keep the prompt open, it throws the reason.
    std::function<void(const std::string& answer)> accept;
    std::string advice;  ///< shown at the foot
    Style style = Style::plain;
    bool line_selected = false;  ///< typing replaces it
};

}  // namespace wordtime
