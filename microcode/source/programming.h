// `.program` and `.program_step`: how a ROM takes keystroke programs.
#pragma once

#include <optional>
#include <vector>

#include "emulator/program/description.h"
#include "microcode/source/labels.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// Reads the statements with these indexes, once the rest of the description is known.
std::optional<Programming> read_programming(Workspace& workspace, Symbols& symbols, const Labels& labels,
                                            const std::vector<int>& statements, const Description& description);

}  // namespace wordtime::assembler
