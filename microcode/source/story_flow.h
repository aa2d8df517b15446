// Ties a story's marks to the code, so that a running machine tells which of them it passes.
#pragma once

#include <vector>

#include "emulator/program/story_script.h"
#include "microcode/source/story_directives.h"

namespace wordtime::assembler {

/// Fills the script's pins, or for a linked source its waypoints and keys. `places` has one for each mark.
void place_marks(Workspace& workspace, const Labels& labels, const Code& code, const std::vector<StoryLine>& places,
                 story::Script& script);

}  // namespace wordtime::assembler
