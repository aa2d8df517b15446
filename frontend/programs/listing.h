// A keystroke program as a file: read as listings are published, and written by the names of its steps.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/description.h"
#include "microcode/diagnostic.h"

namespace wordtime::programs {

/// The functions of a program, from step 1.
using Steps = std::vector<std::string>;

inline constexpr std::size_t max_listing_bytes = std::size_t{1} << 20;

struct Listing {
    std::string path;
    Steps steps;
    std::vector<int> lines;            ///< where each step stands
    std::vector<std::string> notices;  ///< "gcd.25:7: warning: ...": what was decided for the reader
    std::vector<Diagnostic> diagnostics;
    /// Numbered steps were found that are no mere digits, so even if it is not ok(), it was meant as a listing.
    bool is_program = false;

    [[nodiscard]] bool ok() const { return diagnostics.empty(); }
};

/// Takes undecoded bytes. Every step of a listing that is ok() is a function of the ROM, and they fit its memory.
Listing read_listing(std::string_view bytes, const std::string& path, const Description& description);

/// "01 sto0", a step a line.
std::string format_steps(const Steps& steps);

}  // namespace wordtime::programs
