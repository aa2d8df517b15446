// What fingers do in the real window: numbers as they are written, other layouts, the prompt and the clipboard.
#include <gmock/gmock.h>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

class WindowFingers : public testing::Test {
protected:
    std::string x_and_y() { return window.settled("x") + " " + window.fact("y"); }

    void paste(const std::string& text) {
        desktop.set_clipboard(text);
        window.keys("ctrl+v");
    }

    Desktop desktop{800, 900};
    WindowDriver window{desktop, {"--view", "compact"}};
};

TEST_F(WindowFingers, TypedNumbersStorageArithmeticAndRolls) {
    window.type("5\n2.3e-6*1,234.5");
    EXPECT_EQ(window.leds(), "1234.5");
    EXPECT_EQ(window.fact("y"), "0.0000115");
    window.type("\n7\n5>+1>+1<1");
    EXPECT_EQ(x_and_y(), "10 5");
    window.keys("Down");
    EXPECT_EQ(x_and_y(), "5 7");
    window.keys("Up Up");
    EXPECT_EQ(x_and_y(), "1234.5 10");
    window.type("k");
    EXPECT_THAT(window.fact("message"), HasSubstr("'k' is no key"));
}

TEST_F(WindowFingers, DeadKeysActAtOnceAndOtherScriptsGoByPlace) {
    // By key code, so that xdotool cannot choose an easier key.
    desktop.run({"setxkbmap", "de"});
    window.keys("11 Return 12 49");  // 2, Enter, 3, ^
    EXPECT_EQ(window.settled("x"), "8");
    window.keys("10 35");  // 1 +
    EXPECT_EQ(window.settled("x"), "9");
    window.keys("11 49 space 11 35 21 10 35");  // 2 ^ and the space that usually follows; 2 +; ´ 1 +
    EXPECT_EQ(window.settled("x"), "84");
    window.keys("ctrl+o ctrl+u 21 26 49 space 49 11");
    EXPECT_EQ(window.fact("prompt"), "é^^2");

    desktop.run({"setxkbmap", "fr"});
    window.keys("Escape shift+11 Return shift+12 34 shift+10 shift+21");
    EXPECT_EQ(window.settled("x"), "9");

    desktop.run({"setxkbmap", "ru"});
    window.keys("24 shift+60 13 shift+24 shift+59 13");  // й Ю 4 Й Б 4: √x, STO 4, x², RCL 4
    EXPECT_EQ(x_and_y(), "3 9");
    window.keys("space 41 38 54 28 Return");  // "fact"
    EXPECT_EQ(window.settled("x"), "6");
}

TEST_F(WindowFingers, TheComposeKeyMakesOneCharacterOfItsSequence) {
    window.type("7");
    desktop.run({"setxkbmap", "us", "-option", "compose:menu"});
    window.keys("135 10 11");  // Compose 1 2 is ½, which is no digit
    EXPECT_EQ(window.settled("x"), "7");
    window.keys("ctrl+o ctrl+u 135 shift+48 30 135 39 39 135 Escape 38");  // " u, s s, one that is given up, and a
    EXPECT_EQ(window.fact("prompt"), "üßa");
}

TEST_F(WindowFingers, ThePromptNeverGuessesAndOffersOtherRoms) {
    window.type("42>39\n16");
    for (const std::string guess : {"oin", "model", "sq"}) {
        window.type(" " + guess + "\n");
        EXPECT_THAT(window.fact("message"), HasSubstr("unknown token '" + guess + "'"));
        EXPECT_EQ(window.fact("keyboard") + " " + window.settled("display").substr(1, 3), "prompt 16.");
        window.keys("Escape");
    }
    window.type(" sqrt_bond");
    EXPECT_THAT(window.fact("choice.sqrt_bond"), HasSubstr("switches to textbook"));
    EXPECT_GT(window.ink("choice.sqrt_bond"), 300);
    window.keys("Return");
    EXPECT_EQ(x_and_y() + " " + window.fact("rom"), "4 9 textbook");
    window.type("<3");
    EXPECT_EQ(window.leds(), "42.");

    window.type(" 2 mul");
    window.keys("Home Delete 3 Return");
    EXPECT_EQ(window.settled("x"), "126");
}

TEST_F(WindowFingers, OverflowShowsAndBackspaceOnlyDismissesAnError) {
    const Area lamps = window.area("annunciators");
    const Area right{lamps.x + lamps.width / 2, lamps.y, lamps.width / 2, lamps.height};
    EXPECT_EQ(window.look().ink(right), 0);
    window.type("1e50\n1e60*1e60/");
    EXPECT_EQ(window.leds(), "9.999999999 39");
    EXPECT_THAT(window.fact("annunciators"), HasSubstr("OVERFLOW"));
    EXPECT_GT(window.look().ink(right), 100);
    EXPECT_THAT(window.fact("message"), HasSubstr("Overflow: 1e50 × 1e60"));
    window.type("1e-60Q");
    EXPECT_THAT(window.settled("annunciators"), HasSubstr("UNDERFLOW"));

    window.type("4nq");
    window.keys("BackSpace");
    EXPECT_EQ(window.leds() + " " + window.fact("annunciators"), "-4. DEG ALL");
}

TEST_F(WindowFingers, PastesAmountsCellsAndLines) {
    paste("(1.234,56 €)");
    EXPECT_EQ(window.leds(), "-1234.56");
    EXPECT_EQ(window.fact("message"), "Pasted -1234.56; left out €");
    EXPECT_GT(window.ink("note"), 300);
    paste("$5\t50mm\r\n");
    EXPECT_EQ(x_and_y(), "50 5");
    paste("2 3 +");
    EXPECT_EQ(x_and_y(), "5 50");
    paste("1\t5k");
    EXPECT_THAT(window.fact("message"), HasSubstr("in cell 2, '5k'"));
    EXPECT_EQ(x_and_y(), "5 50");
}

}  // namespace
}  // namespace wordtime
