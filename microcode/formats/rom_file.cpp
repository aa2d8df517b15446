#include "microcode/formats/rom_file.h"

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/text/text_file.h"
#include "microcode/formats/readers.h"
#include "microcode/image_file.h"
#include "microcode/source/cursor.h"

namespace wordtime {
namespace {

using formats::TextFile;

/// So few lines get their own errors, even if none of them is understood.
constexpr int few_lines = 3;
/// Prose may begin a line with "go to", but not one line in so many.
constexpr int lines_per_instruction = 8;

constexpr std::string_view known_formats =
    "a ROM is assembler source, a printed listing, lines of 'address:word' or of one octal word, an array in C, "
    "JavaScript or Rust, or 16-bit binary";

/// The words of a line that stand before its comment, in lower case and with single blanks.
std::string code_of(std::string_view line) {
    std::string code;
    line = line.substr(0, line.find(';'));
    for (std::string_view word = formats::take_word(line); !word.empty(); word = formats::take_word(line)) {
        code += (code.empty() ? "" : " ") + lower_case(word);
    }
    return code;
}

/// Whether it is a directive or an instruction that no other language has.
bool is_microcode(std::string_view code) {
    const auto after_name = [&] {
        return code.substr(static_cast<std::size_t>(
            std::find_if_not(code.begin() + 1, code.end(), assembler::is_name_byte) - code.begin()));
    };
    if (after_name().starts_with(':')) {
        code = trimmed(after_name().substr(1));
    }
    constexpr std::array beginnings = {
        "go to ",  "then go to", "if no carry", "jsb ",    "dispatch ",    "load constant", "shift left", "shift right",
        "select ", "0 -> ",      "1 -> ",       "0->",     "no operation", ".include \"",   ".name \"",   ".rom ",
        ".arch ",  ".macro ",    ".plane ",     ".const ", ".function ",   ".word @",       ".org @",     ".repeat "};
    constexpr std::array ends = {"[w]", "[x]", "[m]", "[s]", "[p]", "[wp]", "[ms]", "[xs]", "-> p"};
    return std::any_of(beginnings.begin(), beginnings.end(),
                       [&](const char* text) { return code.starts_with(text); }) ||
           std::any_of(ends.begin(), ends.end(), [&](const char* text) { return code.ends_with(text); });
}

bool is_addressed(std::string_view code) {
    const std::size_t end = code.find_first_not_of("0123456789 ");
    return end != 0 && end + 1 < code.size() && end != std::string_view::npos && code[end] == ':' &&
           assembler::is_digit(trimmed(code.substr(end + 1)).front());
}

/// What the lines of a text look like.
struct Census {
    int lines = 0;  ///< that hold more than a comment
    int microcode = 0;
    int addressed = 0;
};

Census census_of(const TextFile& file) {
    Census census;
    for (const std::string_view line : file.lines()) {
        if (const std::string code = code_of(line); !code.empty() && !code.starts_with('#')) {
            ++census.lines;
            census.microcode += is_microcode(code) ? 1 : 0;
            census.addressed += is_addressed(code) ? 1 : 0;
        }
    }
    return census;
}

/// In a source or a printed listing: the first line that belongs to a machine that is not emulated.
std::optional<Diagnostic> other_machine(const TextFile& file, RomFormat format) {
    constexpr std::array hp65 = {"memory insert",    "memory delete",   "memory initialize",     "mark and search",
                                 "search for label", "pointer advance", "buffer -> rom address", "memory full -> a"};
    for (const std::string_view line : file.lines()) {
        const std::string code = code_of(line);
        if (code.find('"') == std::string::npos &&
            std::any_of(hp65.begin(), hp65.end(), [&](const char* text) { return code.ends_with(text); })) {
            return file.fault(trimmed(line), "this is the HP-65's ROM, and its program memory is not emulated",
                              "the ROMs of the HP-35, 45, 55, 70 and 80 run here");
        }
        if (format == RomFormat::printed_listing && code.find(".arch ") != std::string::npos &&
            !code.ends_with("classic")) {
            return file.fault(trimmed(line), "this listing is for another processor",
                              "only '.arch classic' runs here: the HP-35, 45, 55, 70 and 80");
        }
    }
    return std::nullopt;
}

RomFile unless_for_other_machine(const TextFile& file, RomFile rom) {
    if (std::optional<Diagnostic> fault = other_machine(file, rom.format)) {
        return {.format = rom.format, .diagnostics = {std::move(*fault)}};
    }
    return rom;
}

RomFile unknown_format(const std::string& path, const std::string& message) {
    return {.diagnostics = {{.file = path, .message = message, .remedy = std::string(known_formats)}}};
}

RomFile read_addressed(const TextFile& file) {
    ImageResult result = parse_image(file.text, file.path);
    return {RomFormat::addressed, {.image = result.image}, std::move(result.diagnostics)};
}

RomFile read_rom_text(const TextFile& file) {
    if (std::optional<RomFile> rom = formats::read_printed_listing(file)) {
        return unless_for_other_machine(file, std::move(*rom));
    }
    const Census census = census_of(file);
    if (2 * census.addressed > census.lines) {
        return read_addressed(file);
    }
    if (std::optional<RomFile> rom = formats::read_octal_lines(file)) {
        return std::move(*rom);
    }
    // An emulator's source may quote microcode beside each word, but a listing has no array outside its comments.
    const bool named_source = lower_case(file.path).ends_with(".asm");
    if (std::optional<RomFile> rom = named_source && census.microcode > 0 ? std::nullopt : formats::read_array(file)) {
        if (census.microcode == 0 || !rom->ok() || rom->program.image.used.count() >= page_words) {
            return std::move(*rom);
        }
    }
    if (census.microcode == 0 && census.lines <= few_lines && looks_like_image(file.text, file.path)) {
        return read_addressed(file);
    }
    if (lines_per_instruction * census.microcode >= census.lines ||
        (named_source && (census.microcode > 0 || census.lines <= few_lines))) {
        return unless_for_other_machine(file, {.format = RomFormat::source});
    }
    return unknown_format(file.path, "this is no ROM in a format that Wordtime reads");
}

}  // namespace

RomFile read_rom_file(std::string_view bytes, const std::string& path) {
    if (std::optional<RomFile> rom = formats::read_binary(bytes, path)) {
        return std::move(*rom);
    }
    FileText decoded = decode_text(bytes);
    return decoded.ok() ? read_rom_text({path, std::move(decoded.text)}) : unknown_format(path, decoded.problem);
}

}  // namespace wordtime
