// Every error that the assembler can report: its place, its words and its remedy.
#include <fmt/format.h>

#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

struct Fault {
    std::string source;
    int line = 0;
    int column = 0;
    std::string message;  ///< part of it
    std::string remedy;   ///< part of it
};

void expect_fault(const Assembly& assembly, const Fault& fault) {
    const std::string report = format_diagnostics(assembly.diagnostics);
    SCOPED_TRACE(fault.source.substr(0, 300) + "\n" + report);
    ASSERT_EQ(assembly.diagnostics.size(), 1U);
    const Diagnostic& found = assembly.diagnostics.front();
    EXPECT_EQ(found.line, fault.line);
    EXPECT_EQ(found.column, fault.column);
    EXPECT_NE(found.message.find(fault.message), std::string::npos);
    EXPECT_NE(found.remedy.find(fault.remedy), std::string::npos);
    EXPECT_FALSE(found.remedy.empty());
    EXPECT_FALSE(found.source_line.empty());
}

void expect_faults(const std::vector<Fault>& faults) {
    for (const Fault& fault : faults) {
        expect_fault(assemble_text(fault.source), fault);
    }
}

TEST(Diagnostics, Traps) {
    expect_faults({
        {"l: a - b -> a[w]\n  go to l", 2, 3, "skipped when 'a - b -> a[w]'", "if no carry go to"},
        {"l: if s1 = 0\nm: go to l", 2, 4, "skipped when 'if s1 = 0'", "then go to"},
        {"l: 0 -> a[w]\nthen go to l\ngo to l", 2, 1, "always taken", "'go to'"},
        {"l: 0 - c - 1 -> c[s]\nalways go to l", 2, 1, "never taken", "between"},
        {"l: jsb m\ngo to l\nm: jsb n\nreturn\nn: return", 3, 4, "the 'return' at source.asm:4", "'.link'"},
        {"l: jsb m\ngo to l\nm: go to k\nn: return\nk: jsb n\n0 -> p\nreturn", 5, 4, "overwrites the return", "go to"},
        {"l:\n.repeat 300\njsb s\n.endr\ngo to l\ns: return", 3, 1, "'s' is called from 300 places", "copy"},
        {".for n = 1 to 16\n.plane p{n}\n.otherwise p{n}, l{n + 1}\nl{n}: dispatch p{n}\n.endfor\nl17: go to l1", 3, 1,
         "keys of plane 'p16'", "at most 15"},
        {"0 -> p\nreturn", 2, 1, "never through a 'jsb'", "enter the routine"},
        {"l: if s1 = 0\nthen go to l", 2, 1, "runs off the end", "go to"},
        {"go to l\nl:", 1, 7, "no instruction follows 'l'", "write the code"},
        {".rom 2\n.repeat 300\nno operation\n.endr", 3, 1, "falls off the end of page @2", ".rom"},
        {".org @7777\n.word 1\n.word 2\n.word 3", 3, 1, "the ROM is full", "shorten"},
        {".org 5\n.word 1\n.org 5\n.word 2", 4, 1, "@0005 already holds the word from source.asm:2", ".org"},
        {"l:\n.repeat 4200\n0 -> p\n.endr\ngo to l", 3, 1, "at least 105 more", "source.asm (4201)"},
    });
}

TEST(Diagnostics, SecondLevel) {
    const std::string loop = "go to l\nr: 0 -> p\nreturn from r\n";
    expect_faults({
        {"l: call l\ngo to l", 1, 9, "'l' has no '.link'", ".link l, BIT"},
        {"l: call r\ncall r\ncall r\n" + loop + ".link r, s1", 7, 1, "from 3 places", "another status bit"},
        {"l: call r\n" + loop + ".link r, s0", 5, 10, "keyboard", "another"},
        {"l: call r\n" + loop + ".link r, s1, 1", 5, 14, "named twice", "another"},
        {"l: call r\n" + loop + ".link r, s1\n.link r, s2", 6, 7, "already has", "remove"},
        {"l: call r\ngo to l\nr: go to l\n.link r, s1", 1, 4, "never returns", "return from r"},
        {"r: return from r\n.link r, s1", 1, 4, "never through 'call r'", "call"},
        {"l: call r\ncall r\ngo to l\nr: jsb s\nreturn from r\ns: clear status\nreturn\n.link r, s4", 6, 4,
         "changes S4, which holds the way back from 'r'", ".link r"},
        {"l: call q\ncall q\ncall r\n" + loop + "q: call r\nreturn from q\n.link q, s4\n.link r, s4", 7, 4,
         "changes S4", ".link q"},
    });
}

TEST(Diagnostics, Instructions) {
    expect_faults({
        {"\ta + b -> c[w]", 1, 2, "is no instruction", "did you mean"},
        {"a + b -> a[q]", 1, 1, "is no instruction", "[wp]"},
        {"shift left a", 1, 1, "is no instruction", "[wp]"},
        {"0 → a[w]", 1, 1, "is no instruction", "'→' cannot stand"},
        {"goto l", 1, 1, "is no instruction", "two words"},
        {"go to", 1, 1, "is no instruction", "operand is missing"},
        {"if s3 = 1", 1, 1, "is no instruction", "if BIT = 0"},
        {"start", 1, 1, "is no instruction", "colon"},
        {"twice\n.macro twice\n.endm", 1, 1, "is no instruction", "above its first use"},
        {"load constant 10", 1, 15, "10 is out of range for a digit", "0 to 9"},
        {"8 + 8 -> p", 1, 1, "16 is out of range for P", "0 to 15"},
        {"select rom 8", 1, 12, "out of range", "0 to 7"},
        {"1 -> s12", 1, 6, "no status bit 12", "s11"},
        {".status lift = 4\n1 -> lfit", 2, 6, "no status bit is named 'lfit'", "'lift'"},
        {"load constant 1 2", 1, 17, "expected the end of the line, but found '2'", "comment"},
        {"go to 5", 1, 7, "needs a label", ".org"},
        {".start l\nl: select rom 1", 2, 4, "linker places", "generated"},
        {".rom 0\n.start l\nl: go to l", 2, 1, "needs the linker", ".rom"},
        {".rom 0\nl: call l", 2, 4, "needs the linker", ".rom"},
        {".rom 0\nselect rom go to l\n.rom 1\nl: return", 2, 18, "lands at word @001, but this is at @000", "too many"},
        {".rom 0\ngo to l\n.rom 1\nl: return\n.rom 2\nreturn\nl: return", 2, 7, "several others", "own"},
        {".arch woodstock", 1, 7, "another processor", "classic"},
    });
}

TEST(Diagnostics, Labels) {
    expect_faults({
        {"divide: go to divied", 1, 15, "no label is named 'divied'", "'divide'"},
        {"l:\n.again: go to again", 2, 15, "no label is named", "'.again'"},
        {"l:\n.again: go to m\nm: go to .again", 3, 10, "under 'm'", "'l.again'"},
        {"l: go to l\nl: go to l", 2, 1, "already defined, at source.asm:1", "rename"},
        {".repeat 2\nl: go to l\n.endr", 2, 1, "already defined", "local label"},
        {"1st: .word 0\n.org 0", 1, 1, "cannot be a label", "digit"},
        {"l: go to l\n.start l\n.start l", 3, 1, "already given", "remove"},
    });
}

TEST(Diagnostics, Expressions) {
    expect_faults({
        {".const size = 2\n.word sise", 2, 7, "no constant is named 'sise'", "'size'"},
        {".if later\n.endif\n.const later = 1", 1, 5, "no constant", "above"},
        {".macro put n\n.word n\n.endm\nput 1", 2, 7, "no constant", "write {n}"},
        {".const x = y\n.const y = x + 1\n.word x", 2, 12, "in terms of itself", "new name"},
        {".const x = 1\n.const x = 2", 2, 8, "already 1, from source.asm:1", "another name"},
        {".status s3 = 4", 1, 9, "already means", "another name"},
        {".status x = 12", 1, 13, "out of range", "0 to 11"},
        {".data x = 30", 1, 11, "out of range", "0 to 29"},
        {".const x 1", 1, 10, "expected '='", ".const NAME = EXPRESSION"},
        {".word 7 / 2", 1, 7, "whole number, but this is 3.5", "floor()"},
        {".word 1 + 1 % 0", 1, 11, "divides by zero", "divisor"},
        {".word ln(0 - 1)", 1, 7, "no value", "domain"},
        {".word @18", 1, 7, "not an octal number", "0 to 7"},
        {".word 0x1f", 1, 7, "not a number", "@17"},
        {".word (1", 1, 9, "expected ')' here", "')'"},
        {".word sqtr(4)", 1, 7, "no function", "'sqrt'"},
        {".word sum(k, 0.5, 3, k)", 1, 14, "whole numbers", "sum(k"},
        {".word 1024", 1, 7, "ten-bit", "0 to 1023"},
        {".digits 1000, 3", 1, 9, "4 digits, and does not fit in 3", "more digits"},
        {".digits -5, 3", 1, 9, "negative", "1e3"},
        {".assert 1 > 2, \"too small\"", 1, 9, "assertion failed: too small", "condition"},
        {".error \"no ROM for {6 * 7}\"", 1, 1, "no ROM for 42", "source"},
    });
}

TEST(Diagnostics, BlocksAndMacros) {
    expect_faults({
        {".repeat 2", 1, 1, "never closed", ".endr"},
        {".endm", 1, 1, "no open block", "remove"},
        {".if 1\n.endfor", 2, 1, "does not match the '.if' in line 1", ".endif"},
        {".if 1\n.else\n.elif 1\n.endif", 3, 1, "does not match the '.else'", ".endif"},
        {".for n = 1 to 2 step 0\n.endfor", 1, 22, "step of 0", "negative"},
        {".repeat -1\n.endr", 1, 9, "out of range", "0 to"},
        {".macro put x, y\n.endm\nput 1", 3, 1, "takes 2 arguments, but is given 1", "put x, y"},
        {".macro put x, x\n.endm", 1, 15, "two parameters", "rename"},
        {".macro shift\n.endm", 1, 8, "first word of an instruction", "another name"},
        {".macro put\n.endm\n.macro put\n.endm", 3, 8, "already defined", "once"},
        {".word {1", 1, 7, "not closed", "'}'"},
        {".word {1 / 2}", 1, 7, "whole number", "round()"},
        {".inclde \"x\"", 1, 1, "no directive", "'.include'"},
        {".include x.asm", 1, 10, "double quotes", ".include \"PATH\""},
        {".include \"x.asm\"", 1, 10, "cannot include x.asm", "folder"},
    });
}

TEST(Diagnostics, Descriptions) {
    const std::string loop = ".plane main\nl: dispatch main\n";
    const std::string switched = ".switch \"RUN\"\n.switch \"PRGM\", s3\n";
    expect_faults({
        {loop, 2, 4, "no '.key' for 35 keys", ".otherwise main, LABEL"},
        {".plane main\nl: go to l\n.key main, @04, l", 3, 1, "nothing dispatches", "dispatch main"},
        {"dispatch mian\n.plane main", 1, 10, "no plane is named", "'main'"},
        {loop + ".key main, @30, l", 3, 12, "no key has the code @30", "octal"},
        {loop + ".key main, @04, l\n.key main, 4, l", 4, 1, "already given, at source.asm:3", "remove"},
        {loop + ".key main, @04, l, legned=\"x\"", 3, 20, "no attribute", "'legend'"},
        {loop + ".key main, @04, l, help=a, help=b", 3, 28, "given twice", "remove"},
        {loop + ".key main, @04, l, name=x help=y", 3, 25, "cannot be typed", "comma"},
        {".function f, keys=4\n.function f, keys=6", 2, 1, "function 'f' is already given", "remove"},
        {".function f", 1, 12, "keys=", ".function NAME"},
        {".indicator on", 1, 14, "when", ".indicator NAME"},
        {".indicator on, when m[2] = 10", 1, 28, "out of range", "0 to 9"},
        {".value x, q", 1, 11, "no register", "data[N]"},
        {".value x, c[wp]", 1, 13, "moves with P", "[3-0]"},
        {".value x, c[0-2]", 1, 13, "wrong order", "[2-0]"},
        {".name \"ü", 1, 7, "not closed", "same line"},
        {".name \"ü\" x", 1, 11, "end of the line", ".name"},
        {".value x, c[0:2]", 1, 13, "wrong order", "[2-0]"},
        {".program record=\"PRGM\"", 1, 17, "no position 'PRGM'", ".switch"},
        {".program_step 1, data[0]", 1, 1, "nothing says how", ".program"},
        {switched + ".program record=PRGM", 3, 1, "0 steps", "steps=N"},
        {switched + ".program record=PRGM\n.program_step 2, m", 3, 1, "step 1 has no place", "every step"},
        {switched + ".program record=PRGM, steps=9", 3, 1, "needs the function 'run_stop'", ".function"},
        {".registers 31", 1, 12, "out of range", "0 to 30"},
    });
}

TEST(Diagnostics, AFullRomIsNotBlamedOnARoutineWithManyCallers) {
    const Assembly assembly =
        assemble_text("l:\n.repeat 100\njsb s\n.repeat 39\n0 -> p\n.endr\n.endr\ngo to l\ns: return");
    ASSERT_EQ(assembly.diagnostics.size(), 1U);
    EXPECT_TRUE(assembly.diagnostics[0].message.starts_with("the ROM is full: with its linkage, this needs about "))
        << assembly.diagnostics[0].message;
}

TEST(Diagnostics, NoControlCharacterOfASourceIsKept) {
    const Program program = assembled(".name \"a\x1B[2Jb\"\nl:\tgo to l ; \x1B]0;x\x07 \xC2\x9B");
    EXPECT_EQ(program.description.name, "a?[2Jb");
    EXPECT_EQ(program.source.files.at(0).lines.at(1), "l:\tgo to l ; ?]0;x? ??");
}

TEST(Limits, RunawaySourcesAreRefused) {
    std::string doubling = ".macro m0\n.endm\n";
    for (int level = 1; level <= 40; ++level) {
        doubling += fmt::format(".macro m{0}\nm{1}\nm{1}\n.endm\n", level, level - 1);
    }
    const Assembly doubled = assemble_text(doubling + "m40");
    ASSERT_EQ(doubled.diagnostics.size(), 1U);
    EXPECT_EQ(doubled.diagnostics[0].message, "the source expands to more than 200000 lines or 8 MiB");
    expect_faults({
        {".macro again\nagain\n.endm\nagain", 2, 1, "more than 200 deep", "'.if'"},
        {".repeat 1e9\n.endr", 1, 1, "more than 200000 lines", "loop"},
        {".macro grow x\ngrow {x}{x}\n.endm\ngrow 1", 2, 1, "more than 4096 bytes", "argument"},
        {".word " + std::string(5000, '1'), 1, 1, "longer than 4096 bytes", "split"},
        {".word " + std::string(1000, '(') + "1", 1, 207, "more than 200 deep", "simplify"},
        {".word 9^9^9^9", 1, 9, "beyond 1e1000", "domain"},
        {".word fact(1e9)", 1, 7, "beyond 1e1000", "domain"},
        {".word sum(k, 1, 1e9, k)\n.word 1", 1, 22, "steps", "fewer terms"},
        {".repeat 1000\n.digits 0, 100\n.endr", 2, 1, "the ROM is full", "loop"},
        {".for n = 1 to 3000\n.value v{n}, c\n.endfor", 2, 1, "2000 things", "loop"},
    });
}

TEST(Limits, IncludeCyclesAndDepth) {
    const Assembly cycle =
        assemble_files({{"main.asm", ".include \"a/b.asm\""}, {"a/b.asm", ".include \"../main.asm\""}});
    expect_fault(cycle, {"", 1, 10, "include cycle", "remove"});
    EXPECT_EQ(cycle.diagnostics.at(0).file, "a/b.asm");

    // As a folder that links to itself would be read.
    const FileReader endless = [](const std::string&) { return FileText{".include \"x/main.asm\"", ""}; };
    expect_fault(assemble("main.asm", {.files = endless}), {"", 1, 10, "more than 32 deep", "side by side"});
}

TEST(Limits, FilesThatAreNoSource) {
    for (const std::string& text : {std::string(max_file_bytes + 1, ' '), std::string(600'000, '\n')}) {
        const Assembly assembly = assemble_text(text);
        ASSERT_EQ(assembly.diagnostics.size(), 1U);
        EXPECT_NE(assembly.diagnostics[0].message.find("MiB"), std::string::npos) << assembly.diagnostics[0].message;
    }
    const Assembly missing = assemble_files({});
    EXPECT_EQ(diagnostic_headline(missing.diagnostics.at(0)),
              "main.asm: error: cannot read this source: No such file or directory");
    EXPECT_EQ(missing.files_read, std::vector<std::string>{"main.asm"});
}

TEST(Diagnostics, SeveralComeInOneRunInTheOrderOfTheSource) {
    const Assembly assembly = assemble_text("l: a + 1 -> a[w]\ngo to l\ngo to nowhere\nwrong\n.const x = y\n");
    std::vector<int> lines;
    for (const Diagnostic& diagnostic : assembly.diagnostics) {
        lines.push_back(diagnostic.line);
    }
    EXPECT_EQ(lines, (std::vector<int>{2, 3, 4, 5}));
    EXPECT_EQ(assemble_text(".for n = 1 to 999\ngo to l{n}\n.endfor").diagnostics.size(), 50U);
}

TEST(Diagnostics, AnErrorInAMacroShowsTheWayThere) {
    const Assembly assembly = assemble_files({{"main.asm", ".include \"put.asm\"\n.for n = 9 to 10\nput {n}\n.endfor"},
                                              {"put.asm", ".macro put digit\n  load constant {digit} ; here\n.endm"}});
    EXPECT_EQ(format_diagnostics(assembly.diagnostics),
              "put.asm:2:17: error: 10 is out of range for a digit\n"
              "    2 |   load constant {digit} ; here\n"
              "      |                 ^~~~~~~\n"
              "put.asm:2: note: expands to: load constant 10\n"
              "main.asm:3: note: in macro 'put', used here\n"
              "main.asm:2: note: in the pass of this '.for' with n = 10\n"
              "note: use 0 to 9\n");
}

}  // namespace
}  // namespace wordtime::test
