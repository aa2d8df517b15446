// The readers behind read_rom_file(). Each gives nothing for a file that is not of its format.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "microcode/formats/rom_file.h"

namespace wordtime::formats {

inline constexpr int largest_rom_word = 01777;

/// Decoded text.
struct TextFile {
    std::string path;
    std::string text;

    /// An error at a part of `text`.
    [[nodiscard]] Diagnostic fault(std::string_view part, std::string message, std::string remedy) const;
    /// They point into `text`.
    [[nodiscard]] std::vector<std::string_view> lines() const;
};

/// From address 0. There may be no more than the ROM holds.
Image image_of(std::span<const Word> words);

/// Takes the first run of characters that are no blanks off the text.
std::string_view take_word(std::string_view& text);

std::optional<RomFile> read_binary(std::string_view bytes, const std::string& path);
std::optional<RomFile> read_printed_listing(const TextFile& file);
std::optional<RomFile> read_octal_lines(const TextFile& file);
std::optional<RomFile> read_array(const TextFile& file);

}  // namespace wordtime::formats
