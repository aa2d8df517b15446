// The keyboard, the mouse, the clipboard and undo, in the real window.
#include <gtest/gtest.h>

#include <csignal>
#include <utility>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

class WindowKeys : public testing::Test {
protected:
    std::string stack() {
        window.settle();
        return window.fact("x") + " " + window.fact("y") + " " + window.fact("z") + " " + window.fact("t");
    }

    void paste(const std::string& text) {
        desktop.set_clipboard(text);
        window.keys("ctrl+v");
    }

    Desktop desktop;
    WindowDriver window{desktop, {"--view", "compact"}};
};

TEST_F(WindowKeys, FastAndOverlappingKeysArriveInOrderAtEverySpeed) {
    for (const char* speed : {"ctrl+3", "ctrl+2"}) {
        window.keys(speed);
        window.xdotool("keydown --delay 0 1 2 3 keyup --delay 0 1 2 3 key --delay 0 1 1 1 Return 4 4 plus");
        EXPECT_EQ(window.settled("x"), "123155") << speed;
    }
    // All of this waits in the server while the program stands still, as on a busy computer.
    window.keys("ctrl+1");
    window.process().signal(SIGSTOP);
    desktop.run({"xdotool", "type", "--delay", "0", "7700\r3- square\r11+"});
    window.process().signal(SIGCONT);
    window.xdotool("keydown 1 keydown 2 keyup 1 keyup 2");
    EXPECT_EQ(window.fact("busy"), "yes");
    window.keys("ctrl+3");
    EXPECT_EQ(stack(), "12 59243820 123155 123155");
}

TEST_F(WindowKeys, NumericPadWorksWithNumLockOnOrOff) {
    // By key code, as xdotool would otherwise choose the modifiers: 1 0 . 5 Enter 2 , 5 × 6 + 7 − 8 9 ÷.
    for (int pass = 0; pass < 2; ++pass) {
        window.keys("87 90 91 84 104 88 129 84 63 85 86 79 82 80 106 Num_Lock");
        EXPECT_EQ(window.settled("x"), "3.15625") << pass;
    }
    window.keys("89 83 81");
    EXPECT_EQ(window.display(), "349.");
}

TEST_F(WindowKeys, CharactersFollowTheLayout) {
    window.keys("6 Return 7 shift+8");
    EXPECT_EQ(stack(), "42 0 0 0");
    window.keys("Delete Caps_Lock 3 0 39 Caps_Lock");  // the S key
    EXPECT_EQ(window.settled("x"), "0.5");

    // The layout belongs to the keyboard that xdotool types on, so it is set once that keyboard has been used.
    desktop.run({"setxkbmap", "fr"});
    window.keys("shift+10 shift+11 58 shift+14 Return shift+12 15");  // 1 2 , 5 Enter 3, and the unshifted 6: minus
    EXPECT_EQ(window.settled("x"), "9.5");
    window.keys("ctrl+25");  // Z is where W was
    EXPECT_EQ(window.settled("x"), "3");
}

TEST_F(WindowKeys, HeldKeysActOnceAndLosingFocusReleasesThem) {
    window.type("5");
    desktop.run({"xdotool", "keydown", "Return"});
    window.wait_until("the key to repeat", [&] { return std::stoi(window.fact("repeats")) >= 3; });
    window.xdotool("keyup Return");
    EXPECT_EQ(stack(), "5 5 0 0");

    window.xdotool("keydown 7");
    EXPECT_EQ(window.fact("keys_down"), "1");
    WindowDriver other(desktop, {"--view", "compact"});
    window.wait_for("keys_down", "0");
    other.xdotool("keyup 7");
    window.focus();
    window.type("7");
    EXPECT_EQ(stack(), "77 5 0 0");
}

TEST_F(WindowKeys, BackspaceShiftsErrorsAndNames) {
    window.keys("1 2 3 BackSpace 4");
    EXPECT_EQ(window.display(), "124.");
    window.type("f");
    EXPECT_EQ(window.settled("annunciators"), "f DEG ALL");
    window.type("Q");  // spells its own shift, whatever is pending
    EXPECT_EQ(window.settled("x"), "15376");
    window.type(">");
    EXPECT_EQ(window.settled("annunciators"), "STO _ DEG ALL");
    window.type("3R");
    window.call("fix2");
    window.type("0i");
    EXPECT_EQ(window.settled("annunciators"), "ERROR RAD FIX 2");
    window.wait_for("lit", "no");
    window.wait_for("lit", "yes");
    EXPECT_EQ(stack(), "0 15376 0 0");
    window.type("<3");
    EXPECT_EQ(window.display(), "15376.00");

    window.type(" 2 3 pow\n");
    EXPECT_EQ(window.settled("x"), "8");
    window.type(" sqirt\n");
    window.wait_for("message", "'sqrt'");
    EXPECT_EQ(window.fact("keyboard"), "prompt");
    window.keys("Escape");
    window.type(" recipr");
    window.keys("Down Return");
    EXPECT_EQ(window.settled("x"), "0.125");
}

TEST_F(WindowKeys, MouseTooltipsAndHelp) {
    window.click("key.33");
    window.click("key.04");
    EXPECT_EQ(window.display(), ".6931471806");
    window.click("key.22");
    window.right_click("key.06");
    EXPECT_EQ(window.display(), "36.");

    window.hover("key.53");
    EXPECT_EQ(window.wait_for("tooltip", "Sine"), "Sine: s; Arc sine: S; Cosecant: 1 / sin: Space csc; ");
    window.keys("F1 9");
    EXPECT_EQ(window.fact("help.q"), "Square root");
    EXPECT_EQ(window.fact("help.Ctrl+Z"), "Undo a key");
    EXPECT_EQ(window.fact("help.clashes"), "");
    window.wait_for("help.names", "asinh");
    window.keys("Escape q");
    EXPECT_EQ(window.display(), "6.");
}

TEST_F(WindowKeys, CopiesAndPastes) {
    window.type("F22\n3/");
    window.keys("ctrl+c");
    EXPECT_EQ(window.display(), "0.67");
    EXPECT_EQ(desktop.clipboard(), "0.6666666667");

    std::string previous = "0.6666666667";
    for (const auto& [text, value] : {std::pair{"1.5e-7", "1.5e-7"},
                                      {"0.000000000000123", "1.23e-13"},
                                      {"0", "0"},
                                      {"1,5", "1.5"},
                                      {"1 234.5", "1234.5"},
                                      {"−3\n", "-3"},
                                      {"1,234.5", "1234.5"},
                                      {"3.14159265358979", "3.141592654"}}) {
        paste(text);
        EXPECT_EQ(window.settled("x"), value);
        EXPECT_EQ(window.fact("y"), std::exchange(previous, value));
    }

    // It ends a number that is being typed, outlasts a shift, and is ended itself.
    window.type("7f");
    paste("8");
    window.type("9");
    EXPECT_EQ(stack(), "9 8 7 3.141592654");
    window.keys("Return ctrl+v");
    EXPECT_EQ(stack(), "8 9 8 7");

    paste("1,234");
    window.wait_for("message", "ambiguous");
    paste("abc");
    window.wait_for("message", "'abc' is not a number");
    EXPECT_EQ(stack(), "8 9 8 7");
}

TEST_F(WindowKeys, UndoesAndRedoes) {
    window.type("12\n3*Q");
    paste("1.5e-7");
    for (const char* before : {"1296 0 0 0", "36 0 0 0", "3 12 0 0", "12 12 0 0", "12 0 0 0", "1 0 0 0", "0 0 0 0"}) {
        window.keys("ctrl+z");
        EXPECT_EQ(stack(), before);
    }
    window.keys("ctrl+z");
    window.wait_for("message", "Nothing to undo");
    window.keys("ctrl+y ctrl+shift+z 5 ctrl+y");
    EXPECT_EQ(window.display(), "125.");
}

}  // namespace
}  // namespace wordtime
