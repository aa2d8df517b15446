// A ROM in whatever form its owner has it. docs/images.md describes the forms.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"
#include "microcode/diagnostic.h"

namespace wordtime {

enum class RomFormat { source, addressed, octal_lines, array, binary, printed_listing, unknown };

struct RomFile {
    RomFormat format = RomFormat::unknown;
    /// Empty for a source, which is the assembler's to read. Only a printed listing gives more than the image.
    Program program;
    std::vector<Diagnostic> diagnostics;

    [[nodiscard]] bool ok() const { return diagnostics.empty(); }
};

/// Tells the format from a file's undecoded bytes, and reads it. The path names the file in diagnostics, and its
/// extension decides only where the contents do not.
RomFile read_rom_file(std::string_view bytes, const std::string& path);

}  // namespace wordtime
