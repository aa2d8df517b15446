// Opening ROMs in the real window: from the command line, the chooser or a drop, and again when they are saved.
#include <gtest/gtest.h>

#include <array>
#include <csignal>

#include "tests/frontend/gui/drop.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

/// Key 06 counts in the display's last mantissa digit, key 04 is an illegal word, and S3 shows in the exponent.
constexpr const char* counter_image =
    "0000:0050\n"   // display toggle
    "0001:0043\n"   // go to 10
    "0004:1704\n"   // illegal
    "0006:1746\n"   // a + 1 -> a[m]
    "0007:0043\n"   // go to 10
    "0010:0324\n"   // if s3 = 0
    "0011:0057\n"   // then go to 13
    "0012:1752\n"   // a + 1 -> a[x]
    "0013:0044\n"   // 0 -> s0
    "0014:0024\n"   // if s0 = 0
    "0015:0057\n"   // then go to 13
    "0016:0320\n";  // keys -> rom address

std::string source_showing(const std::string& digit_line) {
    return ".name \"mine\"\n.plane main\n.otherwise main, show\n.key main, @34, one, name=1, legend=\"1\"\n"
           "start:  display toggle\nshow:   c -> a[w]\n.idle:  0 -> s0\n        if s0 = 0\n        then go to .idle\n"
           "        dispatch main\none:    12 -> p\n" +
           digit_line + "\n        go to show\n";
}

TEST(WindowRoms, ReloadsASourceAndKeepsTheLastGoodOne) {
    Desktop desktop;
    desktop.write_file("part.asm", "load constant 4\n");
    desktop.write_file("my rom.asm", source_showing(".include \"part.asm\""));
    WindowDriver window(desktop, {"--rom", "my rom.asm"});
    window.type("1");
    EXPECT_EQ(window.settled("x"), "4");

    desktop.write_file("part.asm", "\nload konstant 5\n");
    window.wait_for("report", "part.asm:2:");
    window.wait_for("message", "last good ROM keeps running");
    window.type("1");
    window.wait_for("cycles.digit", " 2 ");
    EXPECT_EQ(window.settled("x"), "4");

    // As the editors do that write a new file and rename it.
    std::filesystem::rename(desktop.write_file("draft", "load constant 6\n"), desktop.home() / "part.asm");
    EXPECT_EQ(window.wait_for("message", "Reloaded"), "Reloaded mine");
    EXPECT_EQ(window.fact("report"), "");
    window.type("1");
    EXPECT_EQ(window.settled("x"), "6");
}

TEST(WindowRoms, AModelGivesAnImageItsKeysAndSwitch) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", desktop.write_file("count.obj", counter_image), "--model", "55"});
    EXPECT_EQ(window.fact("rom") + " " + window.fact("switch"), "HP-55 RUN");
    window.call("sigma_add");
    EXPECT_EQ(window.display(), "0000000001 00");
    window.wait_for("cycles.sigma_add", " 1 ");
    window.click("switch.PRGM");
    window.click("key.06");
    EXPECT_EQ(window.display(), "0000000002 01");
    window.keys("ctrl+j");
    EXPECT_EQ(window.fact("switch"), "TIMER");

    window.click("key.04");
    window.wait_for("message", "0004");
    window.keys("ctrl+z");
    EXPECT_EQ(window.settled("message"), "");
    EXPECT_EQ(window.display(), "0000000002 01");
}

TEST(WindowRoms, AnImageOnTheCommandLineIsAskedForItsModelAndWarnedOfIfItDoesNotFit) {
    Desktop desktop(800, 900);
    WindowDriver window(desktop, {"--view", "compact", "--rom", desktop.write_file("70.obj", counter_image)});
    EXPECT_EQ(window.fact("keyboard"), "model");
    window.type("70\n");
    EXPECT_EQ(window.fact("rom"), "HP-70");
    window.wait_for("message", "70.obj");
    window.keys("Escape e");
    window.wait_for("message", "no key named 'eex'");
}

TEST(WindowRoms, OnTheHp55ATypedNumberIsShownCopiedAndSavedAndABlinkSwallowsNoDigit) {
    Desktop desktop(800, 900);
    const std::string mock = WORDTIME_SOURCE_DIR "/tests/frontend/cli/mock55.asm";
    WindowDriver window(desktop, {"--view", "compact", "--rom", mock, "--model", "55"});
    window.type("231");
    window.keys("ctrl+c");
    EXPECT_EQ(window.settled("x") + " " + desktop.clipboard(), "231 231");

    window.type("/");
    EXPECT_EQ(window.settled("annunciators"), "ERROR");
    desktop.set_clipboard("123");
    window.keys("ctrl+v");
    EXPECT_EQ(window.leds(), "123");
    window.type("/32");
    EXPECT_EQ(window.leds(), "32");
    EXPECT_EQ(window.stop(SIGTERM), 0);
    EXPECT_NE(file_contents(desktop.state_file()).find("3.200000000e+1"), std::string::npos);
}

TEST(WindowRoms, ChoosesOrDropsAFileAndRemembersIt) {
    Desktop desktop;
    desktop.write_file("roms/count.obj", counter_image);
    {
        WindowDriver window(desktop);
        window.type("123\n");
        drop_file(desktop, window, desktop.write_file("my rom.asm", source_showing("load constant 4")));
        window.wait_for("rom", "mine");

        window.click("open");
        window.click("choice.roms/");
        window.type("cou\n");
        EXPECT_EQ(window.fact("keyboard"), "model");
        window.click("choice.HP-45");
        EXPECT_EQ(window.fact("rom"), "HP-45");
        window.type("i");
        EXPECT_EQ(window.display(), "0000000001 00");
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop);
    EXPECT_EQ(window.fact("rom"), "HP-45");
    window.keys("ctrl+o");
    window.type("scientific\n");
    EXPECT_EQ(window.display(), "123.");
}

TEST(WindowRoms, RefusesABadImageWithFileAndLine) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", desktop.write_file("eight.obj", "0000:0050\n0001:0080\n")});
    window.wait_for("report", "eight.obj:2");
    window.type("5");
    for (const auto& [name, text, place] : {std::array<const char*, 3>{"empty.obj", "", "empty.obj"},
                                            {"wide.obj", "#\n#\n0000:2000\n", "wide.obj:3"},
                                            {"twice.obj", "0000:0001\n0000:0002\n", "twice.obj:2"}}) {
        drop_file(desktop, window, desktop.write_file(name, text));
        window.wait_for("report", place);
    }
    window.keys("ctrl+o");
    window.type("/no/such.obj\n");
    window.wait_for("report", "No such file");
    window.click("dismiss");
    EXPECT_EQ(window.fact("message"), "");
    EXPECT_EQ(window.fact("rom") + " " + window.display(), "scientific 5.");
}

}  // namespace
}  // namespace wordtime
