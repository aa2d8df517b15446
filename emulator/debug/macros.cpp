#include "emulator/debug/macros.h"

#include <algorithm>

#include "emulator/text/tidy.h"

namespace wordtime::debug {
namespace {

const Expansion& expansion_at(int index, const CodeMap& code) {
    return code.program().source.expansions.at(static_cast<std::size_t>(index));
}

/// A line sees the counters of the loops around it, and the parameters of the macro that it is written in.
const std::string* argument_named(std::string_view name, int index, const CodeMap& code) {
    while (index != no_expansion) {
        const Expansion& expansion = expansion_at(index, code);
        if (const auto found = expansion.arguments.find(std::string(name)); found != expansion.arguments.end()) {
            return &found->second;
        }
        index = expansion.is_macro ? no_expansion : expansion.parent;
    }
    return nullptr;
}

/// Whether no macro begins or ends between two lines of a file.
bool in_one_body(SourceLine first, SourceLine last, const CodeMap& code) {
    for (SourceLine line = first; line <= last; ++line.line) {
        const std::string_view text = trimmed(code.text(line));
        if (text.starts_with(".macro") || text.starts_with(".endm")) {
            return false;
        }
    }
    return true;
}

}  // namespace

std::vector<SourceLevel> source_levels(Address address, const CodeMap& code) {
    if (!code.line_of(address)) {
        return {};
    }
    const WordOrigin& origin = *code.origin(address);
    std::vector<SourceLevel> levels = {{origin.line, origin.expansion}};
    const std::size_t uses = origin.expanded_from.size() - static_cast<std::size_t>(origin.macros_around_routine);
    for (int index = origin.expansion; index != no_expansion && levels.size() <= uses;) {
        const Expansion& expansion = expansion_at(index, code);
        if (expansion.is_macro) {
            levels.push_back({origin.expanded_from[levels.size() - 1], expansion.parent, index});
        }
        index = expansion.parent;
    }
    std::reverse(levels.begin(), levels.end());
    return levels;
}

bool comes_from(Address address, int expansion, const CodeMap& code) {
    int index = code.origin(address) != nullptr ? code.origin(address)->expansion : no_expansion;
    while (index != no_expansion && index != expansion) {
        index = expansion_at(index, code).parent;
    }
    return index != no_expansion;
}

std::vector<SourceLevel> levels_in_view(Address address, std::optional<Address> previous,
                                        const std::vector<int>& entered, const CodeMap& code) {
    std::vector<SourceLevel> levels = source_levels(address, code);
    const auto shown = std::find_if(levels.begin(), levels.end(), [&](const SourceLevel& level) {
        return std::find(entered.begin(), entered.end(), level.opens) == entered.end() &&
               !(previous && comes_from(*previous, level.opens, code));
    });
    levels.erase(shown == levels.end() ? shown : shown + 1, levels.end());
    return levels;
}

std::optional<SourceLine> line_beginning_at(Address address, const CodeMap& code) {
    for (const SourceLevel& level : source_levels(address, code)) {
        const std::vector<Address> starts = code.starts_of(level.line);
        if (std::binary_search(starts.begin(), starts.end(), address)) {
            return level.line;
        }
    }
    return code.line_of(address);
}

std::string filled_in(std::string_view text, int expansion, const CodeMap& code) {
    std::string filled;
    for (std::size_t close = text.find('}'); close != std::string_view::npos; close = text.find('}')) {
        const std::size_t open = text.rfind('{', close);
        const std::string* const value =
            open == std::string_view::npos
                ? nullptr
                : argument_named(trimmed(text.substr(open + 1, close - open - 1)), expansion, code);
        filled += text.substr(0, value != nullptr ? open : close + 1);
        filled += value != nullptr ? *value : "";
        text.remove_prefix(close + 1);
    }
    return filled += text;
}

std::string text_in_view(SourceLine line, const std::vector<SourceLevel>& levels, const CodeMap& code) {
    const std::string_view text = code.text(line);
    for (auto level = levels.rbegin(); level != levels.rend() && text.find('{') != std::string_view::npos; ++level) {
        if (level->line.file == line.file &&
            in_one_body(std::min(line, level->line), std::max(line, level->line), code)) {
            return filled_in(text, level->inside, code);
        }
    }
    return std::string(text);
}

std::string statement_text(const SourceLevel& level, const CodeMap& code) {
    return filled_in(trimmed(code.text(level.line)), level.inside, code);
}

std::string bare_statement(const SourceLevel& level, const CodeMap& code) {
    const std::string text = statement_text(level, code);
    std::string_view bare = std::string_view(text).substr(0, text.find(';'));
    if (const std::size_t colon = bare.find(':'); colon < bare.find_first_of(" \t")) {
        bare.remove_prefix(colon + 1);
    }
    return std::string(trimmed(bare));
}

}  // namespace wordtime::debug
