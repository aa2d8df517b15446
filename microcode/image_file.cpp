#include "microcode/image_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

constexpr std::size_t max_errors = 20;
constexpr int largest_word = 01777;

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::string_view without_comment(std::string_view line) { return trimmed(line.substr(0, line.find_first_of("#;"))); }

bool all_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

class ImageParser {
public:
    explicit ImageParser(std::string path) : path_(std::move(path)) {}

    ImageResult parse(std::string_view text) {
        while (!text.empty() && result_.diagnostics.size() < max_errors) {
            line_ = take_line(text);
            ++line_number_;
            if (const std::string_view entry = without_comment(line_); !entry.empty()) {
                parse_entry(entry);
            }
        }
        if (result_.ok() && result_.image.used.none()) {
            result_.diagnostics.push_back(
                {.file = path_, .line = std::max(line_number_, 1), .message = "the image is empty", .remedy = form});
        }
        return std::move(result_);
    }

private:
    static constexpr const char* form = "an image has one 'address:word' a line, both octal, such as 0017:1356";

    void parse_entry(std::string_view entry) {
        const std::size_t colon = entry.find(':');
        if (colon == std::string_view::npos) {
            refuse(entry, "expected 'address:word'", form);
            return;
        }
        const std::string_view word_text = trimmed(entry.substr(colon + 1));
        const std::optional<int> address =
            octal(trimmed(entry.substr(0, colon)), "address", rom_words - 1, "is beyond the ROM's 4096 words");
        const std::optional<int> word =
            address ? octal(word_text, "word", largest_word, "has more than ten bits") : std::nullopt;
        if (!address || !word) {
            return;
        }
        const auto at = static_cast<std::size_t>(*address);
        if (!result_.image.used[at]) {
            result_.image.used[at] = true;
            result_.image.words[at] = static_cast<Word>(*word);
            given_on_line_[at] = line_number_;
        } else if (result_.image.words[at] != *word) {
            refuse(word_text,
                   fmt::format("address {:04o} is given two values: {:04o} here and {:04o} on line {}", at, *word,
                               result_.image.words[at], given_on_line_[at]),
                   "remove the line that is wrong");
        }
    }

    std::optional<int> octal(std::string_view text, std::string_view what, int largest, std::string_view too_large) {
        if (!all_digits(text)) {
            refuse(text, fmt::format("expected an octal {}", what), form);
            return std::nullopt;
        }
        if (const std::size_t at = text.find_first_of("89"); at != std::string_view::npos) {
            refuse(text.substr(at, 1), fmt::format("'{}' is not an octal digit", text[at]), form);
            return std::nullopt;
        }
        int value = 0;
        for (const char digit : text) {
            value = std::min(8 * value + (digit - '0'), largest + 1);
        }
        if (value > largest) {
            refuse(text, fmt::format("{} {:.20} {}", what, text, too_large),
                   fmt::format("the largest {} is {:04o}", what, largest));
            return std::nullopt;
        }
        return value;
    }

    void refuse(std::string_view part, std::string message, std::string remedy) {
        const std::string_view before = line_.substr(0, static_cast<std::size_t>(part.data() - line_.data()));
        result_.diagnostics.push_back({.file = path_,
                                       .line = line_number_,
                                       .column = character_count(before) + 1,
                                       .length = character_count(part),
                                       .message = std::move(message),
                                       .source_line = std::string(line_),
                                       .remedy = std::move(remedy)});
    }

    std::string path_;
    ImageResult result_;
    std::array<int, rom_words> given_on_line_{};
    std::string_view line_;
    int line_number_ = 0;
};

}  // namespace

ImageResult parse_image(std::string_view bytes, const std::string& path) {
    const FileText decoded = decode_text(bytes);
    if (!decoded.ok()) {
        return {.diagnostics = {{.file = path, .message = decoded.problem}}};
    }
    return ImageParser(path).parse(decoded.text);
}

std::string format_image(const Image& image) {
    std::string text;
    for (std::size_t address = 0; address < image.words.size(); ++address) {
        if (image.used[address]) {
            text += fmt::format("{:04o}:{:04o}\n", address, image.words[address]);
        }
    }
    return text;
}

bool looks_like_image(std::string_view bytes, const std::string& path) {
    const std::string name = lower_case(path);
    const FileText decoded = decode_text(bytes);
    for (std::string_view text = decoded.text; !text.empty();) {
        const std::string_view line = trimmed(take_line(text));
        if (line.starts_with('#')) {
            return true;
        }
        if (const std::string_view entry = without_comment(line); !entry.empty()) {
            // No label starts with a digit, and no line of an image with a dot.
            const std::size_t colon = entry.find(':');
            if (colon != std::string_view::npos && all_digits(trimmed(entry.substr(0, colon)))) {
                return true;
            }
            if (entry.starts_with('.')) {
                return false;
            }
            break;
        }
    }
    return name.ends_with(".obj") || name.ends_with(".rom");
}

}  // namespace wordtime
