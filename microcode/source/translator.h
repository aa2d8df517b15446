// The second stage: from statements to instructions, labels and the ROM's description.
#pragma once

#include <string>
#include <vector>

#include "emulator/program/description.h"
#include "microcode/source/code.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// In a fixed source each word is complete. Otherwise each jump has its target.
Code translate(Workspace& workspace, Symbols& symbols, const std::vector<std::string>& macros,
               Description& description);

}  // namespace wordtime::assembler
