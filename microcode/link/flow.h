// What the flow of control says about the code: what is reached, what returns where, and what is a trap.
#pragma once

#include <vector>

#include "microcode/link/walk.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

struct Flow {
    NodeSet reached;
    /// A `return` keeps its page. So the returns that a call can end in, and all the calls that can end in them,
    /// share a home page: that of their *anchor*, the return that runs most. `none` for any other node.
    std::vector<int> anchors;
};

/// Reports each jump whose spelling does not suit the word before it.
void check_carries(Workspace& workspace, const Code& code);

/// Reports the other traps. Turns `call` and `return from` into plain instructions, completes the key tables, and makes
/// the code's start a jump that can stand at address 0.
Flow follow_flow(Workspace& workspace, Code& code);

}  // namespace wordtime::assembler
