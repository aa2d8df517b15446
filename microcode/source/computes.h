// The attribute `computes=`, from which the lab takes a function's true value.
#pragma once

#include <string>

#include "microcode/source/cursor.h"

namespace wordtime::assembler {

/// A standard name, or a formula (emulator/program/formula.h). Throws SourceError for anything else.
std::string read_computes(Cursor& cursor);

}  // namespace wordtime::assembler
