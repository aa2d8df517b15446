// Stepping by the lines that the author wrote, logging, and breakpoints as text.
#include <gmock/gmock.h>

#include "emulator/debug/macros.h"
#include "emulator/debug/scanner.h"
#include "tests/emulator/debug/samples.h"

namespace wordtime::test {
namespace {

using Reason = debug::Stop::Reason;
using testing::ElementsAre;

const std::string nested_macros = R"(.plane main
.otherwise main, idle
.key main, @06, work, name=work
.macro raise field
        c + 1 -> c[{field}]
        jsb double
.endm
.macro raise_both first, second
        raise {first}
        raise {second}
.endm
idle:   0 -> s0
.wait:  if s0 = 0
        then go to .wait
        dispatch main
work:   raise_both x, m
        .for digit = 4 to 5
        {digit} -> p
        raise p
        .endfor
        15 -> p
        0 -> b[wp]
        go to idle
.macro routine name
{name}: c + c -> c[w]
        return
.endm
        routine double
)";

Debugger at_work() {
    Debugger debugger = with_keys(assembled(nested_macros), "work");
    debugger.run_to_last_key();
    return debugger;
}

/// The uses of macros that have begun, and the line that is next.
std::string view(const Debugger& debugger) {
    std::string text;
    for (const debug::SourceLevel& level : debugger.levels()) {
        text += (text.empty() ? "" : " / ") + debug::bare_statement(level, debugger.code());
    }
    return text;
}

TEST(Macros, AUseIsOneStepForwardsAndBackwards) {
    Debugger debugger = at_work();
    const std::vector<std::string> lines = {"raise_both x, m", "4 -> p", "raise p", "5 -> p", "raise p", "15 -> p"};
    std::vector<Cycles> cycles;
    for (const std::string& line : lines) {
        EXPECT_EQ(view(debugger), line);
        cycles.push_back(debugger.cycle());
        debugger.step_over();
    }
    for (std::size_t index = lines.size(); index-- > 0;) {
        debugger.back_over();
        EXPECT_EQ(view(debugger), lines[index]);
        EXPECT_EQ(debugger.cycle(), cycles[index]);
    }
}

TEST(Macros, AreEnteredOnRequestWithTheirArguments) {
    Debugger debugger = at_work();
    const Cycles start = debugger.cycle();
    debugger.step_into();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise x");
    EXPECT_EQ(debugger.cycle(), start);
    debugger.step_over();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise m");
    debugger.back_over();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise x");
    debugger.step_into();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise x / c + 1 -> c[x]");
    debugger.step_into();
    debugger.step_into();
    // A routine that a macro holds whole is shown as if it were written out.
    EXPECT_EQ(view(debugger), "c + c -> c[w]");
    debugger.step_out();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise m");
    debugger.step_out();
    EXPECT_EQ(view(debugger), "4 -> p");
}

TEST(Macros, AStepByWordOrABreakpointInTheBodyShowsTheBody) {
    Debugger debugger = at_work();
    debugger.step();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise x / jsb double");
    add_break(debugger, "sample.asm:5");
    debugger.run_until_ready();
    EXPECT_EQ(view(debugger), "raise_both x, m / raise m / c + 1 -> c[m]");
    EXPECT_EQ(debug::line_beginning_at(debugger.code().find("work").front(), debugger.code())->line, 16);
}

std::vector<std::string> logged(const Debugger& debugger) {
    std::vector<std::string> lines;
    for (const debug::LogEntry& entry : debugger.log()) {
        lines.push_back(entry.text());
    }
    return lines;
}

TEST(Logging, GoesOnAndIsNotDoubledByGoingBack) {
    Debugger debugger = sample("count");
    add_break(debugger, "add_one if p < 3 log p, c[2-0], c[x] * 2");
    add_watch(debugger, "seen log seen");
    for (int run = 0; run < 2; ++run) {
        EXPECT_EQ(debugger.run_until_ready().reason, Reason::ready);
        EXPECT_THAT(logged(debugger),
                    ElementsAre("p = 2, c[2-0] = 001, c[x] * 2 = 2", "p = 1, c[2-0] = 002, c[x] * 2 = 4", "seen = 1"));
        EXPECT_EQ(debugger.reverse_continue().reason, Reason::history_start);
    }
    EXPECT_THROW(add_break(debugger, "add_one log"), InputError);
    EXPECT_THROW(add_break(debugger, "add_one log p,"), InputError);
}

TEST(Logging, TheFunctionLogIsStillAPlace) {
    Debugger debugger = scientific("100 log");
    add_break(debugger, "log log x");
    add_break(debugger, "log if x == 100");
    EXPECT_EQ(debugger.run_until_ready().breakpoint, 2);
    EXPECT_THAT(logged(debugger), ElementsAre("x = 100"));
}

TEST(Breakpoints, AreSavedAsTextWithoutDuplicates) {
    Debugger debugger = sample("count");
    add_break(debugger, "add_one if p == 2");
    add_break(debugger, "add_one+0 if p==2");
    add_watch(debugger, "seen");
    add_watch(debugger, "s4");
    add_break(debugger, "count log p, c");
    debugger.breakpoints().enable(2, false);
    std::vector<std::string> lines = debugger.breakpoints().saved();
    EXPECT_THAT(lines, ElementsAre("break add_one if p == 2", "off watch seen", "break count log p, c"));

    lines.insert(lines.end(), {"break gone", "watch nothing if"});
    Debugger next = sample("count count");
    next.breakpoints().restore(lines, next.code());
    EXPECT_EQ(next.breakpoints().saved(), lines);
    EXPECT_THAT(next.breakpoints().all().at(3).problem, testing::HasSubstr("no label 'gone'"));
    EXPECT_EQ(next.run_until_ready().reason, Reason::breakpoint);
    next.breakpoints().suspend(true);
    EXPECT_EQ(next.run_until_ready().reason, Reason::ready);
}

TEST(InferredBehaviour, IsFlaggedAndCanBeStoppedAt) {
    Debugger debugger = at_work();
    EXPECT_EQ(debugger.run_until_ready().reason, Reason::ready);
    ASSERT_EQ(debugger.inferred_words().size(), 1U);
    EXPECT_EQ(debugger.code().disassembly(debugger.inferred_words().begin()->first), "0 -> b[wp]");
    add_break(debugger, "if inferred");
    debugger.reverse_continue();
    EXPECT_EQ(view(debugger), "0 -> b[wp]");
}

TEST(LongSteps, EndWhenTheRomWaitsForAKey) {
    Debugger stepped = sample("count");
    EXPECT_EQ(stepped.step(99'999'999'999).reason, Reason::ready);
    EXPECT_EQ(stepped.step(5000).reason, Reason::step);
    Debugger sought = sample("count");
    EXPECT_EQ(sought.seek(99'999'999'999).reason, Reason::ready);
    EXPECT_EQ(sought.cycle() + 5000, stepped.cycle());
}

TEST(StatusNames, AFunctionOfAStoryIsNoMentionOfTheBit) {
    EXPECT_TRUE(debug::code_mentions("        if fixed = 0", "fixed"));
    EXPECT_FALSE(debug::code_mentions("        .row growth, \"product\" = 1 + fixed(a, 13)", "fixed"));
}

}  // namespace
}  // namespace wordtime::test
