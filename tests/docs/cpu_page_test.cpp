// The instruction reference in the docs is the instruction table, set as Markdown.
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "emulator/cpu/instructions/table.h"

namespace wordtime {
namespace {

std::string bits_of(const InstructionSpec& spec) {
    const OperandFormat format = operand_format(spec.operand);
    const char letter = spec.operand == Operand::field ? 'f' : spec.operand == Operand::address ? 'a' : 'n';
    std::string bits;
    for (int bit = 9; bit >= 0; --bit) {
        const bool in_operand = bit >= format.shift && 1 << (bit - format.shift) < format.values;
        bits += in_operand ? letter : (spec.code >> bit & 1) != 0 ? '1' : '0';
    }
    return bits;
}

/// Turns "{f}" into `field`, and any other "{x}" into "x".
std::string spelled(std::string_view pattern, const std::string& field) {
    std::string text(pattern);
    if (const std::size_t at = text.find('{'); at != std::string::npos) {
        text.replace(at, 3, text[at + 1] == 'f' ? field : text.substr(at + 1, 1));
    }
    return text;
}

TEST(Reference, MatchesTheInstructionTable) {
    std::string table = "| Bits | Instruction | Effect | Carry |\n| --- | --- | --- | --- |\n";
    for (const InstructionSpec& spec : instruction_table()) {
        const char* const carry = spec.carry == CarryEffect::never  ? ""
                                  : spec.carry == CarryEffect::test ? "false "
                                                                    : "overflow ";
        table += "| `" + bits_of(spec) + "` | `" + spelled(spec.mnemonic, "f") + "` | " +
                 spelled(spec.summary, "the field") + " | " + carry + "|\n";
    }
    std::ostringstream page;
    page << std::ifstream(WORDTIME_SOURCE_DIR "/docs/cpu.md").rdbuf();
    EXPECT_TRUE(page.str().find(table + "\n") != std::string::npos) << "docs/cpu.md should hold:\n" << table;
}

}  // namespace
}  // namespace wordtime
