// Calls and returns that do not belong together are refused, and what is not refused runs as it reads.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <random>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

using ::testing::HasSubstr;

/// With '|' between its lines.
std::string report_on(std::string source) {
    std::replace(source.begin(), source.end(), '|', '\n');
    std::string report;
    for (const Diagnostic& diagnostic : assemble_text(source).diagnostics) {
        report += fmt::format("{}: {}; {}\n", diagnostic.line, diagnostic.message, diagnostic.remedy);
    }
    return report;
}

TEST(Calls, AJsbToALinkedRoutineIsToldToUseCall) {
    EXPECT_EQ(report_on(".link twice, s8|start: call twice|jsb twice|c + 1 -> c[w]|always go to start|"
                        "twice: c + c -> c[w]|return from twice"),
              "3: this 'jsb' never comes back: 'twice' ends with 'return from twice', at source.asm:7; "
              "use 'call twice'\n");
}

TEST(Calls, EveryOtherMismatchIsRefusedWhereItIsMade) {
    const std::string linked = "|r: 0 -> p|return from r|.link r, s8";
    const std::string plain = "|s: 0 -> p|return";
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"l: call r|go to r" + linked, "2: this leads to the 'return from r' at source.asm:4 without a 'call r'"},
        {"l: call r|1 -> p" + linked, "2: this leads to the 'return from r'"},
        {"l: call r|if s1 = 0|then go to r|go to l" + linked, "3: this leads to the 'return from r'"},
        {"l: jsb s|go to s" + plain, "2: this leads to the 'return' at source.asm:4 without a 'jsb'"},
        {".plane m|.otherwise m, s|l: jsb s|dispatch m" + plain, "2: this leads to the 'return'"},
        {"l: call q|call r|go to l|q: if c[w] = 0|then go to r|return from q|.link q" + linked,
         "5: this leads to the 'return from r'"},
        {"l: call s|go to l|.link s" + plain,
         "1: 's' never returns; end it with 'return from s', or enter it with 'jsb'"},
        {"l: call q|jsb s|go to l|q: if c[w] = 0|then go to s|return from q|.link q" + plain,
         "5: this leads to the 'return' at"},
        {"l: jsb t|go to l|t: call q|return|q: if c[w] = 0|then go to .out|return from q|.out: return|.link q",
         "8: this 'return' is reached inside 'q'"},
        {"l: call r|jsb t|go to l|t: if c[w] = 0|then go to r|return" + linked, "5: this leads to the 'return from r'"},
        {"l: jsb t|go to l|t: call q|return|q: jsb s|return from q|.link q" + plain,
         "5: this 'jsb' overwrites the return address that the 'return' at source.asm:4 needs"},
        {"l: call q|go to l|q: if c[w] = 0|then go to .out|call q|.out: return from q|.link q, s8",
         "5: 'q' is called again before it has returned"},
        {".switch \"A\"|.switch \"B\", s8|l: call r|call r|go to l" + linked, "8: the slide switch sets S8"},
    };
    for (const auto& [source, message] : cases) {
        EXPECT_THAT(report_on(source), ::testing::StartsWith(message)) << source;
    }
}

TEST(Calls, WhatOnlyLooksLikeAMismatchIsAccepted) {
    for (const std::string source : {
             // P chooses the return of shared code.
             "l: call q|jsb s|go to l|q: 1 -> p|go to t|s: 2 -> p|t: if p # 1|then go to .s|return from q|.s: "
             "return|.link q",
             // An inner routine ends the outer one.
             "l: call q|call q|go to l|q: jsb s|.end: return from q|s: if c[w] = 0|then go to q.end|return|.link q, s8",
             // A subroutine calls a linked one that makes no call itself.
             "l: jsb s|call q|jsb s|go to l|s: call q|return|q: 0 -> p|return from q|.link q, s8",
             // The key's code returns.
             ".plane m|.otherwise m, k|l: call q|call q|go to l|q: dispatch m|k: return from q|.link q, s8",
         }) {
        EXPECT_EQ(report_on(source), "") << source;
    }
}

TEST(Calls, ACarryDoesNotSkipACallOrAReturn) {
    const Program program = assembled(R"(
.link once
        a - 1 -> a[x]
        call once
end:    go to end
early:  a - 1 -> a[m]
        return from once
once:   if s1 = 0
        then go to early
        if s2 = 0
        then go to once
        return from once
)");
    CpuState cpu;
    for (int cycle = 0; cycle < 20; ++cycle) {
        step(cpu, program.image.words);
    }
    EXPECT_EQ(cpu.pc, address_of(program, "end"));
    EXPECT_EQ(cpu.a, 0x09999999999999U);
}

TEST(Calls, ABitThatIsLiveAcrossACallIsRefusedAndTheFreeOnesAreNamed) {
    const auto with_link = [](const std::string& bits) {
        return report_on(".link r, " + bits +
                         "|l: 1 -> s11|1 -> s10|call r|if s11 = 0|then go to l|call r|call r|go to l|"
                         "r: if s10 = 0|then go to .out|1 -> s9|.out: return from r|.switch \"A\", s7");
    };
    EXPECT_THAT(with_link("s8"), HasSubstr("another status bit: S1, S2, S3, S4, S5, S6 are free"));
    EXPECT_THAT(
        with_link("s8, s11"),
        HasSubstr("1: S11 is in use across a call of 'r': the call at source.asm:4 changes it, and source.asm:5"));
    EXPECT_THAT(with_link("s8, s10"), HasSubstr("1: S10 is in use"));
    EXPECT_THAT(with_link("s8, s9"), HasSubstr("12: this changes S9"));
    EXPECT_EQ(with_link("s8, s6"), "");
}

TEST(Calls, AModeThatALaterKeyTestsIsLive) {
    EXPECT_THAT(report_on(".link r, s1|.plane m|.otherwise m, work|.key m, @04, set|.key m, @06, use|wait: dispatch m|"
                          "set: 1 -> s1|go to wait|use: if s1 = 0|then go to wait|go to wait|"
                          "work: call r|call r|go to wait|r: return from r"),
                HasSubstr("S1 is in use"));
}

/// A main loop, three linked routines and three subroutines, with slips of the kind that a hand makes.
class SlippedProgram {
public:
    SlippedProgram(unsigned seed, int slips) : random_(seed) {
        for (std::size_t routine = 0; routine < routines; ++routine) {
            entries_.push_back(lines_.size());
            for (int parts = routine == 0 ? 8 : 3; parts > 0; --parts) {
                add_part(routine);
            }
            lines_.push_back(end_of(routine));
        }
        for (; slips > 0; --slips) {
            slip(lines_[below(lines_.size())]);
        }
    }

    [[nodiscard]] std::string source() const {
        std::string text;
        for (std::size_t index = 0; index < lines_.size(); ++index) {
            const Line& line = lines_[index];
            const std::string operand = line.verb == skip     ? fmt::format(" at_{}", index + 2)
                                        : line.routine == nil ? ""
                                                              : fmt::format(" at_{}", entries_[line.routine]);
            text += fmt::format("at_{}: {}{}\n", index, line.word ? mnemonic(decode(*line.word)) : line.verb, operand);
        }
        return text + fmt::format(".link at_{}, s3, s4, s5\n.link at_{}, s6, s7, s8\n.link at_{}, s9, s10, s11\n",
                                  entries_[1], entries_[2], entries_[3]);
    }

    /// The lines with a word of their own, as they run with a real stack, on which a call changes no status bit.
    /// It ends early at a return that has no call.
    [[nodiscard]] std::vector<int> flat_trace(std::size_t length) const {
        std::vector<int> trace;
        std::vector<std::pair<std::size_t, std::size_t>> stack;  // which routine, and where it resumes
        CpuState cpu;
        for (std::size_t next = 0, steps = 0; trace.size() < length && steps < 20 * length; ++steps) {
            const Line& line = lines_.at(next++);
            const bool carry = std::exchange(cpu.carry, false);
            if (line.word) {
                execute(cpu, *line.word);
                trace.push_back(static_cast<int>(next));
            } else if (line.verb == skip) {
                next += carry ? 0 : 1;
            } else if (line.verb.starts_with("return")) {
                for (; !stack.empty() && stack.back().first != line.routine; stack.pop_back()) {
                }
                if (stack.empty()) {
                    trace.push_back(-1);
                    break;
                }
                next = stack.back().second;
                stack.pop_back();
            } else {
                if (line.verb != "go to") {
                    stack.emplace_back(line.verb == "jsb" ? nil : line.routine, next);
                }
                next = entries_[line.routine];
            }
        }
        return trace;
    }

private:
    static constexpr std::size_t routines = 7;
    static constexpr std::size_t links = 3;
    static constexpr std::size_t nil = 99;
    static constexpr const char* skip = "then go to";

    struct Line {
        std::string verb;
        std::size_t routine = nil;
        std::optional<Word> word;
    };

    std::size_t below(std::size_t limit) { return random_() % limit; }
    static Line word(Op op, std::size_t operand) { return {.word = encode({op, static_cast<std::uint8_t>(operand)})}; }
    static Line end_of(std::size_t routine) {
        return routine == 0 ? Line{"go to", 0} : routine <= links ? Line{"return from", routine} : Line{"return"};
    }

    /// A test, something that it may skip, and a word after that.
    void add_part(std::size_t routine) {
        lines_.push_back(below(2) == 0 ? word(Op::if_status_clear, 1 + below(2))
                                       : word(Op::a_plus_c_to_c, static_cast<std::size_t>(Field::s)));
        lines_.push_back({skip});
        const std::size_t callee = routine + 1 + below(routines);
        if (routine <= links && callee < routines) {
            lines_.push_back({callee <= links ? "call" : "jsb", callee});
        } else if (routine > 0 && below(3) == 0) {
            lines_.push_back(end_of(routine));
        } else {
            lines_.push_back(word(below(2) == 0 ? Op::set_status_bit : Op::clear_status_bit, 1 + below(2)));
        }
        lines_.push_back(word(Op::increment_a, static_cast<std::size_t>(Field::s)));
        lines_.push_back(word(Op::no_operation, 0));
    }

    void slip(Line& line) {
        const Op op = line.word ? decode(*line.word).op : Op::illegal;
        if (op == Op::if_status_clear || op == Op::set_status_bit || op == Op::clear_status_bit) {
            line = word(op, 1 + below(11));
        } else if (op == Op::no_operation || (!line.word && line.verb != skip)) {
            const std::vector<Line> others = {{"jsb", 1 + below(routines - 1)},  {"call", 1 + below(links)},
                                              {"go to", below(routines)},        {"return"},
                                              {"return from", 1 + below(links)}, word(Op::no_operation, 0)};
            line = others[below(others.size())];
        }
    }

    std::mt19937 random_;
    std::vector<Line> lines_;
    std::vector<std::size_t> entries_;
};

/// The same lines, as they run on the processor.
std::vector<int> linked_trace(const Program& program, std::size_t length) {
    std::vector<int> trace;
    CpuState cpu;
    for (std::size_t cycles = 0; trace.size() < length && cycles < 100'000; ++cycles) {
        const WordOrigin& origin = program.source.origins.at(cpu.pc);
        const std::string& text = program.source.files.front().lines.at(static_cast<std::size_t>(origin.line.line - 1));
        if (origin.generated.empty() && text.find(" at_") == std::string::npos && !text.ends_with("return")) {
            trace.push_back(origin.line.line);
        }
        step(cpu, program.image.words);
    }
    return trace;
}

TEST(Calls, ARandomProgramIsRefusedOrRunsAsOnAFlatModel) {
    int refused = 0;
    int accepted_with_slips = 0;
    for (unsigned seed = 0; seed < 240; ++seed) {
        const int slips = static_cast<int>(seed % 6);
        const SlippedProgram random(seed, slips);
        const Assembly assembly = assemble_text(random.source());
        ASSERT_TRUE(assembly.ok() || slips > 0) << random.source() << format_diagnostics(assembly.diagnostics);
        refused += assembly.ok() ? 0 : 1;
        if (assembly.ok()) {
            accepted_with_slips += slips > 0 ? 1 : 0;
            const std::vector<int> expected = random.flat_trace(600);
            ASSERT_EQ(linked_trace(assembly.program, expected.size()), expected) << random.source();
        }
    }
    EXPECT_GT(refused, 40);
    EXPECT_GT(accepted_with_slips, 40);
}

}  // namespace
}  // namespace wordtime::test
