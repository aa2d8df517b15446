#include "microcode/source/outline.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "emulator/text/text_file.h"
#include "microcode/source/cursor.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

/// In the order of Keyword.
constexpr std::array<std::string_view, 11> keyword_names = {"",      ".macro", ".endm", ".for",  ".endfor", ".repeat",
                                                            ".endr", ".if",    ".elif", ".else", ".endif"};

std::string_view name_of(Keyword keyword) { return keyword_names[static_cast<std::size_t>(keyword)]; }

/// Keyword::other for a line that opens nothing.
Keyword closer_of(Keyword keyword) {
    switch (keyword) {
        case Keyword::macro:
            return Keyword::end_macro;
        case Keyword::for_loop:
            return Keyword::end_for;
        case Keyword::repeat:
            return Keyword::end_repeat;
        case Keyword::if_true:
        case Keyword::else_if:
        case Keyword::otherwise:
            return Keyword::end_if;
        default:
            return Keyword::other;
    }
}

Span without_blanks(std::string_view line, std::size_t begin, std::size_t end) {
    while (begin < end && is_blank(line[begin])) {
        ++begin;
    }
    while (end > begin && is_blank(line[end - 1])) {
        --end;
    }
    return {begin, end};
}

OutlineLine split(std::string_view line) {
    std::size_t comment = 0;
    while (comment < line.size() && line[comment] != ';') {
        comment = line[comment] == '"' ? end_of_string(line, comment) : comment + 1;
    }
    OutlineLine parts{.label = {0, 0}, .code = without_blanks(line, 0, comment)};

    std::size_t end = parts.code.begin;
    for (int braces = 0; end < comment; ++end) {
        if (braces == 0 && !is_name_byte(line[end]) && line[end] != '.' && line[end] != '{') {
            break;
        }
        braces += line[end] == '{' ? 1 : line[end] == '}' ? -1 : 0;
    }
    const std::size_t colon = without_blanks(line, end, comment).begin;
    if (end > parts.code.begin && colon < comment && line[colon] == ':') {
        parts.label = {parts.code.begin, end};
        parts.code = without_blanks(line, colon + 1, comment);
    }

    if (parts.code.begin < parts.code.end && line[parts.code.begin] == '.') {
        end = parts.code.begin + 1;
        while (end < parts.code.end && is_name_byte(line[end])) {
            ++end;
        }
        const std::string word = lower_case(line.substr(parts.code.begin, end - parts.code.begin));
        const std::ptrdiff_t index =
            std::find(keyword_names.begin(), keyword_names.end(), word) - keyword_names.begin();
        parts.keyword = index < std::ssize(keyword_names) ? static_cast<Keyword>(index) : Keyword::other;
    }
    return parts;
}

}  // namespace

Text raw_text(const std::string& line, Span span, int frame) {
    Text text{line.substr(span.begin, span.end - span.begin), {}};
    text.provenance.reserve(text.bytes.size());
    for (std::size_t offset = span.begin; offset < span.end; ++offset) {
        text.provenance.push_back({frame, static_cast<int>(offset)});
    }
    return text;
}

Outline outline_file(Workspace& workspace, int file, int frame) {
    const std::vector<std::string>& lines = at(workspace.files, file).lines;
    const int faults = workspace.faults;
    const auto complain = [&](const OutlineLine& line, const std::string& message, const std::string& remedy) {
        const Span shown{line.code.begin, std::min(line.code.end, line.code.begin + max_line_bytes)};
        workspace.report({raw_text(at(lines, line.number - 1), shown, frame), {file, line.number}, frame},
                         SourceError({}, message, remedy));
    };

    Outline outline;
    std::vector<int> open;
    for (int number = 1; number <= count_of(lines); ++number) {
        OutlineLine line = split(at(lines, number - 1));
        line.number = number;
        if (line.label.end == 0 && line.code.begin == line.code.end) {
            continue;
        }
        if (line.code.end - line.code.begin + line.label.end - line.label.begin > max_line_bytes) {
            complain(line, fmt::format("this line is longer than {} bytes", max_line_bytes), "split it up");
        }
        const bool continues = line.keyword == Keyword::else_if || line.keyword == Keyword::otherwise;
        const bool opens = closer_of(line.keyword) != Keyword::other;
        if (continues || (line.keyword != Keyword::other && !opens)) {
            if (open.empty()) {
                complain(line, fmt::format("this '{}' belongs to no open block", name_of(line.keyword)),
                         "remove it, or open the block above it in the same file");
                continue;
            }
            OutlineLine& opener = at(outline, open.back());
            if (closer_of(opener.keyword) != (continues ? Keyword::end_if : line.keyword) ||
                (continues && opener.keyword == Keyword::otherwise)) {
                complain(line,
                         fmt::format("this '{}' does not match the '{}' in line {}", name_of(line.keyword),
                                     name_of(opener.keyword), opener.number),
                         fmt::format("that block ends with '{}'", name_of(closer_of(opener.keyword))));
            }
            opener.partner = count_of(outline);
            open.pop_back();
        }
        if (opens) {
            open.push_back(count_of(outline));
        }
        outline.push_back(line);
    }
    for (const int index : open) {
        const OutlineLine& line = at(outline, index);
        complain(line, fmt::format("this '{}' is never closed", name_of(line.keyword)),
                 fmt::format("add '{}' in the same file", name_of(closer_of(line.keyword))));
    }
    if (workspace.faults > faults) {
        throw Abandoned();
    }
    return outline;
}

}  // namespace wordtime::assembler
