// Places in the processor, as `.value` and `.indicator` name them.
#pragma once

#include "emulator/program/description.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// `c`, `m[2]`, `a[12-3]`, `b[xs]`, `data[10]`, a data name, a status name or `s5`.
Location read_place(Cursor& cursor, Symbols& symbols);

/// `PLACE = EXPRESSION`.
Condition read_condition(Cursor& cursor, Symbols& symbols);

}  // namespace wordtime::assembler
