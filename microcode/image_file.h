// Image files: one `address:word` a line, both octal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"
#include "microcode/diagnostic.h"

namespace wordtime {

struct ImageResult {
    Image image;
    std::vector<Diagnostic> diagnostics;

    [[nodiscard]] bool ok() const { return diagnostics.empty(); }
};

/// Reads a file's undecoded bytes. The path only names the file in diagnostics.
ImageResult parse_image(std::string_view bytes, const std::string& path);

/// The used words in order, with four digits on each side.
std::string format_image(const Image& image);

/// Whether a file is an image and not a source: by its first line that says anything, or else by its extension.
bool looks_like_image(std::string_view bytes, const std::string& path);

}  // namespace wordtime
