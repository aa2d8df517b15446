#include "microcode/source/mnemonics.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "emulator/text/text_file.h"
#include "microcode/source/cursor.h"
#include "microcode/source/outline.h"

namespace wordtime::assembler {
namespace {

using Tokens = std::vector<std::string>;

/// A spelling with an operand between two runs of tokens.
struct Pattern {
    Tokens before;
    Tokens after;
    Op op = Op::illegal;
    Form form = Form::plain;
};

Tokens tokens_of(const std::string& spelling) {
    const Text text = raw_text(spelling, {0, spelling.size()}, 0);
    Tokens tokens;
    for (Cursor cursor(text); !cursor.at_end();) {
        tokens.push_back(cursor.token().text);
    }
    return tokens;
}

struct Spellings {
    std::map<Tokens, Instruction> exact;
    std::vector<Pattern> patterns;  ///< of two that can match, the longer comes first
    std::vector<std::string> examples;
    std::set<std::string> first_words;

    Spellings() {
        add_pattern("select rom go to {a}", Op::select_rom, Form::select_and_go);
        add_pattern("always go to {a}", Op::go_to, Form::always);
        add_pattern("dispatch {a}", Op::keys_to_rom_address, Form::dispatch);
        add_pattern("call {a}", Op::go_to, Form::call);
        add_pattern("return from {a}", Op::go_to, Form::return_from);
        for (const InstructionSpec& spec : instruction_table()) {
            add(spec, std::string(spec.mnemonic), Form::plain);
            for (const std::string_view other : spec.other_mnemonics) {
                if (!other.empty()) {
                    add(spec, std::string(other), spec.op == Op::go_to ? Form::conditional : Form::plain);
                }
            }
        }
        // `1 -> p` is not about a status bit.
        std::stable_partition(patterns.begin(), patterns.end(), [](const Pattern& pattern) {
            return spec_of(pattern.op).operand != Operand::status_bit;
        });
    }

    void add(const InstructionSpec& spec, const std::string& spelling, Form form) {
        if (spec.operand != Operand::none && spec.operand != Operand::field) {
            add_pattern(spelling, spec.op, form);
            return;
        }
        for (int operand = 0; operand < operand_format(spec.operand).values; ++operand) {
            std::string text = spelling;
            if (spec.operand == Operand::field) {
                text.replace(text.find('{'), 3, at(field_names, operand));
            }
            exact[tokens_of(text)] = {spec.op, static_cast<std::uint8_t>(operand)};
            first_words.insert(tokens_of(text).front());
            examples.push_back(text);
        }
    }

    void add_pattern(const std::string& spelling, Op op, Form form) {
        const std::size_t hole = spelling.find('{');
        const std::size_t letter = spec_of(op).operand == Operand::status_bit ? 1 : 0;
        patterns.push_back(
            {tokens_of(spelling.substr(0, hole - letter)), tokens_of(spelling.substr(hole + 3)), op, form});
        if (hole > 0) {
            first_words.insert(patterns.back().before.front());
        }
    }
};

const Spellings& spellings() {
    static const Spellings all;
    return all;
}

bool matches(const Pattern& pattern, const Tokens& tokens) {
    if (tokens.size() <= pattern.before.size() + pattern.after.size() ||
        !std::equal(pattern.before.begin(), pattern.before.end(), tokens.begin()) ||
        !std::equal(pattern.after.rbegin(), pattern.after.rend(), tokens.rbegin())) {
        return false;
    }
    // Otherwise `0 -> d[w]` would be taken for a status bit with a strange name.
    const bool one_name = tokens.size() == pattern.before.size() + pattern.after.size() + 1;
    return spec_of(pattern.op).operand != Operand::status_bit || one_name || tokens[pattern.before.size()] == "s";
}

std::string remedy_for(const Text& text, const Tokens& tokens, const std::vector<std::string>& macros) {
    const Tokens::const_iterator bracket = std::find(tokens.begin(), tokens.end(), "[");
    Tokens whole_word = tokens;
    if (bracket != tokens.end() && bracket + 1 != tokens.end()) {
        whole_word[static_cast<std::size_t>(bracket - tokens.begin()) + 1] = "w";
    } else {
        whole_word.insert(whole_word.end(), {"[", "w", "]"});
    }
    if (spellings().exact.contains(whole_word)) {
        return "give one of the fields [p], [m], [x], [w], [wp], [ms], [xs] and [s]";
    }
    for (const std::string& token : tokens) {
        if (token.front() < ' ' || token.front() > '~') {
            return fmt::format("'{}' cannot stand outside a comment or a string: use plain ASCII, such as '->'", token);
        }
    }
    if (tokens.front() == "goto") {
        return "write 'go to' as two words";
    }
    if (tokens.size() == 4 && tokens[0] == "if" && tokens[2] == "=" && tokens[3] == "1") {
        return "a status bit can only be tested for 0: write 'if BIT = 0', and swap the two paths";
    }
    for (const Pattern& pattern : spellings().patterns) {
        if (pattern.before == tokens && pattern.after.empty()) {
            return "its operand is missing";
        }
    }
    const std::string first = Cursor(text).token().text;
    if (std::find(macros.begin(), macros.end(), first) != macros.end()) {
        return fmt::format("define macro '{}' above its first use", first);
    }
    const std::string general = tokens.size() == 1 ? "a label needs a colon, and a macro must be defined above its use"
                                                   : "docs/assembler.md lists the instructions";
    return suggestion(text.bytes, spellings().examples, suggestion(first, macros, general));
}

}  // namespace

Mnemonic recognise(const Text& text, const std::vector<std::string>& macros) {
    Tokens tokens;
    std::vector<Span> spans;
    for (Cursor cursor(text); !cursor.at_end();) {
        const Name token = cursor.token();
        tokens.push_back(lower_case(token.text));
        spans.push_back(token.span);
    }
    if (spellings().exact.contains(tokens)) {
        return {spellings().exact.at(tokens)};
    }
    for (const Pattern& pattern : spellings().patterns) {
        if (matches(pattern, tokens)) {
            return {{pattern.op, 0},
                    pattern.form,
                    Span{spans[pattern.before.size()].begin, spans[spans.size() - pattern.after.size() - 1].end}};
        }
    }
    throw SourceError({}, fmt::format("'{}' is no instruction", text.bytes), remedy_for(text, tokens, macros));
}

bool begins_an_instruction(const std::string& word) { return spellings().first_words.contains(word); }

}  // namespace wordtime::assembler
