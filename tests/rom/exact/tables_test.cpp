// The exact ROM on the tables of expected values, and as a calculator beside `scientific`.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "emulator/machine/inferred.h"
#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "tests/rom/exact/calculator.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// A ROM that is switched on afresh for each line of tokens.
class Keyboard {
public:
    explicit Keyboard(const std::string& rom) : typist_(*builtin_rom(rom)), fresh_(builtin_rom(rom)) {
        fresh_.run_until_ready();
    }

    [[nodiscard]] Machine after(const std::string& line) const {
        Machine machine = fresh_;
        machine.press(typist_.keys_for_line(line));
        return machine;
    }

    /// The same, but throws at a word that relies on what is only inferred of the processor.
    [[nodiscard]] Machine after_on_confirmed_behaviour(const std::string& line) const {
        Machine machine = fresh_;
        machine.queue_keys(typist_.keys_for_line(line));
        machine.run_until_ready(confirmed_only());
        return machine;
    }

private:
    Typist typist_;
    Machine fresh_;
};

const Keyboard& exact() {
    static const Keyboard keyboard("exact");
    return keyboard;
}

std::string line_of(const TableRow& row) { return row.at("arguments") + " " + row.at("function"); }

/// Holds every row, and returns the mean cycles of each function.
std::map<std::string, double> check_table(const std::string& name, std::size_t least_rows) {
    const std::vector<TableRow> rows = read_table(name);
    EXPECT_GE(rows.size(), least_rows);
    std::map<std::string, double> cycles;
    std::map<std::string, int> counts;
    for (const TableRow& row : rows) {
        const Machine machine = exact().after(line_of(row));
        EXPECT_FALSE(machine.error()) << line_of(row);
        EXPECT_EQ(format_number(machine.x()), format_number(parse_number(row.at("rounded")))) << line_of(row);
        cycles[row.at("function")] += static_cast<double>(machine.last_key().value_or(KeyResult{}).cycles);
        ++counts[row.at("function")];
    }
    for (auto& [function, sum] : cycles) {
        sum /= counts.at(function);
    }
    return cycles;
}

TEST(Tables, EveryEverydayRowHoldsInLittleMoreThanHpsCycles) {
    const std::map<std::string, double> cycles = check_table("everyday.tsv", 14'500);
    std::map<std::string, double> ratios;
    for (const TableRow& row : read_table("hp-figures.tsv")) {
        double& ratio = ratios[row.at("function")];
        ratio = std::max(ratio, cycles.at(row.at("function")) / std::stod(row.at("mean_cycles")));
    }
    ASSERT_EQ(ratios.size(), 29U);
    double geometric_mean = 1;
    for (const auto& [function, ratio] : ratios) {
        geometric_mean *= std::pow(ratio, 1.0 / 29);
    }
    EXPECT_LE(geometric_mean, 1.27);
}

TEST(Tables, EveryAwkwardRowHolds) { check_table("awkward.tsv", 4'800); }

TEST(Tables, EveryHardRowHolds) { check_table("hard.tsv", 695); }

TEST(Tables, EveryFindOfTheSearchHolds) { check_table("hardest.tsv", 3'800); }

TEST(Tables, EveryKeystrokeRowHolds) {
    for (const TableRow& row : read_table("keystrokes.tsv")) {
        const std::string& keys = row.at("keys");
        const Machine machine = exact().after(keys);
        EXPECT_EQ(machine.error(), row.at("x") == "error") << keys;
        if (row.at("x") == "error") {
            EXPECT_EQ(machine.stack(), exact().after(keys.substr(0, keys.rfind(' '))).stack()) << keys;
        } else {
            EXPECT_EQ(format_number(machine.x()), format_number(parse_number(row.at("x")))) << keys;
        }
    }
}

TEST(Keys, AreThoseOfScientific) {
    const auto keys_by_name = [](const std::string& rom) {
        std::map<std::string, std::vector<KeyCode>> keys;
        const auto program = builtin_rom(rom);
        for (const Function& function : program->description.functions) {
            keys[function.name] = function.keys;
        }
        return keys;
    };
    EXPECT_EQ(keys_by_name("exact"), keys_by_name("scientific"));
}

/// Everything that a user can see, but X.
std::map<std::string, Register> all_but_x(const Machine& machine) {
    std::map<std::string, Register> state;
    for (const auto& [name, place] : machine.description().values) {
        state[name] = name == "x" ? 0 : machine.value(name).value_or(0);
    }
    for (const Indicator& indicator : machine.description().indicators) {
        state["indicator " + indicator.name] = machine.indicator(indicator.name) ? 1 : 0;
    }
    return state;
}

/// The second pass borrows the stack, most data registers and three of the keyboard's status bits.
TEST(Keys, TheSecondPassGivesBackAllThatItBorrows) {
    const Keyboard scientific("scientific");
    std::string busy = "fix4 ";
    for (int index = 0; index < 10; ++index) {
        busy += std::to_string(-11 - index) + " sto" + std::to_string(index) + " ";
    }
    std::map<std::string, std::string> line_by_function;
    for (const TableRow& row : read_table("hard.tsv")) {
        line_by_function[row.at("function")] = busy + line_of(row);
    }
    ASSERT_GE(line_by_function.size(), 34U);
    for (const auto& [function, line] : line_by_function) {
        const Machine machine = exact().after_on_confirmed_behaviour(line);
        EXPECT_GT(machine.last_key().value_or(KeyResult{}).cycles, 5'000U) << line;
        EXPECT_EQ(all_but_x(machine), all_but_x(scientific.after(line))) << line;
    }
}

TEST(Keys, RefusalsPolesAndLimitsAreThoseOfScientific) {
    const Keyboard scientific("scientific");
    for (const Method& method : methods_of(exact_rom())) {
        for (const char* stack : {"7 8 0 0", "7 8 -2 -1", "7 8 -2 0.5", "7 8 0 enter -90", "7 8 -9 enter", "7 8 2 -180",
                                  "7 8 -2 1", "7 8 -3 1001", "7 8 9 -9e99"}) {
            const std::string line = stack + (" " + method.function);
            const Machine ours = exact().after(line);
            const Machine theirs = scientific.after(line);
            EXPECT_EQ(all_but_x(ours), all_but_x(theirs)) << line;
            if (theirs.error() || theirs.x().mantissa == 0 || theirs.x().mantissa == 9'999'999'999) {
                EXPECT_EQ(ours.display(), theirs.display()) << line;
            }
        }
    }
}

}  // namespace
}  // namespace wordtime::test
