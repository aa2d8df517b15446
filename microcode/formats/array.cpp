// A ROM as an array in another emulator's source: of words, or of their high and low bytes.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "emulator/text/text_file.h"
#include "microcode/formats/number_lists.h"
#include "microcode/formats/readers.h"

namespace wordtime::formats {
namespace {

/// A shorter list is taken for a ROM only if it is named so.
constexpr std::size_t shortest_unnamed_rom = 16;
constexpr unsigned largest_byte = 0xFF;
constexpr unsigned largest_high_byte = largest_rom_word >> 8;

/// A whole number as C, JavaScript or Rust writes it.
std::optional<unsigned> literal_value(std::string_view written, bool is_rust) {
    std::string digits = lower_case(written);
    std::erase_if(digits, [](char byte) { return byte == '_' || byte == '\''; });
    std::string_view rest = digits;
    int base = rest.starts_with("0x") ? 16 : rest.starts_with("0o") ? 8 : rest.starts_with("0b") ? 2 : 10;
    rest.remove_prefix(base == 10 ? 0 : 2);
    if (rest.starts_with('b') && base == 10) {
        base = 2;
        rest.remove_prefix(1);
    } else if (rest.starts_with('0') && base == 10 && !is_rust) {
        base = 8;
    }
    unsigned value = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value, base);
    const std::string_view suffix(end, static_cast<std::size_t>(rest.data() + rest.size() - end));
    const bool is_type = suffix.empty() || std::string_view("uiln").find(suffix.front()) != std::string_view::npos;
    return error == std::errc() && is_type ? std::optional(value) : std::nullopt;
}

bool declares(const NumberList& list, std::initializer_list<std::string_view> words) {
    std::string names = ' ' + list.declaration;
    for (std::size_t at = names.find("from"); at != std::string::npos; at = names.find("from")) {
        names.erase(at, 2);
    }
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return names.find(word) != std::string::npos; });
}

class ArrayReader {
public:
    explicit ArrayReader(const TextFile& file) : file_(file), found_(find_number_lists(file.text)) {
        found_.is_rust = lower_case(file.path).ends_with(".rs") || (found_.is_rust && !has_c_extension());
    }

    std::optional<RomFile> read() {
        const std::vector<const NumberList*> lists = candidates();
        if (lists.empty()) {
            return std::nullopt;
        }
        const NumberList& list = *lists.front();
        const auto rival = std::find_if(lists.begin() + 1, lists.end(), [&](const NumberList* other) {
            return other->count >= std::min<std::size_t>(page_words, list.count) &&
                   values_of(*other) != values_of(list);
        });
        if (rival != lists.end()) {
            return refuse(list.opening,
                          fmt::format("either this array or that on line {} could be the ROM",
                                      file_.fault((*rival)->opening, "", "").line),
                          "keep one in a copy of the file, or join them if they are the parts of one ROM");
        }
        return read_list(list);
    }

private:
    /// C has its own typedefs named u8 and u16.
    [[nodiscard]] bool has_c_extension() const {
        const std::string path = lower_case(file_.path);
        constexpr std::array extensions = {".c", ".h", ".cc", ".cpp", ".hpp", ".ino", ".js"};
        return std::any_of(extensions.begin(), extensions.end(), [&](const char* end) { return path.ends_with(end); });
    }

    [[nodiscard]] RomFile refuse(std::string_view part, const std::string& message, const std::string& remedy) const {
        return {.format = RomFormat::array, .diagnostics = {file_.fault(part, message, remedy)}};
    }

    /// One that is no whole number counts as 0.
    [[nodiscard]] std::vector<unsigned> values_of(const NumberList& list) const {
        std::vector<unsigned> values;
        for (std::size_t index = 0; index < list.count; ++index) {
            values.push_back(literal_value(found_.numbers[list.first + index], found_.is_rust).value_or(0));
        }
        return values;
    }

    /// Where the high byte of each pair stands, 0 or 1, if nearly all of the values are such pairs.
    static std::optional<std::size_t> high_byte_place(const std::vector<unsigned>& values) {
        std::array<std::size_t, 2> misfits{};
        for (std::size_t index = 0; index < values.size(); ++index) {
            misfits.at(index % 2) += values[index] > largest_high_byte ? 1U : 0U;
            misfits.at(1 - index % 2) += values[index] > largest_byte ? 1U : 0U;
        }
        const std::size_t place = misfits[1] < misfits[0] ? 1 : 0;
        return misfits.at(place) <= values.size() / 32 ? std::optional(place) : std::nullopt;
    }

    /// A font or a table of keys is neither pairs of bytes nor has it words above a byte.
    [[nodiscard]] bool holds_code(const NumberList& list) const {
        const std::vector<unsigned> values = values_of(list);
        const auto above = [&](unsigned limit) {
            return static_cast<std::size_t>(
                std::count_if(values.begin(), values.end(), [&](unsigned value) { return value > limit; }));
        };
        return above(largest_high_byte) > 0 && 8 * above(largest_rom_word) <= values.size() &&
               (above(largest_byte) > 0 || high_byte_place(values));
    }

    /// The lists that are most like a ROM, the longest first.
    [[nodiscard]] std::vector<const NumberList*> candidates() const {
        std::vector<const NumberList*> best;
        int best_rank = 1;
        for (const NumberList& list : found_.lists) {
            const bool named = declares(list, {"rom", "microcode", "firmware"}) && list.opening != "(";
            const bool code = (named || list.count >= shortest_unnamed_rom) && holds_code(list);
            const int rank = (code && list.count >= page_words ? 4 : 0) + (named ? 1 : 0) + (code ? 2 : 0);
            if (rank > best_rank) {
                best.clear();
                best_rank = rank;
            }
            if (rank == best_rank && (code || list.count >= shortest_unnamed_rom)) {
                best.push_back(&list);
            }
        }
        std::stable_sort(best.begin(), best.end(),
                         [](const NumberList* left, const NumberList* right) { return left->count > right->count; });
        return best;
    }

    [[nodiscard]] RomFile read_list(const NumberList& list) const {
        if (!list.closed) {
            return refuse(list.opening, "this array is never closed", "see whether the end of the file is missing");
        }
        if (!list.fault.empty()) {
            return refuse(list.fault, "this element of the ROM's array is not one plain number",
                          "write each word as a number, with a comma after it");
        }
        const std::vector<unsigned> values = values_of(list);
        const std::optional<std::size_t> high = high_byte_place(values);
        const bool of_bytes = high || (values.size() >= page_words && std::ranges::max(values) <= largest_byte);
        std::vector<Word> words(of_bytes ? (values.size() + 1) / 2 : values.size());
        for (std::size_t index = 0; index < values.size(); ++index) {
            const std::string_view written = found_.numbers[list.first + index];
            const bool is_high = of_bytes && index % 2 == high.value_or(0);
            if (!literal_value(written, found_.is_rust)) {
                return refuse(written, "this is no whole number", "a leading 0 makes a number octal, except in Rust");
            }
            if (values[index] > (is_high ? largest_high_byte : of_bytes ? largest_byte : largest_rom_word)) {
                return refuse(written,
                              fmt::format("{} is too large for {}", values[index],
                                          is_high    ? "the high byte of a ten-bit word"
                                          : of_bytes ? "a byte"
                                                     : "a ten-bit word"),
                              "an array holds words, or the two bytes of each; octal needs a leading 0 or 0o");
            }
            words[of_bytes ? index / 2 : index] |= static_cast<Word>(values[index] << (is_high ? 8U : 0U));
        }
        if (of_bytes && values.size() % 2 != 0) {
            return refuse(list.opening,
                          fmt::format("this array has {} bytes, so it ends in half a word", values.size()),
                          "look for a byte that is missing");
        }
        if (words.size() > rom_words) {
            return refuse(list.opening,
                          fmt::format("this array has {} words, and the ROM holds {}", words.size(), rom_words),
                          "it may be for a later processor");
        }
        return {.format = RomFormat::array, .program = {.image = image_of(words)}};
    }

    const TextFile& file_;
    NumberLists found_;
};

}  // namespace

std::optional<RomFile> read_array(const TextFile& file) { return ArrayReader(file).read(); }

}  // namespace wordtime::formats
