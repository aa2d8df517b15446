// The scientific ROM on the tables in tests/data, whose expected values come from mpmath and not from our judge.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "emulator/text/text_file.h"
#include "tests/rom/scientific/calculator.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

struct Tally {
    int count = 0;
    int correct = 0;
    long double worst_ulps = 0;
    std::string worst_case;
    Cycles cycles = 0;

    [[nodiscard]] double mean_cycles() const { return static_cast<double>(cycles) / count; }
};

long double ulps_between(const Number& result, const std::string& truth) {
    const std::size_t mark = truth.find('e');
    const int exponent = mark == std::string::npos ? 0 : std::stoi(truth.substr(mark + 1));
    return std::fabs(std::stold(format_number(result)) - std::stold(truth)) / std::pow(10.0L, exponent - 9);
}

std::map<std::string, Tally> run_table(const std::string& name, const NamedRom& rom = scientific()) {
    const Typist typist(*rom.program);
    const Machine fresh(rom.program);
    std::map<std::string, Tally> tallies;
    for (const TableRow& row : read_table(name)) {
        const std::string line = row.at("arguments") + " " + row.at("function");
        Machine machine = fresh;
        machine.press(typist.keys_for_line(line));
        EXPECT_FALSE(machine.error()) << line;
        Tally& tally = tallies[row.at("function")];
        ++tally.count;
        tally.correct += machine.x() == parse_number(row.at("rounded")) ? 1 : 0;
        tally.cycles += machine.last_key().value_or(KeyResult{}).cycles;
        const long double ulps = ulps_between(machine.x(), row.at("true"));
        if (ulps > tally.worst_ulps) {
            tally.worst_ulps = ulps;
            tally.worst_case = line;
        }
    }
    return tallies;
}

bool always_correct(const std::string& function) {
    return std::set<std::string>{"add", "sub", "mul", "div", "inv", "sqrt"}.contains(function);
}

TEST(Tables, EverydayResultsAreNearlyAllCorrectlyRounded) {
    int count = 0;
    int correct = 0;
    for (const auto& [function, tally] : run_table("everyday.tsv")) {
        EXPECT_LE(tally.worst_ulps, 0.6) << tally.worst_case;
        if (always_correct(function)) {
            EXPECT_EQ(tally.correct, tally.count) << function;
        }
        count += tally.count;
        correct += tally.correct;
    }
    EXPECT_EQ(count, 14'500);
    EXPECT_GE(correct * 1000, count * 997);
}

TEST(Tables, AwkwardResultsAreWithinAUnit) {
    const std::map<std::string, Tally> tallies = run_table("awkward.tsv");
    EXPECT_EQ(tallies.size(), 32U);
    for (const auto& [function, tally] : tallies) {
        EXPECT_LE(tally.worst_ulps, function == "pow" ? 3 : 1) << tally.worst_case;
        if (always_correct(function)) {
            EXPECT_EQ(tally.correct, tally.count) << function;
        }
    }
}

TEST(Tables, EveryKeystrokeRowHolds) {
    for (const TableRow& row : read_table("keystrokes.tsv")) {
        const std::string& keys = row.at("keys");
        if (row.at("x") == "error") {
            const Machine machine = after(keys);
            EXPECT_TRUE(machine.error()) << keys;
            EXPECT_EQ(machine.stack(), after(keys.substr(0, keys.rfind(' '))).stack()) << keys;
        } else {
            EXPECT_EQ(result_of(keys), format_plain(parse_number(row.at("x")))) << keys;
        }
    }
}

/// The first table of docs/figures.md that has a column for our ROM.
std::map<std::string, long> recorded_cycles() {
    std::map<std::string, long> records;
    bool in_table = false;
    for (const std::string& line : split_lines(read_text_file(WORDTIME_SOURCE_DIR "/docs/figures.md").text)) {
        if (in_table && line.empty()) {
            break;
        }
        if (in_table && !line.starts_with("| -")) {
            std::vector<std::string> cells = split(line, '|');
            std::erase(cells.at(2), ',');
            records[std::string(trimmed(cells.at(1)))] = std::stol(cells.at(2));
        }
        in_table = in_table || line.starts_with("| function | scientific |");
    }
    return records;
}

// Any edit makes the linker place the code anew, which moves a function by a few cycles either way, and a long one by
// more. So each has some slack, and the geometric mean, in which those moves cancel, has none.
TEST(Cycles, NoFunctionIsSlowerThanItsRecordOrThanAnyHpModel) {
    constexpr double slack_cycles = 3;
    constexpr double slack_factor = 1.01;
    constexpr double best_geometric_mean = 0.496;
    const std::map<std::string, Tally> tallies = run_table("everyday.tsv");
    const std::map<std::string, long> records = recorded_cycles();
    ASSERT_EQ(records.size(), tallies.size());
    for (const auto& [function, cycles] : records) {
        EXPECT_LE(tallies.at(function).mean_cycles(), (static_cast<double>(cycles) + 0.5) * slack_factor + slack_cycles)
            << function;
    }

    std::map<std::string, double> ratio_to_fastest;
    for (const TableRow& row : read_table("hp-figures.tsv")) {
        const double ratio = tallies.at(row.at("function")).mean_cycles() / std::stod(row.at("mean_cycles"));
        EXPECT_LT(ratio, 1) << row.at("function") << " against the " << row.at("model");
        ratio_to_fastest[row.at("function")] = std::max(ratio_to_fastest[row.at("function")], ratio);
    }
    ASSERT_EQ(ratio_to_fastest.size(), 29U);
    double log_sum = 0;
    for (const auto& [function, ratio] : ratio_to_fastest) {
        log_sum += std::log(ratio);
    }
    EXPECT_LT(std::exp(log_sum / 29), best_geometric_mean + 0.0005);
}

TEST(Cycles, TheSmallBuildIsAsAccurateAndNoSlowerThanTheHp32e) {
    const std::map<std::string, Tally> tallies = run_table("everyday.tsv", programmable());
    int functions = 0;
    int correct = 0;
    for (const TableRow& row : read_table("hp-figures.tsv")) {
        if (row.at("model") == "HP-32E") {
            const Tally& tally = tallies.at(row.at("function"));
            EXPECT_LE(tally.mean_cycles(), std::stod(row.at("mean_cycles"))) << row.at("function");
            EXPECT_LE(tally.worst_ulps, 0.6) << tally.worst_case;
            correct += tally.correct;
            ++functions;
        }
    }
    EXPECT_EQ(functions, 29);
    EXPECT_GE(correct * 1000, 14'500 * 997);
}

}  // namespace
}  // namespace wordtime::test
