// The last stage: gives every instruction an address, and writes the image and the source map.
#pragma once

#include "emulator/program/program.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// Puts each word where the source wrote it.
void place_fixed(Workspace& workspace, const Code& code, Program& program);

/// Checks the flow of control, chooses pages and generates the linkage.
void link(Workspace& workspace, Code& code, Program& program);

}  // namespace wordtime::assembler
