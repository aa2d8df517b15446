// A second level of calls, made of status bits: `call` sets them, and `return from` tests them.
#pragma once

#include "microcode/link/walk.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// Replaces the calls and their returns among the `reached` nodes. They must have passed check_calls().
void lower_second_level(Code& code, const NodeSet& reached);

}  // namespace wordtime::assembler
