// Replaces each `{...}` in a line by a macro's argument or by a number.
#pragma once

#include "microcode/source/symbols.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

/// The span of a SourceError is in `raw`.
Text substitute(const Text& raw, int frame, const Workspace& workspace, Symbols& symbols);

}  // namespace wordtime::assembler
