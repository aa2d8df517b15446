// Sets a line of assembler source as coloured words: code in the fixed font, and comments as prose.
#pragma once

#include <imgui.h>

#include <string>
#include <string_view>
#include <vector>

#include "frontend/gui/toolkit/theme.h"

namespace wordtime::debug_ui {

struct SetWord {
    std::string text;
    Font face = Font::mono;
    ImU32 ink = 0;
    float x = 0;
    int row = 0;  ///< above 0 where the line has wrapped
};

std::vector<SetWord> typeset(std::string_view line, float width);

inline int rows_of(const std::vector<SetWord>& words) { return words.empty() ? 1 : words.back().row + 1; }

float code_row_height();
void draw_words(const std::vector<SetWord>& words, ImVec2 corner);

}  // namespace wordtime::debug_ui
