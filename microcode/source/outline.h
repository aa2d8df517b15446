// The shape of a file, found once: where each line's code is, and which lines open and close blocks.
#pragma once

#include <cstddef>
#include <vector>

#include "microcode/source/workspace.h"

namespace wordtime::assembler {

enum class Keyword {
    other,
    macro,
    end_macro,
    for_loop,
    end_for,
    repeat,
    end_repeat,
    if_true,
    else_if,
    otherwise,
    end_if
};

/// A line that holds more than a comment.
struct OutlineLine {
    int number = 0;
    Span label;  ///< without the colon; empty if there is none
    Span code;   ///< after the label and before the comment
    Keyword keyword = Keyword::other;
    int partner = none;  ///< the index of the line that ends the block, or the branch, that this one opens
};

using Outline = std::vector<OutlineLine>;

/// Reports blocks that do not match, and then abandons the run.
Outline outline_file(Workspace& workspace, int file, int frame);

/// Part of a source line, with nothing substituted.
Text raw_text(const std::string& line, Span span, int frame);

}  // namespace wordtime::assembler
