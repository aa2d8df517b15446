// The debugger's panels, worked with real keys and clicks in the real window.
#include <gmock/gmock.h>

#include <algorithm>
#include <utility>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::string odds_path = WORDTIME_SOURCE_DIR "/docs/examples/odds.asm";

/// The line of the sample ROM that holds the text, as a breakpoint names it.
std::string line_with(const std::string& text) {
    const std::string source = file_contents(odds_path);
    const std::string before = source.substr(0, source.find(text));
    return "odds.asm:" + std::to_string(std::count(before.begin(), before.end(), '\n') + 1);
}

/// Starts paused at the first line of √50 on the sample ROM.
class Panels : public testing::Test {
protected:
    Panels() {
        window.type("50");
        window.click("debug.next_key");
        window.click("key.56");
        window.wait_for("debug.state", "Start of sqrt");
    }

    void answer(const std::string& keys, const std::string& line) {
        window.keys(keys);
        window.wait_for("debug.prompt.typing", "yes");
        window.type(line);
        window.keys("Return");
    }

    void expect(const std::string& fact, const std::string& value) {
        window.wait_until(fact + " to be '" + value + "'", [&] { return window.fact(fact) == value; });
    }

    Desktop desktop;
    WindowDriver window{desktop, {"--rom", desktop.write_file("odds.asm", file_contents(odds_path))}};
};

TEST_F(Panels, StepsAreExplainedLitAndCountedAndCanBeTakenBack) {
    expect("debug.cursor", line_with("root:"));
    expect("debug.written", "s1 ");
    window.keys("F11");
    expect("debug.changed", "s1 ");
    window.keys("F11 F11 F11");
    expect("debug.label", "root.raise");
    expect("debug.read", "c[12] c[11] c[10] c[9] c[8] c[7] c[6] c[5] c[4] c[3] ");
    window.wait_for("debug.explanation", "0000000000 + 1 = 0000000001");
    window.click("debug.step");
    expect("debug.changed", "c[3] ");
    expect("debug.register.c", "00000000001000");
    expect("debug.number.c", "1e-9");
    expect("debug.since_stop", "5");
    expect("debug.runs." + line_with(".raise:"), "1");
    window.keys("shift+F11");
    expect("debug.register.c", "00000000000000");

    window.keys("F8");
    window.wait_for("debug.state", "End of sqrt");
    expect("display", " 0000000007.   ");

    // Back across a key, into a call, and out of it again. The keys ahead wait again.
    window.keys("shift+F8 shift+F8");
    expect("debug.state", "Start of 0");
    expect("debug.waiting", "sqrt");
    window.keys("F11");
    expect("debug.calls", "digit_0 › make_room");
    window.keys("F7");
    expect("debug.instruction", "load constant 0");
    window.keys("shift+F10");
    expect("debug.instruction", "jsb make_room");
    window.keys("F10 9");
    expect("debug.instruction", "load constant 0");
    expect("debug.waiting", "sqrt 9");
    window.keys("F5");
    expect("display", " 0000000009.   ");
    window.click("debug.reset");
    expect("display", " 0000000000.   ");
}

TEST_F(Panels, BreakpointsAndWatchpointsStopForwardsAndInReverse) {
    window.click("debug.row." + line_with(".raise:"), 0.015);
    window.keys("F5");
    window.wait_for("debug.state", "Breakpoint 1");
    answer("shift+F9", "c[q] == 4");
    window.wait_for("debug.prompt.problem", "no field 'q'");
    window.keys("Escape");
    answer("shift+F9", "c[m] == 4");
    window.keys("F5");
    expect("debug.register.c", "00000000004000");

    answer("ctrl+shift+b", "typing");
    expect("debug.breakpoints", "2");
    window.keys("shift+F5");
    window.wait_for("debug.state", "typing went from 1 to 0");
    window.call("Show Breakpoints");
    window.keys("space");
    window.wait_for("debug.breakpoint.1", "c[m] == 4 off 2");
    window.keys("Down Delete Escape");
    expect("debug.breakpoints", "1");

    answer("ctrl+f", "display toggle");
    expect("debug.cursor", line_with("display toggle"));
    window.keys("F4");
    expect("debug.state", "Arrived");
    expect("debug.register.c", "00000000007000");
    // None of the digits typed into fields reached the calculator.
    expect("debug.waiting", "");
}

TEST_F(Panels, RegistersAreEditedWithoutPressingCalculatorKeys) {
    window.click("debug.cell.a[5]");
    window.type("144");
    expect("debug.register.a", "00000000144000");
    window.keys("Down w");
    answer("Return", "-1.5");
    expect("debug.register.b", "91500000000000");
    answer("Return", "p = 7");
    expect("debug.register.p", "7");
    window.click("debug.cell.p");
    answer("1", "2");
    expect("debug.register.p", "12");
    window.click("debug.cell.s9");
    window.type("1");
    expect("debug.register.s9", "1");
    window.click("tab.Storage");
    window.click("debug.cell.data[1][0]");
    window.type("3");
    expect("debug.register.data[1]", "00000000000003");
    expect("debug.waiting", "");

    window.keys("Escape F5");
    window.wait_for("debug.state", "Watchpoint 1: b went");
    window.keys("F5");
    expect("display", " 0000000012.   ");
}

TEST_F(Panels, TheTimelineTraceProfileAndHeatMapLeadToOneAnother) {
    window.click("tab.Profile");
    const std::string whole = window.wait_for("debug.function", "sqrt");
    const std::string cycles = whole.substr(whole.rfind(' ') + 1);
    expect("debug.profile", "sqrt: " + cycles + " cycles");
    EXPECT_THAT(window.fact("debug.profile.root"), StartsWith("1 "));
    window.click("debug.routine.show");
    expect("debug.cursor", line_with("show:"));

    window.drag("debug.timeline", 0.2, 1);
    expect("debug.function", "sqrt " + cycles + " of " + cycles);
    window.keys("ctrl+t Home Right shift+Right");
    expect("debug.function", "sqrt 11 of " + cycles);

    window.keys("Escape shift+F8");
    window.call("Show Trace");
    window.keys("Down");
    window.wait_for("debug.trace.last", "s1=0");
    window.keys("End Escape");
    expect("debug.function", "sqrt " + cycles + " of " + cycles);
    const std::string path = desktop.write_file("my trace.txt", "precious");
    answer("ctrl+s", path);
    window.wait_for("debug.prompt.problem", "exists");
    EXPECT_EQ(file_contents(path), "precious");
    window.wait_for("debug.prompt.typing", "yes");
    window.keys("Return");
    window.wait_for("message", "Saved " + cycles + " cycles");
    EXPECT_THAT(file_contents(path), HasSubstr("c=00000000007000"));

    window.call("Show Heat map");
    expect("debug.heat.most", "8");
    window.keys("Home Left");
    window.wait_for("debug.heat.caption", "runs: 1   show.held   0 -> s0");
    window.keys("Return");
    expect("debug.cursor", line_with(".held:"));
}

TEST_F(Panels, TheSourceIsBrowsedFromTheKeyboardAndFollowsAReload) {
    answer("ctrl+g", "make_r");
    expect("debug.cursor", line_with("make_room:"));
    window.call("Show Source");
    window.keys("Down Down Down Return");
    expect("debug.cursor", line_with(".first:"));
    window.keys("BackSpace Escape");
    expect("debug.cursor", line_with("then go to .first"));
    answer("ctrl+f", "a - c");
    expect("debug.cursor", line_with(".again:"));
    window.keys("F3 F3 shift+F3");
    expect("debug.cursor.text", "        a - c -> a[m]");
    window.keys("ctrl+n ctrl+d");
    expect("debug.page", "Disassembly");
    expect("debug.cursor.text", "root:   0 -> s1");
    window.keys("ctrl+d");

    // A breakpoint stays with its line when the file is saved with another line above it.
    window.keys("F9 F5");
    desktop.write_file("odds.asm", "; new\n" + file_contents(odds_path));
    window.click("tab.Breakpoints");
    window.wait_for("debug.breakpoint.1", line_with("0 -> c[w]                       ; q"));
    window.click("key.56");
    window.wait_for("debug.state", "Breakpoint 1");
    expect("debug.cursor.text", "root:   0 -> typing");
}

TEST_F(Panels, EachIsDrawn) {
    constexpr int a_few_words = 300;
    EXPECT_GT(window.ink("debug.row." + line_with("root:")), a_few_words / 2);
    EXPECT_GT(window.ink("debug.timeline"), a_few_words);
    const Area digit = window.area("debug.cell.c[3]");
    const std::vector<std::uint32_t> zero = window.look().pixels_of(digit);
    window.keys("F11 F11 F11 F11 F11");
    expect("debug.changed", "c[3] ");
    window.wait_until("the digit is drawn anew", [&] { return window.look().pixels_of(digit) != zero; });
    window.keys("F9");
    for (const std::string panel : {"Source", "Heat map", "Profile", "Breakpoints", "Trace", "Storage"}) {
        window.click("tab." + panel);
        window.wait_until(panel + " has ink", [&] { return window.ink("panel." + panel) > a_few_words; });
    }
    window.keys("F9 F5");
    window.wait_until("the root is lit", [&] { return window.leds() == "0000000007."; });
}

TEST(Learner, StepsByMacroAndByRowAndSeesEverythingOnASmallScreen) {
    Desktop desktop(1366, 768);
    WindowDriver window(desktop, {"--rom", "textbook", "--view", "workbench"});
    window.type("5.71");
    window.click("debug.next_key");
    window.click("key.06");
    window.wait_for("debug.cursor.text", "begin_function");
    window.keys("F12");
    window.wait_for("debug.state", "row 1");
    EXPECT_EQ(window.fact("debug.variable.first"), "5.2855");
    EXPECT_GT(window.ink("debug.variables"), 500);
    EXPECT_THAT(window.fact("debug.cursor.text"), HasSubstr("improve_guess"));

    window.keys("ctrl+F11 ctrl+F11");
    window.wait_for("debug.cursor.text", "jsb store_guess");
    EXPECT_THAT(window.fact("debug.calls.shown"), testing::EndsWith("improve_guess › store guess"));
    window.keys("ctrl+F9");
    window.wait_for("debug.prompt.typing", "yes");
    window.type("first");
    window.keys("Return F8");
    window.wait_for("debug.state", "End of sqrt");
    EXPECT_GE(std::stoi(window.fact("debug.log")), 4);
    EXPECT_GT(window.ink("panel.Log"), 500);

    // The last status bit is on the screen, and the longest name in the storage has room to spare.
    EXPECT_GT(window.ink("debug.cell.s11"), 5);
    window.click("tab.Storage");
    Area name = window.area("debug.storage.name.3");
    EXPECT_GT(window.look().ink(name), 100);
    name.x += std::exchange(name.width, 4) - 4;
    EXPECT_EQ(window.look().ink(name), 0);
}

}  // namespace
}  // namespace wordtime
