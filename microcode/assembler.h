// Source in, program out: the assembler and linker as one call.
#pragma once

#include <string>
#include <vector>

#include "emulator/program/program.h"
#include "emulator/text/text_file.h"
#include "microcode/diagnostic.h"

namespace wordtime {

/// Where the assembler finds its files.
struct SourceReaders {
    /// Reads the main file, and each included one under a path relative to the file that includes it.
    FileReader files = read_from_disk;
    /// Optional. Asked for an included file that `files` cannot read, by its path below rom/ ("math/log.asm").
    /// The source map and diagnostics call such a file "built-in/math/log.asm".
    FileReader built_in;
};

struct Assembly {
    /// Meaningful only if ok(). A source that only describes a ROM gives an image with no used word.
    Program program;
    std::vector<Diagnostic> diagnostics;
    /// Every path that `files` was asked for, found or not: what to watch for changes. Set on failure too.
    std::vector<std::string> files_read;

    [[nodiscard]] bool ok() const { return diagnostics.empty(); }
};

/// Assembles and links. Bad input gives diagnostics, never an exception. Threads may call it at the same time,
/// and the same source gives the same program on every platform.
Assembly assemble(const std::string& path, const SourceReaders& readers = {});

/// The same for one source held in memory. It can include nothing.
Assembly assemble_text(const std::string& text, const std::string& path = "source.asm");

}  // namespace wordtime
