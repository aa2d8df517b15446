// Reads the pages of docs/.
#pragma once

#include <string>
#include <vector>

#include "emulator/text/text_file.h"

namespace wordtime::test {

inline std::string page(const std::string& name) { return read_text_file(WORDTIME_SOURCE_DIR "/docs/" + name).text; }

/// What stands between the fences of each code block in this language.
inline std::vector<std::string> blocks(const std::string& text, const std::string& language) {
    const std::string opening = "```" + language + "\n";
    std::vector<std::string> found;
    for (std::size_t start = text.find(opening); start != std::string::npos; start = text.find(opening, start)) {
        start += opening.size();
        found.push_back(text.substr(start, text.find("```", start) - start));
    }
    return found;
}

}  // namespace wordtime::test
