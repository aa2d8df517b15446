// Checks that every return ends its own call, and that the bits of a `.link` serve nothing else meanwhile.
#pragma once

#include "microcode/link/walk.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// Works on the calls as they were written, before lower_second_level(). Reports what cannot work.
void check_calls(Workspace& workspace, const Code& code, const NodeSet& reached);

}  // namespace wordtime::assembler
