// Records a profile: presses keys on a source, and counts how often each instruction runs.
#pragma once

#include <string>
#include <vector>

#include "microcode/assembler.h"

namespace wordtime {

/// The cases of one function. Of each case, the last key counts.
struct Exercise {
    std::string function;                ///< perhaps after a mode: "rad sin"
    std::vector<std::string> arguments;  ///< the tokens before it, for each case
};

struct Recording {
    std::string profile;  ///< the text of the file
    std::string path;     ///< where the linker looks for it
    int exercised = 0;    ///< the functions that ran on their cases
    int others = 0;       ///< the ROM's other functions, which ran on a few numbers
    std::vector<Diagnostic> diagnostics;
    std::vector<std::string> files_read;

    [[nodiscard]] bool ok() const { return diagnostics.empty(); }
};

/// Every exercise that the ROM can do counts the same, however long it takes, so the weights serve the geometric mean
/// of the cycles. The source is not linked, and the result does not depend on an earlier profile.
Recording record_profile(const std::string& path, const SourceReaders& readers, const std::vector<Exercise>& exercises);

}  // namespace wordtime
