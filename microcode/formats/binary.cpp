// Sixteen bits a word, in either byte order.
#include <fmt/format.h>

#include <algorithm>

#include "microcode/formats/readers.h"

namespace wordtime::formats {
namespace {

/// One word in so many may be wrong before the file counts as something else.
constexpr std::ptrdiff_t words_per_fault = 20;

bool is_too_wide(Word word) { return word > largest_rom_word; }

std::vector<Word> units_of(std::string_view bytes, bool high_first) {
    std::vector<Word> units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        units.push_back(static_cast<Word>(static_cast<unsigned char>(bytes[high_first ? at : at + 1]) << 8U |
                                          static_cast<unsigned char>(bytes[high_first ? at + 1 : at])));
    }
    return units;
}

/// UTF-16 has small high bytes too, but it is mostly ASCII and has hardly a control character.
bool reads_as_utf16(const std::vector<Word>& units) {
    const std::ptrdiff_t ascii = std::count_if(units.begin(), units.end(), [](Word unit) {
        return (unit >= ' ' && unit <= '~') || unit == '\t' || unit == '\n' || unit == '\r';
    });
    const bool marked = !units.empty() && units.front() == 0xFEFF;
    return marked || 4 * ascii >= 3 * std::ssize(units);
}

}  // namespace

std::optional<RomFile> read_binary(std::string_view bytes, const std::string& path) {
    // An EPROM reads as ones where nothing was written.
    while (bytes.size() % 2 == 0 && bytes.ends_with("\xFF\xFF")) {
        bytes.remove_suffix(2);
    }
    const std::vector<Word> high_first = units_of(bytes, true);
    const std::vector<Word> low_first = units_of(bytes, false);
    const auto faults = [](const std::vector<Word>& units) {
        return std::count_if(units.begin(), units.end(), is_too_wide);
    };
    const std::vector<Word>& words = faults(high_first) <= faults(low_first) ? high_first : low_first;
    // Where both orders fit, no word has more than two bits in each byte, and that is no program.
    if (faults(high_first) == faults(low_first) || words_per_fault * faults(words) > std::ssize(words) ||
        reads_as_utf16(words)) {
        return std::nullopt;
    }
    const auto refuse = [&](const std::string& message) {
        return RomFile{
            .format = RomFormat::binary,
            .diagnostics = {{.file = path,
                             .message = message,
                             .remedy = "a binary image has two bytes for each ten-bit word, and nothing else"}}};
    };
    if (const auto wide = std::find_if(words.begin(), words.end(), is_too_wide); wide != words.end()) {
        return refuse(fmt::format("the word at byte {} is {:#06x}, which has more than ten bits",
                                  2 * (wide - words.begin()), *wide));
    }
    if (bytes.size() % 2 != 0) {
        return refuse(fmt::format("this binary image has {} bytes, so it ends in half a word", bytes.size()));
    }
    if (words.size() > rom_words) {
        return refuse(fmt::format("this binary image has {} words, and the ROM holds {}", words.size(), rom_words));
    }
    return RomFile{.format = RomFormat::binary, .program = {.image = image_of(words)}};
}

}  // namespace wordtime::formats
