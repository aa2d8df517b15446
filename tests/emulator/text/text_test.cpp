#include <gtest/gtest.h>

#include <cstdlib>

#include "emulator/text/quantities.h"
#include "emulator/text/state_folder.h"
#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"

namespace wordtime {
namespace {

TEST(Utf8, TakesWholeCharactersAndStrayBytesAlone) {
    std::string_view text = "a√\xF0\x9F\x98\x80\xC0\xAF\xED\xA0\x80\xE2\x88";
    EXPECT_EQ(take_character(text), U'a');
    EXPECT_EQ(take_character(text), U'√');
    EXPECT_EQ(take_character(text), U'\U0001F600');
    // An overlong form, a surrogate, and half a character.
    for (std::size_t left = 7; left > 0; --left) {
        ASSERT_EQ(text.size(), left);
        EXPECT_EQ(take_character(text), std::nullopt);
    }
}

TEST(Tidy, NoControlCharacterReachesATerminal) {
    EXPECT_EQ(printable("√\x1b[2J\t\xC2\x9B\x9B\x7F\n"), "√?[2J ?????");
    EXPECT_EQ(printable_with("1\t2\r\n", "<tab>", "<lf>", "<cr>"), "1<tab>2<cr><lf>");
}

TEST(Tidy, Trims) {
    EXPECT_EQ(trimmed(" \t a b\r\n"), "a b");
    EXPECT_EQ(trimmed("  "), "");
    EXPECT_EQ(trimmed_of("\" a\"", "\""), " a");
    EXPECT_EQ(without_trailing_blanks(" a \n"), " a");
}

TEST(Quantities, HaveOneFormEach) {
    EXPECT_EQ(format_count(1002003), "1,002,003");
    EXPECT_EQ(format_seconds(0.0203), "0.020 s");
    EXPECT_EQ(format_seconds(0.176), "0.18 s");
}

TEST(Quantities, ADoubleIsAllOfItsText) {
    EXPECT_EQ(parse_double("-1.5e3"), -1500);
    EXPECT_EQ(parse_double(".5"), 0.5);
    for (const char* text : {"", "1,5", " 1", "1 ", "1e", "1e999", "inf", "nan", "0x10", "1-2", "+1"}) {
        EXPECT_EQ(parse_double(text), std::nullopt) << text;
    }
}

TEST(StateFolder, TakesOnlyAbsolutePaths) {
    setenv("HOME", "/home/a", 1);
    setenv("XDG_STATE_HOME", "/state", 1);
    EXPECT_EQ(state_folder(), "/state/wordtime");
    setenv("XDG_STATE_HOME", "state", 1);
    EXPECT_EQ(state_folder(), "/home/a/.local/state/wordtime");
    setenv("HOME", "a", 1);
    EXPECT_EQ(state_folder(), "");
}

}  // namespace
}  // namespace wordtime
