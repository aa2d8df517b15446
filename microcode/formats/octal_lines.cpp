// One octal word a line, from address 0.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "emulator/text/text_file.h"
#include "microcode/formats/readers.h"

namespace wordtime::formats {
namespace {

/// Without the comment, and without a mark of the base.
std::string_view digits_on(std::string_view line) {
    line = trimmed(line.substr(0, std::min(line.find_first_of("#;"), line.find("//"))));
    return line.substr(line.size() > 2 && line.starts_with("0o")  ? 2
                       : line.size() > 1 && line.starts_with('@') ? 1
                                                                  : 0);
}

bool is_numeral(std::string_view entry) { return entry.find_first_not_of("0123456789") == std::string_view::npos; }

}  // namespace

std::optional<RomFile> read_octal_lines(const TextFile& file) {
    std::vector<std::string_view> entries;
    for (const std::string_view line : file.lines()) {
        if (const std::string_view entry = digits_on(line); !entry.empty()) {
            entries.push_back(entry);
        }
    }
    if (entries.empty() || 4 * std::count_if(entries.begin(), entries.end(), is_numeral) < 3 * std::ssize(entries)) {
        return std::nullopt;
    }
    std::vector<Word> words;
    for (const std::string_view entry : entries) {
        unsigned word = 0;
        const auto [end, error] = std::from_chars(entry.data(), entry.data() + entry.size(), word, 8);
        const std::string problem = end != entry.data() + entry.size() ? "this is no octal word"
                                    : error != std::errc() || word > largest_rom_word
                                        ? "this word has more than ten bits"
                                    : words.size() == rom_words ? fmt::format("the ROM ends after {} words", rom_words)
                                                                : "";
        if (!problem.empty()) {
            return RomFile{
                .format = RomFormat::octal_lines,
                .diagnostics = {file.fault(
                    entry, problem, "write one octal word a line, from 0 to 1777, and begin a comment with '#'")}};
        }
        words.push_back(static_cast<Word>(word));
    }
    return RomFile{.format = RomFormat::octal_lines, .program = {.image = image_of(words)}};
}

}  // namespace wordtime::formats
