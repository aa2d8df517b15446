#include "microcode/source/targets.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/text/text_file.h"
#include "microcode/source/describer.h"

namespace wordtime::assembler {
namespace {

constexpr int roms_in_group = 8;

[[noreturn]] void fail_needing_linker() {
    throw SourceError({}, "this needs the linker, but the source places its own words",
                      "either remove '.rom', '.org', '.arch' and the selects, or write this out by hand");
}

class Resolver {
public:
    Resolver(Workspace& workspace, Symbols& symbols, const Labels& labels, Code& code)
        : workspace_(workspace), symbols_(symbols), labels_(labels), code_(code) {}

    void run(const std::vector<int>& linking) {
        for (const int index : linking) {
            workspace_.attempt(at(workspace_.statements, index), [&] { linking_directive(index); });
        }
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            Node& node = at(code_.nodes, index);
            const Statement& statement = at(workspace_.statements, node.statement);
            workspace_.attempt(statement, [&] {
                if (!code_.fixed && depends_on_placement(node)) {
                    throw SourceError({}, "the linker places this source, so its pages are not known",
                                      "write 'go to', 'jsb' or 'dispatch', and the selects are generated");
                }
                if (node.kind == Node::Kind::plain || node.kind == Node::Kind::return_from_jsb) {
                    return;
                }
                Cursor cursor(statement.text, node.operand);
                if (code_.fixed) {
                    encode_in_place(index, cursor, statement);
                } else {
                    aim(node, cursor, statement);
                }
                cursor.expect_end();
            });
        }
    }

private:
    int read_node(Cursor& cursor, const Statement& statement) {
        const std::size_t begin = cursor.position();
        if (is_digit(cursor.peek()) || cursor.peek() == '@') {
            throw SourceError({begin}, "the linker places this source, so a jump needs a label",
                              "use a label, or place the words yourself with '.org' or '.rom'");
        }
        const int label = labels_.read(cursor, statement);
        return labels_.node_at(label, cursor.since(begin));
    }

    void linking_directive(int index) {
        const Statement& statement = at(workspace_.statements, index);
        if (code_.fixed) {
            fail_needing_linker();
        }
        Cursor cursor(statement.text);
        if (lower_case(cursor.label().text) == ".link") {
            cursor.set_form(".link LABEL, BIT[, BIT...]");
            link(cursor, index);
        } else if (code_.start_statement != none) {
            const SourceLine first = at(workspace_.statements, code_.start_statement).line;
            throw SourceError({}, fmt::format("the start is already given, at {}", workspace_.place(first)),
                              "remove one of the two");
        } else {
            cursor.set_form(".start LABEL");
            code_.start_statement = index;
            code_.start = read_node(cursor, statement);
        }
        cursor.expect_end();
    }

    void link(Cursor& cursor, int index) {
        const std::size_t begin = cursor.position();
        const int label = labels_.read(cursor, at(workspace_.statements, index));
        const Span span = cursor.since(begin);
        const int entry = labels_.node_at(label, span);
        if (!links_.emplace(label, count_of(code_.links)).second) {
            throw SourceError(span, fmt::format("'{}' already has a '.link'", cursor.text_of(span)),
                              "remove one of the two");
        }
        code_.links.push_back({at(code_.labels, label).name, entry, {}, index});
        std::vector<int>& bits = code_.links.back().bits;
        while (cursor.accept(",")) {
            const std::size_t bit_begin = cursor.position();
            const int bit = is_digit(cursor.peek())
                                ? static_cast<int>(symbols_.integer(cursor, "a status bit", 0, status_bits - 1))
                                : symbols_.status_bit(cursor);
            if (bit == 0 || std::find(bits.begin(), bits.end(), bit) != bits.end()) {
                throw SourceError(cursor.since(bit_begin),
                                  bit == 0 ? "the keyboard sets S0" : fmt::format("S{} is named twice", bit),
                                  "choose another status bit");
            }
            bits.push_back(bit);
        }
    }

    void aim(Node& node, Cursor& cursor, const Statement& statement) {
        if (node.kind == Node::Kind::dispatch) {
            node.table = read_plane(cursor, code_);
        } else if (node.kind == Node::Kind::call || node.kind == Node::Kind::return_from_call) {
            const int label = labels_.read(cursor, statement);
            const std::string& name = at(code_.labels, label).name;
            if (!links_.contains(label)) {
                throw SourceError(
                    node.operand, fmt::format("'{}' has no '.link'", name),
                    fmt::format("add '.link {}, BIT' with a free status bit, or use 'jsb' and 'return'", name));
            }
            node.link = links_.at(label);
            if (node.kind == Node::Kind::call) {
                node.target = at(code_.links, node.link).entry;
                node.callee = name;
            }
        } else {
            node.target = read_node(cursor, statement);
            if (node.kind == Node::Kind::jsb) {
                Cursor again(statement.text, node.operand);
                node.callee = at(code_.labels, labels_.read(again, statement)).name;
            }
        }
    }

    /// The page that the word's jump lands on.
    [[nodiscard]] int landing_page(int index) const {
        const Node& node = at(code_.nodes, index);
        if (index == 0 || node.page == none) {
            return node.page;
        }
        const Instruction before = decode(at(code_.nodes, index - 1).word);
        const int rom = before.op == Op::delayed_select_rom ? before.operand : node.page % roms_in_group;
        const int group = before.op == Op::delayed_select_group ? before.operand : node.page / roms_in_group;
        return group * roms_in_group + rom;
    }

    void encode_in_place(int index, Cursor& cursor, const Statement& statement) {
        Node& node = at(code_.nodes, index);
        if (node.kind == Node::Kind::dispatch || node.kind == Node::Kind::call ||
            node.kind == Node::Kind::return_from_call) {
            fail_needing_linker();
        }
        const bool selects = node.kind == Node::Kind::select_and_go;
        const int next_word = (node.address + 1) % page_words;
        int address = none;
        if (cursor.peek() == '.' || (is_name_byte(cursor.peek()) && !is_digit(cursor.peek()))) {
            const Name name = cursor.label();
            const int page = selects || name.text.starts_with('.') ? node.page : landing_page(index);
            const int label = labels_.find(name, statement, page, selects ? next_word : none);
            if (label != none) {
                address = at(code_.labels, label).address;
                node.callee = at(code_.labels, label).name;
            } else if (!symbols_.is_defined(Space::constant, name.text)) {
                labels_.fail_unknown(name, statement);
            }
        }
        if (address == none) {
            cursor.move_to(node.operand.begin);
            address = static_cast<int>(symbols_.integer(cursor, "an address", 0, rom_words - 1));
        }
        if (selects && address % page_words != next_word) {
            throw SourceError(node.operand,
                              fmt::format("'select rom' lands at word @{:03o}, but this is at @{:03o}", next_word,
                                          address % page_words),
                              "look for a word too many or too few above one of the two");
        }
        const int operand = selects ? address / page_words % roms_in_group : address % page_words;
        node.word = encode({decode(node.word).op, static_cast<std::uint8_t>(operand)});
    }

    Workspace& workspace_;
    Symbols& symbols_;
    const Labels& labels_;
    Code& code_;
    std::map<int, int> links_;  ///< by label
};

}  // namespace

bool depends_on_placement(const Node& node) {
    const Op op = decode(node.word).op;
    return !node.raw && node.kind != Node::Kind::dispatch &&
           (op == Op::select_rom || op == Op::delayed_select_rom || op == Op::delayed_select_group ||
            op == Op::keys_to_rom_address);
}

void resolve_targets(Workspace& workspace, Symbols& symbols, const Labels& labels, const std::vector<int>& linking,
                     Code& code) {
    Resolver(workspace, symbols, labels, code).run(linking);
}

}  // namespace wordtime::assembler
