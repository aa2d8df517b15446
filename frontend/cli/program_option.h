// --program, which several commands take.
#pragma once

#include <optional>
#include <string>

#include "emulator/machine/machine.h"
#include "frontend/cli/options.h"

namespace wordtime::cli {

/// The most cycles of one run, unless --limit says otherwise.
inline constexpr Cycles default_program_limit = 10 * answer_limit;

class ProgramOption {
public:
    void declare(Options& options);

    [[nodiscard]] const std::optional<std::string>& file() const { return file_; }
    /// Where a program is given and no ROM, it is the built-in one that takes programs.
    [[nodiscard]] RomChoice rom(RomChoice choice) const;
    /// The machine with the program keyed in, if one is given.
    [[nodiscard]] Machine loaded(const Machine& machine) const;

private:
    std::optional<std::string> file_;
};

}  // namespace wordtime::cli
