#include "microcode/source/substitution.h"

#include <fmt/format.h>

#include "emulator/text/text_file.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

struct OpenBrace {
    std::size_t in_raw = 0;
    std::size_t in_result = 0;
    bool is_superscript = false;
};

Text replacement(const Text& inside, bool in_string, int frame, const Workspace& workspace, Symbols& symbols) {
    const std::string name(trimmed(inside.bytes));
    for (int scope = frame; scope != none; scope = at(workspace.frames, scope).lexical_parent) {
        const Frame& outer = at(workspace.frames, scope);
        if (outer.kind == Frame::Kind::pass && outer.name == name) {
            break;
        }
        if (outer.arguments.contains(name)) {
            const Text& argument = outer.arguments.at(name);
            const std::size_t size = argument.bytes.size();
            const bool quoted = size >= 2 && argument.bytes.front() == '"' && argument.bytes.back() == '"';
            return in_string && quoted ? argument.slice(1, size - 1) : argument;
        }
    }
    Cursor cursor(inside);
    const Real value = symbols.expression(cursor);
    cursor.expect_end();
    if (!value.is_whole()) {
        throw SourceError({}, fmt::format("{{}} needs a whole number, but this is {}", value.to_string()),
                          "use round(), or leave the braces out: a constant needs none in an expression");
    }
    Text digits{value.rounded_digits(), {}};
    digits.provenance.resize(digits.bytes.size(), {frame, 0});
    return digits;
}

}  // namespace

Text substitute(const Text& raw, int frame, const Workspace& workspace, Symbols& symbols) {
    if (raw.bytes.find('{') == std::string::npos) {
        return raw;
    }
    Text result;
    std::vector<OpenBrace> open;
    bool in_string = false;
    for (std::size_t offset = 0; offset < raw.bytes.size(); ++offset) {
        const char byte = raw.bytes[offset];
        if (byte == '}' && !open.empty() && !open.back().is_superscript) {
            const OpenBrace brace = open.back();
            open.pop_back();
            Text text;
            try {
                text = replacement(result.slice(brace.in_result + 1, result.bytes.size()), in_string, frame, workspace,
                                   symbols);
            } catch (SourceError& error) {
                error.span = {brace.in_raw, offset + 1};
                throw;
            }
            for (Provenance& provenance : text.provenance) {
                provenance.offset = raw.provenance[brace.in_raw].offset;
            }
            result.bytes.resize(brace.in_result);
            result.provenance.resize(brace.in_result);
            result.append(text, 0, text.bytes.size());
            if (result.bytes.size() > max_line_bytes) {
                throw SourceError({}, fmt::format("this line expands to more than {} bytes", max_line_bytes),
                                  "look for a macro that passes an ever longer argument to itself");
            }
            continue;
        }
        if (byte == '{') {
            open.push_back({offset, result.bytes.size(), in_string && raw.bytes[offset - 1] == '^'});
        } else if (byte == '}' && !open.empty()) {
            open.pop_back();
        }
        in_string = in_string != (byte == '"');
        const std::size_t begin = offset;
        offset += in_string && byte == '\\' && offset + 1 < raw.bytes.size() ? 1U : 0U;
        result.append(raw, begin, offset + 1);
    }
    if (!open.empty()) {
        throw SourceError({open.back().in_raw, open.back().in_raw + 1}, "this '{' is not closed",
                          "add '}', or write \\{ for a brace in a string");
    }
    return result;
}

}  // namespace wordtime::assembler
