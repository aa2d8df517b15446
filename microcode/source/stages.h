// The assembler without its last stage, for tools that work on the instructions before they have addresses.
#pragma once

#include <functional>
#include <string>

#include "microcode/assembler.h"
#include "microcode/source/code.h"
#include "microcode/source/loader.h"

namespace wordtime::assembler {

using LastStage = std::function<void(Workspace&, Loader&, Code&, Program&)>;

/// As assemble(), with `last_stage` in the linker's place.
Assembly assemble_with(const std::string& path, const SourceReaders& readers, const LastStage& last_stage);

}  // namespace wordtime::assembler
