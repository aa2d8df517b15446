#include "emulator/text/text_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "emulator/text/input_files.h"

namespace wordtime {
namespace {

constexpr char32_t replacement_character = 0xFFFD;
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// Bytes 0x80 to 0x9F: controls in Latin-1 proper, so a file that has them is Windows-1252.
constexpr std::u16string_view windows_1252 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

FileText too_large(std::size_t limit) {
    const bool whole_mebibytes = limit > 0 && limit % (std::size_t{1} << 20) == 0;
    const std::string size = whole_mebibytes ? fmt::format("{} MiB", limit >> 20) : fmt::format("{} bytes", limit);
    return {.problem = "the file is larger than the limit of " + size};
}

char32_t byte_at(std::string_view bytes, std::size_t index) { return static_cast<unsigned char>(bytes[index]); }

/// Character by character, because files edited on several systems mix the two encodings.
std::string from_utf8_or_latin1(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const char32_t first = byte_at(bytes, 0);
        if (const std::optional<char32_t> code = take_character(bytes)) {
            append_character(text, *code);
        } else {
            append_character(text, first < 0xA0 ? windows_1252[first - 0x80] : first);
        }
    }
    return text;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const std::size_t units = bytes.size() / 2;
    const std::size_t high = big_endian ? 0 : 1;
    const auto unit_at = [&](std::size_t unit) -> char32_t {
        return unit < units ? byte_at(bytes, 2 * unit + high) << 8 | byte_at(bytes, 2 * unit + 1 - high) : 0;
    };
    std::string text;
    for (std::size_t unit = 0; unit < units; ++unit) {
        char32_t code = unit_at(unit);
        if ((code & 0xFC00U) == 0xD800 && (unit_at(unit + 1) & 0xFC00U) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FFU) << 10 | (unit_at(++unit) & 0x3FFU));
        } else if ((code & 0xF800U) == 0xD800) {
            code = replacement_character;
        }
        append_character(text, code);
    }
    return text;
}

enum class Encoding { bytes, utf16_little, utf16_big };

Encoding encoding_of(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) {
        return Encoding::utf16_little;
    }
    if (bytes.starts_with("\xFE\xFF")) {
        return Encoding::utf16_big;
    }
    // Without a mark: our files are mostly ASCII, so in UTF-16 every other byte is zero.
    const std::string_view sample = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t index = 0; index < sample.size(); ++index) {
        zeros[index % 2] += sample[index] == '\0' ? 1U : 0U;
    }
    if (4 * std::max(zeros[0], zeros[1]) <= sample.size() || 8 * std::min(zeros[0], zeros[1]) > sample.size()) {
        return Encoding::bytes;
    }
    return zeros[1] > zeros[0] ? Encoding::utf16_little : Encoding::utf16_big;
}

/// Also drops the marks at the start of lines, which joining files leaves there.
std::string with_plain_line_ends(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        while (text.starts_with(utf8_mark)) {
            text.remove_prefix(utf8_mark.size());
        }
        std::size_t end = 0;
        while (end < text.size() && text[end] != '\r' && text[end] != '\n') {
            ++end;
        }
        plain += text.substr(0, end);
        text.remove_prefix(end);
        if (!text.empty()) {
            plain += '\n';
            text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
        }
    }
    // DOS editors end a file with Ctrl-Z.
    plain.erase(plain.find_last_not_of('\x1A') + 1);
    return plain;
}

}  // namespace

FileText read_file(const std::string& path, std::size_t limit) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), &std::fclose);
    if (!file) {
        return {.problem = std::generic_category().message(errno)};
    }
    note_input_file(path);
    FileText contents;
    std::array<char, 1 << 16> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        contents.text.append(block.data(), count);
        if (contents.text.size() > limit) {
            return too_large(limit);
        }
    }
    if (std::ferror(file.get()) != 0) {
        return {.problem = std::generic_category().message(errno)};
    }
    return contents;
}

FileText read_from_disk(const std::string& path) { return read_file(path); }

FileText decode_text(std::string_view bytes, std::size_t limit) {
    if (bytes.size() > limit) {
        return too_large(limit);
    }
    const Encoding encoding = encoding_of(bytes);
    if (encoding != Encoding::bytes && bytes.size() % 2 != 0) {
        return {.problem = "the file looks like UTF-16 but ends in half a character"};
    }
    const std::string text =
        encoding == Encoding::bytes ? from_utf8_or_latin1(bytes) : from_utf16(bytes, encoding == Encoding::utf16_big);
    if (text.find('\0') != std::string::npos) {
        return {.problem = "the file holds binary data, not text"};
    }
    return {.text = with_plain_line_ends(text)};
}

FileText read_text_file(const std::string& path, std::size_t limit) {
    const FileText bytes = read_file(path, limit);
    return bytes.ok() ? decode_text(bytes.text, limit) : bytes;
}

std::vector<std::string> split_lines(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

}  // namespace wordtime
