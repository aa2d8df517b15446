// The programmable ROM against what was measured on the HP-25, and its rules for keys and programs one by one.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "emulator/machine/locations.h"
#include "tests/rom/programmable/calculator.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

std::string stack_of(const TableRow& row) {
    return fmt::format("{} {} {} {}", plain(row.at("x")), plain(row.at("y")), plain(row.at("z")), plain(row.at("t")));
}

std::string repeated(const std::string& step, int times) {
    std::string steps;
    for (int count = 0; count < times; ++count) {
        steps += step + " ";
    }
    return steps;
}

TEST(Hp25, EveryRowOfKeysHolds) {
    const std::vector<TableRow> rows = read_table("hp25-keys.tsv");
    ASSERT_EQ(rows.size(), 180U);
    for (const TableRow& row : rows) {
        SCOPED_TRACE(row.at("tokens"));
        Programmable calculator;
        calculator.press(row.at("tokens"));
        EXPECT_EQ(calculator.stack(), stack_of(row));
        EXPECT_EQ(calculator.value("lastx"), plain(row.at("lastx")));
        EXPECT_EQ(calculator.on("error"), row.at("error") == "1");
        std::map<std::string, std::string> registers;
        for (const std::string& cell : split(row.at("registers"))) {
            registers[cell.substr(0, 2)] = plain(cell.substr(3));
        }
        for (int n = 0; n < 10; ++n) {
            const std::string name = fmt::format("r{}", n);
            EXPECT_EQ(calculator.value(name), registers.contains(name) ? registers[name] : "0") << name;
        }
    }
}

TEST(Hp25, EveryRowOfProgramsHolds) {
    const std::vector<TableRow> rows = read_table("programs.tsv");
    ASSERT_EQ(rows.size(), 24U);
    for (const TableRow& row : rows) {
        Programmable calculator(steps_of_listing(table_path("programs/" + row.at("program") + ".txt")));
        EXPECT_EQ(calculator.press(row.at("tokens")).stack(), stack_of(row))
            << row.at("program") << ": " << row.at("tokens");
    }
}

TEST(Recording, StepsShowTheKeyCodesOfTheHp25) {
    const std::vector<std::pair<std::string, std::string>> codes{{"0", "00"},
                                                                 {"7", "07"},
                                                                 {"point", "73"},
                                                                 {"eex", "33"},
                                                                 {"chs", "32"},
                                                                 {"enter", "31"},
                                                                 {"clx", "34"},
                                                                 {"clear", "14 34"},
                                                                 {"swap", "21"},
                                                                 {"roll", "22"},
                                                                 {"lastx", "14 73"},
                                                                 {"pi", "15 73"},
                                                                 {"sub", "41"},
                                                                 {"add", "51"},
                                                                 {"mul", "61"},
                                                                 {"div", "71"},
                                                                 {"pow", "14 03"},
                                                                 {"sqrt", "14 02"},
                                                                 {"inv", "15 22"},
                                                                 {"percent", "15 21"},
                                                                 {"to_hms", "14 00"},
                                                                 {"to_polar", "15 09"},
                                                                 {"sto0", "23 00"},
                                                                 {"rcl7", "24 07"},
                                                                 {"sto_add3", "23 51 03"},
                                                                 {"sto_sub0", "23 41 00"},
                                                                 {"rcl_div9", "24 71 09"},
                                                                 {"clear_registers", "14 33"},
                                                                 {"sigma_add", "25"},
                                                                 {"sigma_sub", "14 25"},
                                                                 {"nop_sigma", "15 25"},
                                                                 {"sdev", "14 22"},
                                                                 {"fix4", "14 11 04"},
                                                                 {"sci9", "14 12 09"},
                                                                 {"eng0", "14 13 00"},
                                                                 {"grad", "15 34"},
                                                                 {"if_less", "14 41"},
                                                                 {"if_zero", "15 71"},
                                                                 {"gto25", "13 25"},
                                                                 {"gto00", "13 00"},
                                                                 {"gto49", "13 49"},
                                                                 {"run_stop", "74"},
                                                                 {"pause", "14 74"},
                                                                 {"nop", "15 74"},
                                                                 {"roll_up", "81"},
                                                                 {"atanh", "15 83"}};
    Programmable calculator;
    EXPECT_EQ(calculator.switch_to("PRGM").display(), "00");
    int step = 0;
    for (const auto& [name, code] : codes) {
        EXPECT_EQ(calculator.start(name).display(), fmt::format("{:02}{:>10}", ++step, code)) << name;
    }
    for (auto named = codes.rbegin(); named != codes.rend(); ++named) {
        EXPECT_EQ(calculator.display(), fmt::format("{:02}{:>10}", step--, named->second)) << named->first;
        calculator.press("bst");
    }
    EXPECT_EQ(calculator.press("bst").display(), "00");
}

TEST(Recording, EveryFunctionIsOneStepWithItsOwnCodeAndDoesWhatItsKeysDo) {
    const std::set<std::string> never_stored{"sst", "bst", "clear_program", "clear_prefix", "backspace"};
    Programmable prepared;
    prepared.press("4 1 sigma_add 9 2 sigma_add 7 5 sigma_add 3 sto0 sto1 sto2 sto8 sto9 8 6 2 0.5 nop");
    prepared.switch_to("PRGM");
    std::set<std::string> displays;
    for (const Function& function : prepared.machine().description().functions) {
        if (never_stored.contains(function.name)) {
            continue;
        }
        SCOPED_TRACE(function.name);
        Programmable stepped = prepared;
        ASSERT_EQ(stepped.start(function.name).pointer(), 1);
        EXPECT_TRUE(displays.insert(stepped.display()).second);
        Programmable keyed = stepped.switch_to("RUN");
        stepped.press("sst");
        if (function.name != "run_stop") {
            keyed.start(function.name);
        }
        EXPECT_EQ(stepped.display(), keyed.display());
        for (const auto& named : keyed.machine().description().values) {
            EXPECT_EQ(stepped.value(named.first), keyed.value(named.first)) << named.first;
        }
    }
    EXPECT_GT(displays.size(), 250U);
}

TEST(Recording, PutsEachStepInItsDescribedPlaceWhereNoFunctionDisturbsIt) {
    std::string steps;
    for (int step = 1; step <= 49; ++step) {
        steps += fmt::format("gto{:02} ", step);
    }
    Programmable calculator(steps);
    const Description& description = calculator.machine().description();
    for (const Function& function : description.functions) {
        if (!function.method.empty()) {
            calculator.press("4 1 sigma_add 9 2 sigma_add 0.7 0.6 " + function.name + " 1.7 " + function.name);
        }
    }
    calculator.press("clear clear_registers fix4");
    const std::vector<Location> places = description.programming.value_or(Programming{}).step_places;
    ASSERT_EQ(places.size(), 49U);
    for (std::size_t step = 1; step <= places.size(); ++step) {
        EXPECT_EQ(fmt::format("{:x}", read_location(calculator.machine().cpu(), places[step - 1])),
                  std::to_string(step));
    }
}

TEST(Recording, OverwritesTheNextStepAndLosesAKeyAfterTheLast) {
    Programmable calculator("1 2 3");
    calculator.press("gto01").switch_to("PRGM").start("9");
    EXPECT_EQ(calculator.display(), "02        09");
    EXPECT_EQ(calculator.press("sst").display(), "03        03");
    EXPECT_EQ(calculator.press("backspace").display(), "02        09");
    EXPECT_EQ(calculator.switch_to("RUN").pointer(), 2);
    EXPECT_EQ(calculator.press("gto49").switch_to("PRGM").display(), "49     13 00");
    EXPECT_EQ(calculator.start("8").display(), "00");
    EXPECT_EQ(calculator.switch_to("RUN").press("gto49").switch_to("PRGM").press("sst").display(), "00");
    EXPECT_EQ(calculator.switch_to("RUN").press("run_stop").value("x"), "193");
}

TEST(Recording, ClearProgramErasesOnlyAtPrgmAndOnlyTheProgram) {
    Programmable calculator(repeated("sto_add9", 49));
    calculator.press("fix3 9 sqrt sto0 gto20 clear_program");
    EXPECT_EQ(calculator.pointer(), 0);
    EXPECT_EQ(calculator.press("run_stop gto20").value("r9"), "147");
    EXPECT_EQ(calculator.switch_to("PRGM").press("clear_program").display(), "00");
    for (int step = 1; step <= 49; ++step) {
        EXPECT_EQ(calculator.press("sst").display(), fmt::format("{:02}     13 00", step));
    }
    EXPECT_EQ(calculator.switch_to("RUN").display(), "3.000");
    EXPECT_EQ(calculator.value("r0") + calculator.value("lastx") + calculator.value("r9"), "39147");
    EXPECT_EQ(calculator.press("clear_registers").value("r9"), "0");
}

// @52 is f, @50 g, @53 GTO, @13 STO, @12 RCL, @26 +, @56 SST, @76 ENTER, @43 the point, @34 1 and @23 5.
TEST(Keys, OneThatDoesNotFitAWaitingKeyDropsIt) {
    const std::vector<std::pair<std::string, std::string>> stacks{
        {"7 enter @53 @23", "5 7 0 0"},
        {"7 enter @53 @34 add", "14 0 0 0"},
        {"7 enter @13 @26 @26", "14 0 0 0"},
        {"7 enter @52 @56 @26", "14 0 0 0"},
        {"7 enter @12 @43 @23", "0.5 7 0 0"},
        {"9 @13 sqrt", "3 0 0 0"},
        {"9 @50 sqrt", "3 0 0 0"},
        {"9 @50 @76", "9 9 0 0"},
        {"7 @52 clear_prefix @34", "71 0 0 0"},
        {"7 @13 @26 clear_prefix @34", "71 0 0 0"},
        {"7 @53 @34 backspace @34", "71 0 0 0"},
        {"7 @50 backspace @34", "71 0 0 0"},
    };
    for (const auto& [keys, stack] : stacks) {
        EXPECT_EQ(Programmable().press(keys).stack(), stack) << keys;
    }
}

TEST(Keys, EachWaitingKeyHasOneAnnunciator) {
    const std::vector<std::pair<std::string, std::string>> legends{{"1", ""},
                                                                   {"@52", "f"},
                                                                   {"@50", "g"},
                                                                   {"@13", "STO _"},
                                                                   {"@12 @26", "RCL + _"},
                                                                   {"@52 @56", "FIX _"},
                                                                   {"@53", "GTO _ _"},
                                                                   {"@53 @34", "GTO 1 _"},
                                                                   {"0 inv", "ERROR"},
                                                                   {"0 inv @13", "STO _"}};
    for (const auto& [keys, legend] : legends) {
        Programmable calculator;
        std::string lit;
        for (const Indicator& indicator : calculator.press(keys).machine().description().indicators) {
            lit += indicator.group.empty() && calculator.on(indicator.name) ? indicator.legend : "";
        }
        EXPECT_EQ(lit, legend) << keys;
    }
}

TEST(Numbers, AreEndedByTheUsersRunStopAndTheSwitchButNotBySst) {
    EXPECT_EQ(Programmable("1 2").press("7 run_stop").stack(), "12 7 0 0");
    EXPECT_EQ(Programmable("1 2").press("run_stop 3").stack(), "3 12 0 0");
    EXPECT_EQ(Programmable("1 point 2 eex chs 3").press(repeated("sst", 6)).stack(), "0.0012 0 0 0");
    EXPECT_EQ(Programmable("1 point 2").press("sst sst sst").display(), "1.2");
    EXPECT_EQ(Programmable().press("7").switch_to("PRGM").switch_to("RUN").press("8").stack(), "8 7 0 0");
    EXPECT_EQ(Programmable().press("1 2 enter chs 3").stack(), "3 2 1 0");
}

TEST(Running, StopsPastAnErrorAndOnAnOverflow) {
    Programmable flashes("chs sqrt 1 add");
    EXPECT_EQ(flashes.press("5 4 run_stop").stack(), "-4 5 0 0");
    EXPECT_TRUE(flashes.on("error"));
    EXPECT_EQ(flashes.press("run_stop").stack(), "-3 5 0 0");

    for (const std::string steps : {"nop square 1", "sto1 sto_mul1 1", "nop sigma_add 1", "nop exp 1"}) {
        Programmable overflows(steps);
        EXPECT_TRUE(overflows.press("1e60 run_stop").on("overflow")) << steps;
        EXPECT_FALSE(overflows.on("error")) << steps;
        EXPECT_EQ(overflows.pointer(), 2) << steps;
        EXPECT_EQ(overflows.press("sst").pointer(), 3) << steps;
    }
    EXPECT_EQ(Programmable("1 0 eex 9 9 nop").press("run_stop").pointer(), 5);
    EXPECT_EQ(Programmable("point 1 eex chs 9 9 nop").press("run_stop").pointer(), 6);
    EXPECT_EQ(Programmable("sigma_sub").press("2 1e60 run_stop").stack(), "-1e60 2 0 0");
}

TEST(Running, GoesOnAfterAnUnderflowAPoleAndToPolar) {
    EXPECT_EQ(Programmable("square 1").press("1e-60 run_stop").stack(), "1 0 0 0");
    EXPECT_EQ(Programmable("tan 1").press("90 run_stop").stack(), "1 9.999999999e99 0 0");
    EXPECT_EQ(Programmable("to_polar 1").press("9e99 9e99 run_stop").stack(), "1 9.999999999e99 45 0");
    EXPECT_TRUE(Programmable().press("90 tan").on("overflow"));
}

TEST(Running, EndsAfterTheLastStep) {
    const std::string filler = repeated("nop", 47);
    EXPECT_EQ(Programmable(filler + "nop 1").press("run_stop").pointer(), 0);
    EXPECT_EQ(Programmable(filler + "if_not_zero 1").press("run_stop").stack(), "0 0 0 0");
    EXPECT_EQ(Programmable(filler + "nop if_not_zero").press("run_stop").pointer(), 0);
    EXPECT_EQ(Programmable(filler + "nop 1").press("gto49 sst").pointer(), 0);

    Programmable stops("1 " + filler + "run_stop");
    EXPECT_EQ(stops.press("run_stop 5 run_stop").stack(), "5 1 0 0");
    EXPECT_EQ(stops.press("run_stop").stack(), "1 5 1 0");
}

TEST(Running, AnyKeyStopsItBetweenStepsAndDoesNothingElse) {
    for (const char* const key : {"clx", "7", "run_stop", "sst", "@52"}) {
        Programmable counts("1 add gto01");
        Machine& machine = counts.start("run_stop").machine();
        for (int cycle = 0; cycle < 20'000; ++cycle) {
            machine.step();
        }
        ASSERT_TRUE(counts.on("running"));
        counts.press(key);
        const int count = std::stoi(counts.value(counts.pointer() == 2 ? "y" : "x"));
        EXPECT_GT(count, 10) << key;
        EXPECT_FALSE(counts.on("entry") || counts.on("f")) << key;
        EXPECT_EQ(counts.display(), counts.value("x") + ".") << key;
    }
}

TEST(Running, TheSwitchStopsIt) {
    Programmable loops("nop gto01");
    loops.start("run_stop").switch_to("PRGM");
    EXPECT_FALSE(loops.on("running"));
    EXPECT_TRUE(loops.on("recording"));
    EXPECT_EQ(loops.display(), loops.pointer() == 1 ? "01     15 74" : "02     13 01");
}

TEST(Running, IsDarkButForAPauseOfTwoThirdsOfASecond) {
    Programmable calculator("fix2 pi pause 1");
    calculator.start("run_stop");
    int paused = 0;
    int lit = 0;
    while (calculator.on("running")) {
        if (calculator.on("pausing")) {
            ++paused;
            ASSERT_EQ(calculator.display(), "3.14");
        }
        lit += calculator.machine().cpu().display_on ? 1 : 0;
        calculator.machine().step();
    }
    EXPECT_NEAR(paused / 3500.0, 0.65, 0.01);
    EXPECT_NEAR(lit, paused, 5);
}

TEST(Running, AHeldKeyShowsTheStep) {
    for (const auto& [key, shown] :
         std::map<KeyCode, std::string>{{056, "02     14 02"}, {054, "01        09"}, {042, "02     14 02"}}) {
        Programmable calculator("9 sqrt");
        CpuState& cpu = calculator.press("gto02").machine().cpu();
        cpu.key = key;
        cpu.key_down = true;
        for (int cycle = 0; cycle < 1000; ++cycle) {
            calculator.machine().step();
        }
        EXPECT_TRUE(cpu.display_on);
        EXPECT_EQ(calculator.display(), shown);
    }
}

}  // namespace
}  // namespace wordtime::test
