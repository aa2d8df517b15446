// The lists that the window's prompts offer: ROMs, files, and HP's models.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"

namespace wordtime {

struct Choice {
    std::string text;              ///< what the prompt takes if this is chosen
    std::string title;             ///< what the list shows
    std::string detail;            ///< an explanation
    std::string hint;              ///< at the right: the keys, or a size
    bool is_guess = false;         ///< Enter takes it only once the user has moved to it
    bool only_completes = false;   ///< its text becomes the line, as a folder's does
    std::function<void()> action;  ///< optional: done in place of taking the text
};

/// Those of `all` that `typed` picks out by title or detail, the best first. A match inside a word is a guess.
std::vector<Choice> matching(std::vector<Choice> all, std::string_view typed);

/// The entries of the folder that `typed` ends in whose names hold the rest of it. A folder's text ends in '/'.
std::vector<Choice> file_choices(std::string_view typed);
std::vector<Choice> builtin_choices();
/// With a leading "~/" replaced by the home folder.
std::string expand_home(std::string_view path);

/// The models, those whose ROM has the size of this image first, and then an empty text for no model.
std::vector<Choice> model_choices(const Image& image);

}  // namespace wordtime
