#include "microcode/formats/readers.h"

#include <algorithm>
#include <utility>

#include "emulator/text/text_file.h"

namespace wordtime::formats {

Diagnostic TextFile::fault(std::string_view part, std::string message, std::string remedy) const {
    const std::string_view before(text.data(), static_cast<std::size_t>(part.data() - text.data()));
    const std::size_t line_begin = before.rfind('\n') + 1;
    return {.file = path,
            .line = static_cast<int>(std::count(before.begin(), before.end(), '\n')) + 1,
            .column = character_count(before.substr(line_begin)) + 1,
            .length = character_count(part.substr(0, part.find('\n'))),
            .message = std::move(message),
            .source_line = text.substr(line_begin, text.find('\n', line_begin) - line_begin),
            .remedy = std::move(remedy)};
}

std::vector<std::string_view> TextFile::lines() const {
    std::vector<std::string_view> all;
    for (std::string_view rest = text; !rest.empty();) {
        all.push_back(rest.substr(0, rest.find('\n')));
        rest.remove_prefix(std::min(all.back().size() + 1, rest.size()));
    }
    return all;
}

Image image_of(std::span<const Word> words) {
    Image image;
    for (std::size_t address = 0; address < words.size(); ++address) {
        image.words.at(address) = words[address];
        image.used.set(address);
    }
    return image;
}

std::string_view take_word(std::string_view& text) {
    constexpr std::string_view blanks = " \t\f\v";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    text.remove_prefix(word.size());
    return word;
}

}  // namespace wordtime::formats
