// The directives by which a ROM tells its story. They make no words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emulator/program/story_script.h"
#include "microcode/source/code.h"
#include "microcode/source/labels.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// ".phase", ".row" and so on.
std::vector<std::string> story_directives();

/// One such directive, and where it stands.
struct StoryLine {
    std::string word;
    int statement = none;
    int last_statement = none;   ///< a line that ends in a comma goes on in the next
    int node = 0;                ///< the instruction below it
    std::optional<int> address;  ///< if `.at` gave it one
};

/// Adds the statement to `lines` if it is a story's, or goes on with one. Returns whether it is.
bool take_story_line(const Workspace& workspace, int statement, int node, std::vector<StoryLine>& lines);

/// Carries out the lines, once every jump has its target. The linker then gives the waypoints their addresses.
story::Script read_story(Workspace& workspace, Symbols& symbols, const Labels& labels, const Code& code,
                         const std::vector<StoryLine>& lines);

}  // namespace wordtime::assembler
