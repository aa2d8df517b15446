// The compact view's drawers and menus, the strip, and the window's place, read from real pixels where they show.
#include <gmock/gmock.h>

#include <csignal>

#include "tests/frontend/gui/window_manager.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

/// "300,200".
std::string corner_of(const Desktop& desktop, const WindowDriver& window) {
    const std::string text = desktop.run({"xdotool", "getwindowgeometry", window.id()});
    const std::size_t start = text.find("Position: ") + 10;
    return text.substr(start, text.find(' ', start) - start);
}

TEST(WindowViews, TheCompactViewDrawsItsStackKeysAndHelp) {
    Desktop desktop(800, 900);
    WindowDriver window(desktop, {"--view", "compact"});
    const int zero = window.ink("y");
    window.type("1234567890\n8.5ne-17");
    EXPECT_EQ(window.leds(), "-8.5        -17");
    EXPECT_GT(zero, 10);
    EXPECT_GT(window.ink("y"), 6 * zero);
    for (const char* area : {"nameplate", "help", "more", "key.76", "key.44"}) {
        EXPECT_GT(window.ink(area), 40) << area;
    }
    const Area gold_key = window.area("key.02");
    EXPECT_GT(window.look().count(gold_key, 0xEAA936), 400);
    window.keys("F1");
    EXPECT_EQ(window.look().count(gold_key, 0xEAA936) / 400, 0);
    EXPECT_GT(window.look().ink({30, 100, 300, 600}), 5000);
}

TEST(WindowViews, TheTapeRecallsCopiesAndOutlastsARestart) {
    Desktop desktop(1000, 900);
    {
        WindowDriver window(desktop, {"--view", "compact"});
        window.type("1500\n3*2l");
        window.click("more");
        window.click("choice.Tape");
        window.wait_for("size", "687x756");
        EXPECT_EQ(window.settled("tape.2"), "1 500 × 3 = 4 500");
        EXPECT_GT(window.ink("tape.1"), 200);
        window.click("tape.2.y");
        window.click("tape.2");
        window.type("+");
        EXPECT_EQ(window.leds(), "6000.");
        window.click("tape.copy");
        EXPECT_EQ(desktop.clipboard(), "1500 × 3 = 4500\nln 2 = 0.6931471806\n1500 + 4500 = 6000\n");
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop, {"--view", "compact"});
    EXPECT_EQ(window.fact("tape.1"), "1 500 + 4 500 = 6 000");
    window.keys("ctrl+shift+g");
    EXPECT_EQ(window.fact("tape.1") + ", " + window.fact("shown.x"), "1500 + 4500 = 6000, 6000");
    window.click("tab.×");
    window.wait_for("size", "372x756");
}

TEST(WindowViews, RegistersAndTheStackFollowTheLocaleAndTheLedsDoNot) {
    Desktop desktop(1000, 900);
    desktop.write_file("marks", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3;3\nEND LC_NUMERIC\n");
    // It complains of the categories that are left out.
    desktop.run({"sh", "-c", "localedef -c -i ./marks ./comma; test -s comma/LC_NUMERIC"});
    WindowDriver window(desktop, {"--view", "compact"}, {{"LOCPATH", desktop.home()}, {"LC_ALL", "comma"}});
    window.type("1234567,5>7");
    window.keys("ctrl+r");
    EXPECT_EQ(window.leds(), "1234567.5");
    EXPECT_EQ(window.fact("shown.x") + " " + window.fact("register.r7"), "1.234.567,5 1.234.567,5");
    EXPECT_GT(window.ink("register.r7"), 150);
    window.keys("Delete");
    window.click("register.r7");
    EXPECT_EQ(window.leds(), "1234567.5");
}

TEST(WindowViews, TheStripStaysOnTopAndComesBackWhereItWas) {
    Desktop desktop(1000, 900);
    const OnTopRequests requests(desktop);
    {
        WindowDriver window(desktop);
        window.keys("shift+F2");
        window.wait_for("size", "372x187");
        window.xdotool("windowmove --sync " + window.id() + " 41 523");
        window.type("2q");
        EXPECT_EQ(window.leds(), "1.414213562");
        window.right_click("readout");
        window.keys("Down Down Down Return");
        EXPECT_TRUE(requests.next());
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop);
    EXPECT_EQ(window.fact("view") + " " + corner_of(desktop, window), "strip 41,523");
    EXPECT_TRUE(requests.next());
    window.keys("ctrl+shift+t");
    EXPECT_FALSE(requests.next());
    EXPECT_EQ(window.stop(SIGTERM), 0);

    // The monitor that it was on has gone.
    desktop.write_file(desktop.state_file(),
                       R"({"format": 1, "settings": {"view": "strip", "compact_position": {"x": 3000, "y": 9}}})");
    EXPECT_EQ(corner_of(desktop, WindowDriver(desktop)), "314,356");
}

TEST(WindowViews, TheNamePlateSwitchesTheRom) {
    Desktop desktop(800, 900);
    WindowDriver window(desktop, {"--view", "compact"});
    window.click("nameplate");
    EXPECT_THAT(window.fact("choice.taylor"), HasSubstr("Aims to show the cost"));
    EXPECT_GT(window.ink("choice.taylor"), 500);
    window.click("choice.taylor");
    EXPECT_EQ(window.fact("rom") + " " + window.fact("view"), "taylor compact");
}

TEST(WindowViews, BreakpointsOutlastARestartAndLeaveTheCompactViewAlone) {
    Desktop desktop;
    {
        WindowDriver window(desktop);
        for (int twice = 0; twice < 2; ++twice) {
            window.keys("ctrl+b");
            window.type("sqrt\n");
        }
        EXPECT_EQ(window.fact("debug.breakpoints"), "1");
        window.click("nameplate");
        window.click("choice.textbook");
        EXPECT_EQ(window.fact("debug.breakpoints"), "0");
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop, {"--view", "compact", "--rom", "scientific"});
    window.type("81q");
    EXPECT_EQ(window.leds(), "9.");
    window.keys("F10 F5 ctrl+k ctrl+shift+r ctrl+b");
    EXPECT_EQ(window.fact("view") + " " + window.fact("keyboard") + " " + window.leds(), "compact calculator 9.");
    EXPECT_THAT(window.fact("message"), HasSubstr("F2"));

    window.keys("F2 q");
    window.wait_for("debug.state", "Breakpoint");
    window.keys("F2 2 plus");
    EXPECT_EQ(window.leds(), "5.");
}

TEST(WindowViews, AllBottomTabsFitOnASmallScreen) {
    Desktop desktop(1366, 768);
    WindowDriver window(desktop, {"--rom", "programmable"});
    const Area pane = window.area("panel.Cycles");
    const Area last = window.area("tab.Program");
    EXPECT_LE(last.x + last.width, pane.x + pane.width);
    EXPECT_GT(window.ink("tab.Program"), 100);
}

TEST(WindowViews, ADragGoesOnBeyondTheWindowsEdge) {
    Desktop desktop;
    WindowDriver window(desktop);
    const int before = window.area("divider.bottom").y;
    window.hover("divider.bottom");
    window.xdotool("mousedown 1");
    window.xdotool("mousemove --window " + window.id() + " 1480 " + std::to_string(before - 100));
    window.xdotool("mouseup 1");
    EXPECT_NEAR(window.area("divider.bottom").y, before - 100, 8);
}

}  // namespace
}  // namespace wordtime
