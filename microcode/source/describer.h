// The directives by which a ROM describes itself.
#pragma once

#include <string>
#include <vector>

#include "emulator/program/description.h"
#include "microcode/source/code.h"
#include "microcode/source/labels.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// ".name", ".plane" and so on.
std::vector<std::string> describing_directives();

/// Carries out the statements with these indexes, once all labels are known. Also fills the code's key tables.
void describe(Workspace& workspace, Symbols& symbols, const Labels& labels, const std::vector<int>& statements,
              Code& code, Description& description);

/// Reads the name of a plane, and gives the index of its table.
int read_plane(Cursor& cursor, const Code& code);

}  // namespace wordtime::assembler
