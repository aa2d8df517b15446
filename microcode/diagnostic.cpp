#include "microcode/diagnostic.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

constexpr int shown_characters = 160;
constexpr int tab_width = 8;

/// A source line as a terminal should get it, and the stretch of it to underline.
struct Excerpt {
    std::string text;
    int mark_from = 0;
    int mark_to = 0;
};

Excerpt excerpt(const Diagnostic& diagnostic) {
    const int first = std::max(1, diagnostic.column - shown_characters / 2);
    Excerpt shown;
    shown.text = first > 1 ? "..." : "";
    int width = static_cast<int>(shown.text.size());
    int column = 0;
    shown.mark_from = shown.mark_to = width;
    for (const char byte : diagnostic.source_line) {
        const bool starts_character = !is_utf8_continuation(byte);
        column += starts_character ? 1 : 0;
        if (column < first) {
            continue;
        }
        if (column >= first + shown_characters) {
            shown.text += "...";
            break;
        }
        const int cells = byte == '\t' ? tab_width - width % tab_width : starts_character ? 1 : 0;
        if (byte == '\t') {
            shown.text.append(static_cast<std::size_t>(cells), ' ');
        } else {
            shown.text += printable(std::string_view(&byte, 1));
        }
        width += cells;
        shown.mark_from = column < diagnostic.column ? width : shown.mark_from;
        shown.mark_to = column < diagnostic.column + diagnostic.length ? width : shown.mark_to;
    }
    return shown;
}

}  // namespace

std::string diagnostic_headline(const Diagnostic& diagnostic) {
    std::string place = diagnostic.file;
    if (diagnostic.line > 0) {
        place += fmt::format(":{}", diagnostic.line);
        place += diagnostic.column > 0 ? fmt::format(":{}", diagnostic.column) : "";
    }
    return printable(fmt::format("{}: error: {}", place, diagnostic.message));
}

std::string format_diagnostic(const Diagnostic& diagnostic) {
    std::string text = diagnostic_headline(diagnostic) + '\n';
    if (!diagnostic.source_line.empty()) {
        const Excerpt shown = excerpt(diagnostic);
        const std::string margin = fmt::format("{:>5}", diagnostic.line);
        text += fmt::format("{} | {}\n", margin, shown.text);
        if (diagnostic.column > 0) {
            const int tail = std::max(0, shown.mark_to - shown.mark_from - 1);
            text += fmt::format("{:{}} | {:{}}^{:~<{}}\n", "", margin.size(), "", shown.mark_from, "", tail);
        }
    }
    for (const TrailStep& step : diagnostic.trail) {
        text += printable(fmt::format("{}:{}: note: {}", step.file, step.line, step.text)) + '\n';
    }
    if (!diagnostic.remedy.empty()) {
        text += "note: " + printable(diagnostic.remedy) + '\n';
    }
    return text;
}

std::string format_diagnostics(const std::vector<Diagnostic>& diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        text += format_diagnostic(diagnostic);
    }
    return text;
}

}  // namespace wordtime
