// A second level of calls, made of status bits: `call` sets them, and `return from` tests them.
#pragma once

#include "microcode/link/walk.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// Replaces the calls and their returns among the `reached` nodes, and reports those that cannot work.
void lower_second_level(Workspace& workspace, Code& code, const NodeSet& reached);

}  // namespace wordtime::assembler
