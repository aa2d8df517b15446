// What sources mean: instructions, expressions, macros, files, descriptions, and Nonpareil's dialect.
#include <fmt/format.h>

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "microcode/disassembler.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

using Words = std::vector<Word>;

Words in_place(const std::string& source) { return words_of(assembled(".org 0\n" + source)); }

std::string digits_of(const std::string& expression, int count) {
    std::string digits;
    for (const Word word : in_place(fmt::format(".digits {}, {}", expression, count))) {
        digits += std::to_string(decode(word).operand);
    }
    return digits;
}

TEST(Instructions, EveryLegalWordAssemblesFromItsMnemonicInAnyCaseAndSpacing) {
    std::string source;
    std::string shouted;
    Words expected;
    for (Word word = 0; word < 1024; ++word) {
        if (decode(word).op != Op::illegal) {
            source += mnemonic(decode(word)) + '\n';
            expected.push_back(encode(decode(word)));
        }
    }
    const auto is_letter = [](char byte) { return std::isalnum(static_cast<unsigned char>(byte)) != 0; };
    for (std::size_t place = 0; place < source.size(); ++place) {
        if (source[place] != ' ' || (is_letter(source[place - 1]) && is_letter(source[place + 1]))) {
            shouted += source[place] == '[' ? " [" : std::string(1, static_cast<char>(std::toupper(source[place])));
        }
    }
    EXPECT_EQ(in_place(source), expected);
    EXPECT_EQ(in_place(shouted), expected);
}

TEST(Instructions, OtherSpellings) {
    EXPECT_EQ(in_place("b exchange a[w]\nc + a -> c[x]\n1 + a -> a[p]\nm exchange c\nif s5 # 1\n1 -> s 3"),
              (Words{01456, 00712, 01742, 00250, 00524, 00304}));
    EXPECT_EQ(in_place("top - 1 -> p\nif p # top / 2\n1 -> lift\nif lift = 0\n.const top = 12\n.status lift = top - 8"),
              (Words{01314, 00654, 00404, 00424}));
}

TEST(Instructions, AddressSelectsEachDataRegister) {
    for (int number = 0; number < data_registers; ++number) {
        CpuState cpu{.c = 0x98765432109876, .data_address = 7};
        for (const Word word : in_place(fmt::format(".address here\n.data here = {}", number))) {
            execute(cpu, word);
        }
        EXPECT_EQ(cpu.data_address, number);
    }
    EXPECT_EQ(in_place(".address 0").size(), 2U);
}

TEST(Expressions, Values) {
    const std::vector<std::pair<std::string, int>> cases = {
        {"2 + 3 * 4 - @10", 6},
        {"2 ^ 3 ^ 2", 512},
        {"5 + -2 ^ 2", 1},
        {"-1 % 10", 9},
        {"0.1 * 30", 3},
        {"floor(0.3 * 10) + ceil(1.5e-3)", 4},
        {"round(0.35 * 10) + abs(-2)", 6},
        {"ln(exp(3)) + log(1000) + sqrt(16)", 10},
        {"0.1 + 0.2 == 0.3", 1},
        {"(1 < 2) + (2 <= 2) + (3 > 3) + (3 >= 4) + (1 != 1) + (1 # 2) + !0", 4},
        {"defined(nothing) && nothing > 1 || 7", 1},
        {"sum(i, 1, 3, sum(j, 1, i, i * j)) + sum(k, 1, 0, 1 / 0)", 25},
        {"fact(5) + min(1, 2) + max(1, 2)", 123},
    };
    for (const auto& [expression, value] : cases) {
        EXPECT_EQ(in_place(".word " + expression), Words{static_cast<Word>(value)}) << expression;
    }
    EXPECT_EQ(in_place(".const e = 5\n.const e = 2 + 3\n.word e"), Words{5});
}

TEST(Expressions, ConstantsHaveHundredsOfDigits) {
    EXPECT_EQ(digits_of("pi * 1e29", 30), "314159265358979323846264338328");
    EXPECT_EQ(digits_of("e * 1e9", 12), "002718281828");
    EXPECT_EQ(digits_of("floor(4 * atan(1) * 1e200) % 1e10", 10), "5493038196");
}

TEST(Expansion, LoopsAndConditions) {
    EXPECT_EQ(in_place(".for n = 9 to 1 step -4\n.repeat n % 3\n.word n\n.endr\n.endfor"), (Words{5, 5, 1}));
    EXPECT_EQ(in_place(".for n = 1 to 4\n.if n = 1\n.word 10\n.elif n < 4\n.if n = 2\n.word 20\n.endif\n"
                       ".else\n.word {n}{n}\n.endif\n.endfor\n.if 0\nnonsense {\n.endif"),
              (Words{10, 20, 44}));
}

TEST(Expansion, MacrosSubstituteTextAndMayRecurse) {
    EXPECT_EQ(in_place(".const code_x = 7\n.macro put name, sum\n.word {code_{name}} + {sum}\n.endm\nput x, max(1, 2)"),
              Words{9});
    EXPECT_EQ(in_place(".macro count n\n.if {n} > 0\n.word {n}\ncount {{n} - 1}\n.endif\n.endm\ncount 3"),
              (Words{3, 2, 1}));
    // The argument's `n` is the caller's.
    EXPECT_EQ(in_place(".macro twice x\n.for n = 1 to 2\n.word {x} + n\n.endfor\n.endm\n"
                       ".for n = 10 to 10\ntwice n\n.endfor"),
              (Words{11, 12}));
    const Program program = assembled(
        ".macro title text\n.name {text}\n.about \"x^{2}; {text} \\{\\\"\"\n.endm\ntitle \"a, e^{x}\" ; comment");
    EXPECT_EQ(program.description.name, "a, e^{x}");
    EXPECT_EQ(program.description.about, "x^{2}; a, e^{x} {\"");
}

TEST(Expansion, LocalLabelsBelongToTheirRoutineOrExpansion) {
    const Words words = in_place(R"(
.macro skip done
        go to .done         ; its own
        go to {done}        ; the caller's, though the name is the same
.done:  go to .outer
.endm
first:
.outer: skip .done
        skip .done
.done:  go to second.done
second:
.done:  go to .done
        go to first.done
)");
    std::vector<int> targets;
    for (const Word word : words) {
        targets.push_back(decode(word).operand);
    }
    EXPECT_EQ(targets, (std::vector<int>{2, 6, 0, 5, 6, 0, 7, 7, 6}));
}

TEST(Files, IncludesAreFoundBesideTheirFileAndThenAmongTheBuiltInOnes) {
    const Assembly assembly = assemble(
        "my rom/main.asm",
        {.files = reader_of({{"my rom/main.asm", ".org 0\n.include \"parts/a.asm\"\n.include \"math/log.asm\""},
                             {"my rom/parts/a.asm", ".include \"../b.asm\""},
                             {"my rom/b.asm", ".word 1"}}),
         .built_in = reader_of({{"math/log.asm", ".include \"table.asm\""}, {"math/table.asm", "\n.word 2"}})});
    ASSERT_TRUE(assembly.ok()) << format_diagnostics(assembly.diagnostics);
    EXPECT_EQ(words_of(assembly.program), (Words{1, 2}));
    EXPECT_EQ(assembly.files_read, (std::vector<std::string>{"my rom/main.asm", "my rom/parts/a.asm", "my rom/b.asm",
                                                             "my rom/math/log.asm"}));
    const SourceLine line = assembly.program.source.origins.at(1).line;
    EXPECT_EQ(assembly.program.source.files.at(static_cast<std::size_t>(line.file)).path, "built-in/math/table.asm");
    EXPECT_EQ(line.line, 2);
    EXPECT_EQ(assembly.program.description.name, "main");
}

TEST(Files, ReadTheSameHoweverTheyWereSaved) {
    const std::string plain = "top: 0 -> a[w] ; caf\xE9\n.REPEAT 2\n\tShift Left A[W]  \n.ENDR\ngo to top";
    std::string windows = "\xEF\xBB\xBF";
    std::string utf16 = "\xFF\xFE";
    for (const char byte : plain) {
        windows += byte == '\n' ? "\r\n" : byte == '\xE9' ? "\xC3\xA9" : std::string(1, byte);
        utf16 += {byte, '\0'};
    }
    EXPECT_EQ(words_of(assembled(plain)), (Words{01356, 00416, 00416, 00003}));
    EXPECT_EQ(in_place("\u00A0shift\u00A0left a[w]"), Words{00416});
    EXPECT_TRUE(assembled(windows) == assembled(plain));
    EXPECT_TRUE(assembled(utf16) == assembled(plain));
}

TEST(Descriptions, AreRecordedAsWritten) {
    const Program program = assembled(R"(
.registers 10
.switch "RUN"
.switch "PRGM", s3
.data settings = 4
.status failed = 6
.value x, m
.value r1, data[10 + 1]
.indicator fix2, group=display, legend="FIX 2", when failed = 0, when settings[12-11] = 25, when b[xs] = 9
.key f, @04, logarithm, name=ln_fast, legend="ln", help="Logarithm", method="guess", computes=ln
.legend main, @02, "f"
.function twice, keys=@04 2 + 2, entry=top
.plane f, shift=@02, colour="gold"
.plane main
.otherwise f, top
top:    dispatch f
logarithm:
        0 -> c[w]
        go to top
)");
    const auto entry = [&](const std::string& label) { return static_cast<Address>(address_of(program, label)); };
    using Kind = Location::Kind;
    const Description expected{.name = "source",
                               .planes = {{"main", std::nullopt, ""}, {"f", 002, "gold"}},
                               .legends = {{"f", 004, "ln", "Logarithm"}, {"main", 002, "f", ""}},
                               .functions = {{"ln_fast", {002, 004}, "Logarithm", "ln", "guess", entry("logarithm")},
                                             {"twice", {004, 004}, "", "", "", entry("top")}},
                               .indicators = {{"fix2",
                                               "display",
                                               "FIX 2",
                                               {{{Kind::status_bit, 6}, 0},
                                                {{Kind::data_register, 4, 12, 11}, 0x25},
                                                {{Kind::working_register, 1, 2, 2}, 9}}}},
                               .values = {{"x", {Kind::working_register, 6}}, {"r1", {Kind::data_register, 11}}},
                               .switch_positions = {{"RUN", std::nullopt}, {"PRGM", 3}},
                               .fitted_registers = 10};
    EXPECT_TRUE(program.description == expected);
    EXPECT_EQ(program.source.status_names.at("failed"), 6);
    EXPECT_EQ(program.source.data_names.at("settings"), 4);
}

TEST(Nonpareil, AListingStandsWordForWordWithLabelsLocalToTheirPage) {
    const Program program = assembled(R"(
        .arch classic
        .rom @00
        jsb loop
loop:   a + 1 -> a[x]
        go to loop              ; no trap is checked
        select rom go to entry
        delayed select rom 3
        go to loop
        go to @377
        .symtab
        .rom @03
        no operation
        no operation
loop:   go to loop
        keys -> rom address
entry:  go to Loop
        .rom @13
loop:   go to loop
        return
        then go to 260
)");
    EXPECT_EQ(words_of(program),
              (Words{00005, 01752, 00007, 00620, 00764, 00013, 01777, 0, 0, 00013, 00320, 00013, 00003, 00060, 00023}));
    EXPECT_TRUE(program.image.used[01400] && program.image.used[05402]);
    EXPECT_EQ(address_of(program, "entry"), 01404);
    EXPECT_TRUE(std::all_of(program.source.origins.begin(), program.source.origins.end(),
                            [](const auto& origin) { return origin.second.generated.empty(); }));
}

TEST(Nonpareil, WithoutRomDirectivesCodeRunsOnAcrossPages) {
    for (const std::string first : {".arch classic\nno operation", "select rom go to far"}) {
        const Program program = assembled(first + "\n.repeat 256\ngo to far\n.endr\nfar: return");
        EXPECT_EQ(address_of(program, "far"), 0401);
        EXPECT_EQ(program.image.words[0], first.front() == '.' ? 0 : 00220);
        EXPECT_EQ(program.image.words[0400], 00007);
        EXPECT_EQ(program.image.used.count(), 258U);
    }
}

TEST(Nonpareil, EveryWordComesBackFromItsDisassembly) {
    Image image;
    for (std::size_t address = 0; address < rom_words; ++address) {
        image.used[address] = address % 1031 != 5;
        image.words[address] =
            image.used[address] ? static_cast<Word>((address * 37 + address / 1024) % 1024) : Word{0};
    }
    EXPECT_TRUE(assembled(disassemble_image(image)).image == image);
}

}  // namespace
}  // namespace wordtime::test
