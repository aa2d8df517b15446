// A listing as Nonpareil's assembler prints it. The bits are the truth, and the source beside them is only shown.
//
//      8   L00000:  ......1..1  -> L00002           start:  jsb clear
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "emulator/text/text_file.h"
#include "microcode/formats/readers.h"
#include "microcode/source/cursor.h"

namespace wordtime::formats {
namespace {

constexpr std::size_t word_bits = 10;
constexpr std::size_t word_address_digits = 3;
/// Where an instruction without a label is shown.
constexpr std::size_t instruction_column = 8;

/// The columns of a line. Those that it lacks are empty.
struct ListingLine {
    std::string_view number;
    std::string_view address;  ///< the digits alone
    std::string_view bits;
    std::string_view source;
};

bool consists_of(std::string_view text, std::string_view allowed) {
    return !text.empty() && text.find_first_not_of(allowed) == std::string_view::npos;
}

/// The digits of "L01002" or "L01002:".
std::string_view address_digits(std::string_view word) {
    word.remove_suffix(word.ends_with(':') ? 1 : 0);
    const bool fits = word.size() > word_address_digits + 1 && (word.front() == 'L' || word.front() == 'l') &&
                      consists_of(word.substr(1), "0123456789");
    return fits ? word.substr(1) : std::string_view();
}

ListingLine columns_of(std::string_view line) {
    ListingLine columns;
    const auto take_if = [&](const auto& fits) {
        std::string_view rest = line;
        const std::string_view word = take_word(rest);
        line = fits(word) ? rest : line;
        return fits(word) ? word : std::string_view();
    };
    const auto is_address = [](std::string_view word) { return !address_digits(word).empty(); };
    columns.number = take_if([](std::string_view word) { return consists_of(word, "0123456789"); });
    columns.address = address_digits(take_if(is_address));
    if (!columns.address.empty()) {
        columns.bits = take_word(line);
        if (!take_if([](std::string_view word) { return word == "->"; }).empty()) {
            take_if(is_address);
        }
        take_if([](std::string_view word) { return consists_of(word, "*"); });
    }
    columns.source = trimmed(line);
    return columns;
}

bool has_word(const ListingLine& line) { return line.bits.size() == word_bits && consists_of(line.bits, ".01"); }

/// Empty if the source begins with none.
std::string_view label_of(std::string_view source) {
    const auto end = std::find_if_not(source.begin(), source.end(), assembler::is_name_byte);
    return end != source.end() && *end == ':' ? std::string_view(source.begin(), end) : std::string_view();
}

class ListingReader {
public:
    explicit ListingReader(const TextFile& file) : file_(file) {
        rom_.program.description.name = std::filesystem::path(file.path).stem().string();
        rom_.program.source.files.push_back({file.path, {}});
    }

    RomFile read(const std::vector<ListingLine>& lines) {
        const bool numbered = !std::find_if(lines.begin(), lines.end(), has_word)->number.empty();
        for (auto line = lines.begin(); line != lines.end() && rom_.ok(); ++line) {
            const std::string_view label = label_of(line->source);
            const bool indented = label.empty() && !line->source.empty() && !line->source.starts_with(';');
            std::vector<std::string>& shown = rom_.program.source.files.front().lines;
            shown.push_back(std::string(indented ? instruction_column : 0, ' ') + printable(line->source));
            const SourceLine place{0, static_cast<int>(shown.size())};
            // Headings and the symbol table have no line numbers.
            const bool is_code = has_word(*line) || !line->number.empty() || !numbered;
            if (is_code && !label.empty()) {
                waiting_.push_back({std::string(label), 0, place});
            }
            if (!line->address.empty() && (!line->number.empty() || consists_of(line->bits, ".01"))) {
                add_word(*line, place);
            }
        }
        return std::move(rom_);
    }

private:
    void refuse(std::string_view part, const std::string& message, const std::string& remedy) {
        rom_.diagnostics.push_back(file_.fault(part, message, remedy));
    }

    static std::optional<int> octal_below(std::string_view digits, int limit) {
        int value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, 8);
        const bool fits = error == std::errc() && end == digits.data() + digits.size() && value < limit;
        return fits ? std::optional(value) : std::nullopt;
    }

    void add_word(const ListingLine& line, SourceLine place) {
        const std::size_t split = line.address.size() - word_address_digits;
        const std::optional<int> page = octal_below(line.address.substr(0, split), rom_pages);
        const std::optional<int> offset = octal_below(line.address.substr(split), page_words);
        if (!page || !offset) {
            refuse(line.address, "this is no address of this processor",
                   "after the L come the page, 00 to 17, and the word, 000 to 377, in octal");
            return;
        }
        if (!has_word(line)) {
            refuse(line.bits, "expected the word's ten bits", "write them with '1' and '.', as in ..11..111.");
            return;
        }
        Word word = 0;
        for (const char bit : line.bits) {
            word = static_cast<Word>(2 * word + (bit == '1' ? 1 : 0));
        }
        const auto address = static_cast<Address>(*page * page_words + *offset);
        Program& program = rom_.program;
        if (program.image.used[address] && program.image.words[address] != word) {
            refuse(line.bits,
                   fmt::format("this address has another word on line {}", program.source.origins[address].line.line),
                   "remove the line that is wrong");
            return;
        }
        program.image.words[address] = word;
        program.image.used.set(address);
        for (Label& label : waiting_) {
            label.address = address;
            routine_ = label.name;
            program.source.labels.push_back(std::move(label));
        }
        waiting_.clear();
        program.source.origins[address] = {.line = place, .routine = routine_};
    }

    const TextFile& file_;
    RomFile rom_{.format = RomFormat::printed_listing};
    std::vector<Label> waiting_;  ///< for the next word
    std::string routine_;
};

}  // namespace

std::optional<RomFile> read_printed_listing(const TextFile& file) {
    std::vector<ListingLine> lines;
    for (const std::string_view line : file.lines()) {
        lines.push_back(columns_of(line));
    }
    if (std::none_of(lines.begin(), lines.end(), has_word)) {
        return std::nullopt;
    }
    return ListingReader(file).read(lines);
}

}  // namespace wordtime::formats
