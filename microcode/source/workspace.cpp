#include "microcode/source/workspace.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "emulator/text/nearest.h"
#include "emulator/text/text_file.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

constexpr int max_faults = 500;
constexpr std::size_t longest_trail = 8;
constexpr std::size_t longest_compared_name = 60;

std::string describe(const Frame& frame) {
    if (frame.kind == Frame::Kind::macro) {
        return fmt::format("in macro '{}', used here", frame.name);
    }
    if (frame.kind == Frame::Kind::file) {
        return "included here";
    }
    return frame.name.empty() ? fmt::format("in pass {} of this '.repeat'", frame.counter)
                              : fmt::format("in the pass of this '.for' with {} = {}", frame.name, frame.counter);
}

/// Underlines what the span was made from.
void mark(Diagnostic& diagnostic, const Text& text, Span span) {
    const std::string_view line = diagnostic.source_line;
    if (text.bytes.empty() || line.empty()) {
        return;
    }
    const std::size_t size = text.bytes.size();
    const std::size_t first = std::min(span.begin, size - 1);
    const std::size_t last = std::clamp(span.end, first + 1, size) - 1;
    const std::size_t from = static_cast<std::size_t>(text.provenance[first].offset);
    std::size_t to = static_cast<std::size_t>(text.provenance[last].offset);
    if (line[to] == '{') {
        to = std::min(line.find('}', to), line.size() - 1);
    }
    const bool past_the_end = span.begin >= size;
    diagnostic.column = character_count(line.substr(0, past_the_end ? to + 1 : from)) + 1;
    diagnostic.length = past_the_end ? 1 : std::max(1, character_count(line.substr(from, to + 1 - from)));
}

}  // namespace

void Text::append(const Text& other, std::size_t begin, std::size_t end) {
    bytes.append(other.bytes, begin, end - begin);
    provenance.insert(provenance.end(), other.provenance.data() + begin, other.provenance.data() + end);
}

Text Text::slice(std::size_t begin, std::size_t end) const {
    Text part;
    part.append(*this, begin, end);
    return part;
}

void Workspace::report(const Statement& statement, const SourceError& error) {
    if (++faults > max_faults) {
        throw Abandoned();
    }
    if (error.message.empty()) {
        return;
    }
    const SourceFile& file = at(files, statement.line.file);
    Diagnostic diagnostic{.file = file.path,
                          .line = statement.line.line,
                          .message = error.message,
                          .source_line = at(file.lines, statement.line.line - 1),
                          .remedy = error.remedy};
    mark(diagnostic, statement.text, error.span);
    if (diagnostic.source_line.find(statement.text.bytes) == std::string::npos) {
        diagnostic.trail.push_back({file.path, diagnostic.line, fmt::format("expands to: {}", statement.text.bytes)});
    }
    for (int index = statement.frame; index > 0; index = at(frames, index).parent) {
        const Frame& frame = at(frames, index);
        // The outermost step is the one that the user can most often change.
        if (diagnostic.trail.size() == longest_trail) {
            diagnostic.trail.pop_back();
        }
        diagnostic.trail.push_back({at(files, frame.opened_at.file).path, frame.opened_at.line, describe(frame)});
    }
    report(std::move(diagnostic));
}

void Workspace::report(Diagnostic diagnostic) {
    // A fault in a macro or a loop is told once.
    const bool told = std::any_of(diagnostics.begin(), diagnostics.end(), [&](const Diagnostic& earlier) {
        return earlier.line == diagnostic.line && earlier.column == diagnostic.column &&
               earlier.message == diagnostic.message && earlier.file == diagnostic.file;
    });
    if (!told) {
        diagnostics.push_back(std::move(diagnostic));
    }
    if (diagnostics.size() >= max_diagnostics) {
        throw Abandoned();
    }
}

void Workspace::abandon(const Statement& statement, const SourceError& error) {
    report(statement, error);
    throw Abandoned();
}

std::string Workspace::place(SourceLine line) const {
    return fmt::format("{}:{}", at(files, line.file).path, line.line);
}

WordOrigin Workspace::origin(const Statement& statement) const {
    WordOrigin origin{.line = statement.line, .routine = statement.routine, .expansion = statement.frame};
    for (int index = statement.frame; index > 0; index = at(frames, index).parent) {
        if (at(frames, index).kind == Frame::Kind::macro) {
            origin.expanded_from.push_back(at(frames, index).opened_at);
            origin.macros_around_routine += at(frames, index).routine != statement.routine ? 1 : 0;
        }
    }
    return origin;
}

void Workspace::record_expansions(SourceMap& source) const {
    std::map<int, int> recorded;
    const auto record = [&](const auto& self, int index) -> int {
        if (index <= 0) {
            return no_expansion;
        }
        if (const auto known = recorded.find(index); known != recorded.end()) {
            return known->second;
        }
        const Frame& frame = at(frames, index);
        Expansion expansion{.parent = self(self, frame.parent), .is_macro = frame.kind == Frame::Kind::macro};
        if (frame.kind == Frame::Kind::file || frame.name.empty()) {
            return expansion.parent;
        }
        for (const auto& [parameter, argument] : frame.arguments) {
            expansion.arguments[parameter] = argument.bytes;
        }
        if (!expansion.is_macro) {
            expansion.arguments[frame.name] = std::to_string(frame.counter);
        }
        source.expansions.push_back(std::move(expansion));
        return recorded[index] = count_of(source.expansions) - 1;
    };
    for (auto& [address, word] : source.origins) {
        word.expansion = record(record, word.expansion);
    }
}

std::string suggestion(const std::string& typed, const std::vector<std::string>& names, const std::string& advice) {
    // A fault in a loop comes here in every pass, so the search is bounded.
    constexpr std::size_t most_compared = 1500;
    const std::string wanted = lower_case(typed);
    std::size_t least = std::min<std::size_t>(typed.size() / 3, 3) + 1;
    std::size_t compared = 0;
    const std::string* nearest = nullptr;
    for (const std::string& name : names) {
        const std::size_t longer = std::max(name.size(), typed.size());
        if (longer > longest_compared_name || longer - std::min(name.size(), typed.size()) >= least ||
            ++compared > most_compared) {
            continue;
        }
        if (const std::size_t distance = edit_distance(wanted, lower_case(name)); distance < least) {
            least = distance;
            nearest = &name;
        }
    }
    return nearest != nullptr ? fmt::format("did you mean '{}'?", *nearest) : advice;
}

}  // namespace wordtime::assembler
