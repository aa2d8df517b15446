#include "microcode/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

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

void append_utf8(std::string& text, char32_t code) {
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leads = {0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[static_cast<std::size_t>(following)] | code >> (6 * following));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80U | (code >> shift & 0x3FU));
    }
}

/// The length of the well-formed UTF-8 character that starts the bytes; 0 if there is none.
std::size_t utf8_length(std::string_view bytes) {
    const char32_t lead = byte_at(bytes, 0);
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || bytes.size() < length) {
        return 0;
    }
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t index = 1; index < length; ++index) {
        if (!is_utf8_continuation(bytes[index])) {
            return 0;
        }
        code = code << 6 | (byte_at(bytes, index) & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    return overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : length;
}

/// Character by character, because files edited on several systems mix the two encodings.
std::string from_utf8_or_latin1(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const std::size_t length = utf8_length(bytes);
        if (length > 0) {
            text += bytes.substr(0, length);
        } else {
            const char32_t code = byte_at(bytes, 0);
            append_utf8(text, code < 0xA0 ? windows_1252[code - 0x80] : code);
        }
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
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
        append_utf8(text, code);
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

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\n\r\f\v";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string printable(std::string_view text) {
    std::string shown(text);
    for (char& byte : shown) {
        const bool control = static_cast<unsigned char>(byte) < 0x20 || byte == '\x7F';
        byte = byte == '\t' ? ' ' : control ? '?' : byte;
    }
    return shown;
}

int character_count(std::string_view text) {
    return static_cast<int>(
        std::count_if(text.begin(), text.end(), [](char byte) { return !is_utf8_continuation(byte); }));
}

}  // namespace wordtime
