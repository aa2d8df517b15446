#include "emulator/debug/search.h"

#include <algorithm>

#include "emulator/debug/macros.h"
#include "emulator/debug/scanner.h"
#include "emulator/machine/input_error.h"
#include "emulator/text/letter_case.h"

namespace wordtime::debug {
namespace {

Match match_at(Address address, std::string text, const CodeMap& code) {
    const std::optional<SourceLine> line = line_beginning_at(address, code);
    return {line ? code.line_name(*line) : '@' + octal_address(address), std::move(text), line, address};
}

std::vector<Match> named_places(const CodeMap& code) {
    const Program& program = code.program();
    std::vector<Match> places;
    for (const Function& function : program.description.functions) {
        if (function.entry) {
            places.push_back(match_at(*function.entry, function.name, code));
        }
    }
    for (const Label& label : program.source.labels) {
        places.push_back({code.line_name(label.line), label.name, label.line, label.address});
    }
    for (int file = 0; file < std::ssize(program.source.files); ++file) {
        places.push_back({code.line_name({file, 1}), code.file_name(file), SourceLine{file, 1}});
    }
    return places;
}

std::vector<Match> spelled_place(std::string_view text, const CodeMap& code) {
    try {
        if (const std::optional<SourceLine> line = code.find_line(text)) {
            return {{code.line_name(*line), std::string(without_blanks_around(code.text(*line))), line}};
        }
        const Address address = code.find(text).front();
        return {match_at(address, code.name(address), code)};
    } catch (const InputError&) {
        // Text that is still being typed matches nothing.
        return {};
    }
}

}  // namespace

std::vector<Match> search_text(std::string_view text, const CodeMap& code) {
    std::vector<Match> matches;
    const std::string wanted = lower_case(text);
    const auto holds = [&wanted](std::string_view line) {
        return !wanted.empty() && lower_case(line).find(wanted) != std::string::npos;
    };
    const std::vector<SourceFile>& files = code.program().source.files;
    for (int file = 0; file < std::ssize(files); ++file) {
        for (SourceLine line{file, 1}; line.line <= std::ssize(files[static_cast<std::size_t>(file)].lines);
             ++line.line) {
            if (holds(code.text(line))) {
                matches.push_back({code.line_name(line), std::string(without_blanks_around(code.text(line))), line});
            }
        }
    }
    for (Address address = 0; address < rom_words; ++address) {
        if (code.program().image.used[address] && !code.origin(address) && holds(code.disassembly(address))) {
            matches.push_back(match_at(address, code.disassembly(address), code));
        }
    }
    return matches;
}

std::vector<Match> search_places(std::string_view text, const CodeMap& code) {
    text = without_blanks_around(text);
    const std::string wanted = lower_case(text);
    std::vector<Match> matches = named_places(code);
    std::erase_if(matches,
                  [&](const Match& match) { return lower_case(match.text).find(wanted) == std::string::npos; });
    const auto rank = [&wanted](const Match& match) {
        const std::string name = lower_case(match.text);
        return name == wanted ? 0 : name.starts_with(wanted) ? 1 : 2;
    };
    std::stable_sort(matches.begin(), matches.end(), [&](const Match& x, const Match& y) { return rank(x) < rank(y); });
    if (!text.empty() && (matches.empty() || rank(matches.front()) != 0)) {
        const std::vector<Match> spelled = spelled_place(text, code);
        matches.insert(matches.begin(), spelled.begin(), spelled.end());
    }
    return matches;
}

}  // namespace wordtime::debug
