// docs/assembler.md says nothing that the assembler does not do.
#include "emulator/cpu/instructions/table.h"
#include "emulator/machine/machine.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

std::string reference() { return read_text_file(WORDTIME_SOURCE_DIR "/docs/assembler.md").text; }

std::vector<std::string> examples() {
    const std::string text = reference();
    const std::string opening = "```asm\n";
    std::vector<std::string> found;
    for (std::size_t begin = text.find(opening); begin != std::string::npos; begin = text.find(opening, begin)) {
        begin += opening.size();
        found.push_back(text.substr(begin, text.find("```", begin) - begin));
    }
    return found;
}

TEST(Reference, EveryExampleAssembles) {
    ASSERT_GE(examples().size(), 4U);
    for (const std::string& example : examples()) {
        EXPECT_TRUE(assembled(example).image.used.any()) << example;
    }
}

TEST(Reference, TheCounterCounts) {
    Machine machine(assembled(examples().at(0)));
    machine.press(std::vector<KeyCode>{026, 026, 004, 026, 066});
    EXPECT_EQ(machine.cpu().c, 0x02000000000000U);
}

TEST(Reference, ShowsARealError) {
    const Assembly assembly = assemble_text("again:  a - b -> a[w]\n        go to again\n", "divide.asm");
    ASSERT_FALSE(assembly.ok());
    EXPECT_NE(reference().find(format_diagnostics(assembly.diagnostics)), std::string::npos);
}

TEST(Reference, ListsEveryInstruction) {
    const std::string text = reference();
    for (const InstructionSpec& spec : instruction_table()) {
        std::string spelling(spec.mnemonic);
        if (const std::size_t hole = spelling.find('{'); hole != std::string::npos) {
            spelling.replace(hole, 3, 1, spec.operand == Operand::address ? 'L' : spelling[hole + 1]);
        }
        EXPECT_NE(text.find('`' + spelling + '`'), std::string::npos) << spelling;
    }
}

}  // namespace
}  // namespace wordtime::test
