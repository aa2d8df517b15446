// Gives each instruction the weight that a profile recorded for it, though the source may have changed since.
#pragma once

#include <vector>

#include "microcode/link/profile_file.h"
#include "microcode/source/code.h"
#include "microcode/source/loader.h"

namespace wordtime::assembler {

/// For each of the `current` words, the index of its counterpart among the `recorded` ones, or `none`. Runs of equal
/// words are paired, the longest first, and a run counts for more where the routines' names agree too.
std::vector<int> match_words(const std::vector<CountedWord>& current, const std::vector<CountedWord>& recorded);

/// The code's instructions, with their present weights.
std::vector<CountedWord> counted_words(const Workspace& workspace, const Code& code);

/// Reads the profile beside the main source, or else `default.profile`. A `.weight` wins where it holds.
void weigh(Workspace& workspace, Loader& loader, Code& code);

}  // namespace wordtime::assembler
