// Writes the words of a placement, with the linkage between its pages.
#pragma once

#include <vector>

#include "emulator/program/program.h"
#include "microcode/link/placement.h"

namespace wordtime::assembler {

/// Fills the image, the origins and the calls. Gives the address of each node, or `none` for one that was dropped.
std::vector<int> emit(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement,
                      Program& program);

}  // namespace wordtime::assembler
