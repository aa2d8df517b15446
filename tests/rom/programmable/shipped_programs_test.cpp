// The programs in docs/programs do what their notes say.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "tests/rom/programmable/calculator.h"

namespace wordtime::test {
namespace {

Programmable loaded(const std::string& name) {
    return Programmable(steps_of_listing(WORDTIME_SOURCE_DIR "/docs/programs/" + name + ".txt"));
}

std::string x_and_y(const Programmable& calculator) { return calculator.value("x") + " " + calculator.value("y"); }

TEST(ShippedPrograms, Loan) {
    Programmable loan = loaded("loan");
    EXPECT_EQ(loan.press("200000 6 360 run_stop").display(), "1199.10");
    EXPECT_EQ(loan.press("15000 4.5 48 run_stop").display(), "342.05");
    EXPECT_EQ(loan.press("1200 0 24 run_stop").display(), "50.00");
}

TEST(ShippedPrograms, Quadratic) {
    Programmable quadratic = loaded("quadratic");
    EXPECT_EQ(x_and_y(quadratic.press("2 -10 12 run_stop run_stop")), "3 2");
    EXPECT_EQ(x_and_y(quadratic.press("1 1e8 1 run_stop run_stop")), "-100000000 -1e-8");
    EXPECT_EQ(x_and_y(quadratic.press("3 0 0 run_stop run_stop")), "0 0");
    EXPECT_EQ(quadratic.press("1 2 5 run_stop").value("x"), "-4");
    EXPECT_EQ(x_and_y(quadratic.press("run_stop")), "-1 2");
}

TEST(ShippedPrograms, Root) {
    Programmable root = loaded("root");
    for (const std::string guesses : {"2 3", "10 9", "2.2 1"}) {
        EXPECT_NEAR(std::stod(root.press(guesses + " run_stop").value("x")), 2.0945514815, 1e-9) << guesses;
        EXPECT_LT(std::abs(std::stod(root.value("y"))), 1e-7) << guesses;
    }
    root.press("gto34").switch_to("PRGM").press("cos lastx sub gto09").switch_to("RUN");
    EXPECT_NEAR(std::stod(root.press("rad gto00 0 1 run_stop").value("x")), 0.7390851332, 2e-10);
}

TEST(ShippedPrograms, GuessIsWonByHalving) {
    Programmable game = loaded("guess");
    for (const std::string seed : {"0.1", "0.5284163", "0.99"}) {
        game.press(seed + " run_stop");
        int low = 1;
        int high = 100;
        int guess = 0;
        int tries = 0;
        do {
            ASSERT_LE(++tries, 7) << seed;
            guess = (low + high) / 2;
            const std::string answer = game.press(fmt::format("{} run_stop", guess)).display();
            low = answer == "-1." ? guess + 1 : low;
            high = answer == "1." ? guess - 1 : high;
        } while (game.pointer() != 0);
        EXPECT_EQ(game.display(), fmt::format("{}.{:02}", guess, tries));
    }
}

TEST(ShippedPrograms, Factors) {
    Programmable factors = loaded("factors");
    const auto factors_of = [&factors](const std::string& number) {
        std::string found;
        for (factors.press(number + " run_stop"); factors.value("x") != "0" && found.size() < 40;
             factors.press("run_stop")) {
            found += factors.value("x") + " ";
        }
        return found;
    };
    EXPECT_EQ(factors_of("360"), "2 2 2 3 3 5 ");
    EXPECT_EQ(factors_of("2"), "2 ");
    EXPECT_EQ(factors_of("10403"), "101 103 ");
    EXPECT_EQ(factors_of("49"), "7 7 ");
}

TEST(ShippedPrograms, Weekday) {
    Programmable weekday = loaded("weekday");
    EXPECT_EQ(weekday.press("1969 7 20 run_stop").value("x"), "7");
    EXPECT_EQ(weekday.press("1972 1 4 run_stop").value("x"), "2");
    EXPECT_EQ(weekday.press("2000 2 29 run_stop").value("x"), "2");
    EXPECT_EQ(weekday.press("1900 3 1 run_stop").value("x"), "4");
}

}  // namespace
}  // namespace wordtime::test
