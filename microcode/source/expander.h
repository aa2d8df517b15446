// The first stage: carries out includes, macros, loops and conditions, and notes the definitions of names.
#pragma once

#include <string>
#include <vector>

#include "microcode/source/loader.h"
#include "microcode/source/symbols.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

/// Fills the workspace's statements from its file 0. Returns the names of the macros.
std::vector<std::string> expand(Workspace& workspace, Loader& loader, Symbols& symbols);

}  // namespace wordtime::assembler
