#include "microcode/source/translator.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/text/text_file.h"
#include "microcode/source/describer.h"
#include "microcode/source/labels.h"
#include "microcode/source/limits.h"
#include "microcode/source/mnemonics.h"
#include "microcode/source/story_directives.h"
#include "microcode/source/targets.h"

namespace wordtime::assembler {
namespace {

constexpr long most_digits = 100;

Word word_of(Op op, long operand = 0) { return encode({op, static_cast<std::uint8_t>(operand)}); }

Node::Kind kind_of(const Mnemonic& mnemonic) {
    switch (mnemonic.form) {
        case Form::conditional:
            return Node::Kind::branch;
        case Form::select_and_go:
            return Node::Kind::select_and_go;
        case Form::dispatch:
            return Node::Kind::dispatch;
        case Form::call:
            return Node::Kind::call;
        case Form::return_from:
            return Node::Kind::return_from_call;
        default:
            break;
    }
    const Op op = mnemonic.instruction.op;
    return op == Op::go_to             ? Node::Kind::jump
           : op == Op::jsb             ? Node::Kind::jsb
           : op == Op::return_from_jsb ? Node::Kind::return_from_jsb
                                       : Node::Kind::plain;
}

std::string_view operand_in_words(Operand operand) {
    return operand == Operand::pointer ? "P"
           : operand == Operand::digit ? "a digit"
           : operand == Operand::rom   ? "a ROM's number"
                                       : "a group's number";
}

class Translator {
public:
    Translator(Workspace& workspace, Symbols& symbols, const std::vector<std::string>& macros)
        : workspace_(workspace), symbols_(symbols), macros_(macros), labels_(workspace, code_) {}

    Code run(Description& description) {
        for (statement_ = 0; statement_ < count_of(workspace_.statements); ++statement_) {
            const Statement& statement = at(workspace_.statements, statement_);
            if (!take_story_line(workspace_, statement_, count_of(code_.nodes), story_lines_)) {
                workspace_.attempt(statement, [&] { translate(statement); });
            }
        }
        code_.fixed = code_.fixed || (selects_by_hand_ && !asks_for_linker_);
        describe(workspace_, symbols_, labels_, describing_, code_, description);
        resolve_targets(workspace_, symbols_, labels_, linking_, code_);
        code_.story = read_story(workspace_, symbols_, labels_, code_, story_lines_);
        return std::move(code_);
    }

private:
    void translate(const Statement& statement) {
        Cursor cursor(statement.text);
        if (statement.is_label) {
            labels_.define({"", statement_, count_of(code_.nodes), address_, page_});
        } else if (cursor.peek() == '.') {
            directive(cursor);
        } else {
            try {
                instruction(statement);
            } catch (const SourceError&) {
                // It keeps its place, so that its label and the addresses after it stay right.
                add(0).faulty = true;
                throw;
            }
        }
    }

    Node& add(Word word) {
        const Statement& statement = at(workspace_.statements, statement_);
        if (code_.nodes.size() >= max_written_words) {
            workspace_.abandon(statement,
                               SourceError({},
                                           fmt::format("the ROM is full: it has {} words, and the source passes {}",
                                                       rom_words, max_written_words),
                                           "look for a loop that is too long"));
        }
        const int weight = weights_.contains(statement.weight_statement) ? weights_[statement.weight_statement] : 1;
        code_.nodes.push_back({.word = word,
                               .next = count_of(code_.nodes) + 1,
                               .weight = weight,
                               .statement = statement_,
                               .address = address_++,
                               .page = page_});
        return code_.nodes.back();
    }

    void instruction(const Statement& statement) {
        Mnemonic mnemonic = recognise(statement.text, macros_);
        const Node::Kind kind = kind_of(mnemonic);
        const Operand operand = mnemonic.instruction.spec().operand;
        if (mnemonic.operand && kind == Node::Kind::plain) {
            Cursor cursor(statement.text, *mnemonic.operand);
            mnemonic.instruction.operand = static_cast<std::uint8_t>(
                operand == Operand::status_bit
                    ? symbols_.status_bit(cursor)
                    : symbols_.integer(cursor, operand_in_words(operand), 0, operand_format(operand).values - 1));
            cursor.expect_end();
        }
        Node& node = add(encode(mnemonic.instruction));
        node.kind = kind;
        node.operand = mnemonic.operand.value_or(Span{});
        node.promised = mnemonic.form == Form::always;
        if (kind == Node::Kind::jump || kind == Node::Kind::return_from_jsb || kind == Node::Kind::dispatch ||
            kind == Node::Kind::return_from_call) {
            node.next = none;
        }
        asks_for_linker_ = asks_for_linker_ || kind == Node::Kind::dispatch;
        selects_by_hand_ = selects_by_hand_ || depends_on_placement(node);
    }

    void directive(Cursor& cursor) {
        const Name name = cursor.label();
        const std::string word = lower_case(name.text);
        asks_for_linker_ = asks_for_linker_ || word == ".start" || word == ".key";
        if (std::find(describers_.begin(), describers_.end(), word) != describers_.end()) {
            describing_.push_back(statement_);
        } else if (word == ".start" || word == ".link") {
            linking_.push_back(statement_);
        } else if (word == ".arch") {
            code_.fixed = true;
            if (!cursor.accept_word("classic")) {
                throw SourceError({cursor.position()}, "this listing is for another processor",
                                  "only '.arch classic' runs here: the HP-35, 45, 55, 70 and 80");
            }
        } else if (word != ".symtab") {
            word_directive(name, cursor);
            cursor.expect_end();
        }
    }

    void word_directive(const Name& name, Cursor& cursor) {
        const std::string word = lower_case(name.text);
        if (word == ".rom") {
            code_.fixed = true;
            page_ = static_cast<int>(symbols_.integer(cursor, "a page", 0, rom_pages - 1));
            address_ = page_ * page_words;
        } else if (word == ".org") {
            code_.fixed = true;
            address_ = static_cast<int>(symbols_.integer(cursor, "an address", 0, rom_words - 1));
            page_ = page_ == none ? none : address_ / page_words;
        } else if (word == ".word") {
            add(static_cast<Word>(symbols_.integer(cursor, "a ten-bit word", 0, 01777))).raw = true;
        } else if (word == ".weight") {
            weights_[statement_] = static_cast<int>(symbols_.integer(cursor, "a weight", 0, max_weight));
        } else if (word == ".digits") {
            digits(cursor);
        } else if (word == ".address") {
            data_address(symbols_.data_register(cursor));
        } else if (word == ".assert") {
            assertion(cursor);
        } else if (word == ".error") {
            const std::string text = cursor.string("a message");
            throw SourceError({}, text.empty() ? "'.error' was reached" : text, "the source itself raises this error");
        } else {
            std::vector<std::string> names = {".include", ".const",  ".status", ".data",   ".macro",  ".endm",
                                              ".for",     ".endfor", ".repeat", ".endr",   ".elif",   ".else",
                                              ".endif",   ".assert", ".error",  ".start",  ".link",   ".weight",
                                              ".word",    ".org",    ".rom",    ".digits", ".address"};
            for (const std::vector<std::string>& more : {describers_, story_directives()}) {
                names.insert(names.end(), more.begin(), more.end());
            }
            throw SourceError(name.span, fmt::format("'{}' is no directive", name.text),
                              suggestion(word, names, "a local label needs a colon after it"));
        }
    }

    void assertion(Cursor& cursor) {
        cursor.set_form(".assert CONDITION[, \"TEXT\"]");
        const std::size_t begin = cursor.position();
        const bool holds = !symbols_.expression(cursor).is_zero();
        const Span condition = cursor.since(begin);
        const std::string text = cursor.accept(",") ? cursor.string("a message") : cursor.text_of(condition);
        if (!holds) {
            throw SourceError(condition, "assertion failed: " + text, "make the condition true, or change it");
        }
    }

    void digits(Cursor& cursor) {
        cursor.set_form(".digits VALUE, COUNT");
        const std::size_t begin = cursor.position();
        const std::string value = symbols_.expression(cursor).rounded_digits();
        const Span span = cursor.since(begin);
        cursor.expect(",");
        const std::size_t count = static_cast<std::size_t>(symbols_.integer(cursor, "a count", 1, most_digits));
        if (value.starts_with('-')) {
            throw SourceError(span, fmt::format("{} is negative", value),
                              fmt::format("use abs(), or add 1e{} for the ten's complement", count));
        }
        if (value.size() > count) {
            throw SourceError(span, fmt::format("{} has {} digits, and does not fit in {}", value, value.size(), count),
                              "scale the value down, or load more digits");
        }
        for (const char digit : std::string(count - value.size(), '0') + value) {
            add(word_of(Op::load_constant, digit - '0'));
        }
    }

    /// The latch takes digit 12 if digit 0 is zero, and otherwise digits 12 and 11.
    void data_address(int number) {
        const auto on_field = [](Op op, Field field) { return word_of(op, static_cast<long>(field)); };
        add(on_field(Op::clear_c, Field::w));
        if (number > 0) {
            add(word_of(Op::set_p, 12));
            add(word_of(Op::load_constant, number < 10 ? number : number / 10));
        }
        if (number >= 10) {
            if (number % 10 != 0) {
                add(word_of(Op::load_constant, number % 10));
            }
            add(on_field(Op::increment_c, Field::x));
        }
        add(word_of(Op::c_to_data_address));
    }

    Workspace& workspace_;
    Symbols& symbols_;
    const std::vector<std::string>& macros_;
    const std::vector<std::string> describers_ = describing_directives();
    Code code_;
    Labels labels_;
    std::map<int, int> weights_;  ///< by statement
    std::vector<int> describing_;
    std::vector<int> linking_;
    std::vector<StoryLine> story_lines_;
    int statement_ = 0;
    int address_ = 0;
    int page_ = none;
    bool selects_by_hand_ = false;
    bool asks_for_linker_ = false;
};

}  // namespace

Code translate(Workspace& workspace, Symbols& symbols, const std::vector<std::string>& macros,
               Description& description) {
    return Translator(workspace, symbols, macros).run(description);
}

}  // namespace wordtime::assembler
