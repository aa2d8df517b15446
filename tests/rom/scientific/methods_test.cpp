// The worked examples in docs/methods, and the ROM's constants, as the running microcode has them.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>

#include "emulator/text/text_file.h"
#include "tests/rom/scientific/calculator.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// A calculator that is about to get the last key of the line.
Machine before_last_key(const std::string& line) {
    std::vector<KeyCode> keys = Typist(*scientific().program).keys_for_line(line);
    const KeyCode last = keys.back();
    keys.pop_back();
    Machine machine = after("");
    machine.press(keys);
    machine.queue_key(last);
    return machine;
}

/// Steps to the next arrival at a label. False if the key is done first.
bool run_to(Machine& machine, const std::string& name) {
    const std::vector<Label>& labels = machine.program().source.labels;
    const auto label = std::ranges::find(labels, name, &Label::name);
    do {
        machine.step();
    } while (label != labels.end() && !machine.idle() && machine.cpu().pc != label->address);
    return label != labels.end() && !machine.idle();
}

std::vector<std::string> cells_of(const std::string& line) {
    std::vector<std::string> cells = split(line.substr(1), '|');
    for (std::string& cell : cells) {
        std::erase(cell, '`');
        cell = std::string(trimmed(cell));
    }
    return cells;
}

bool registers_match(const CpuState& cpu, const std::vector<std::string>& heads, const std::vector<std::string>& row) {
    const std::map<std::string, Register> registers{{"A", cpu.a}, {"B", cpu.b}, {"C", cpu.c}, {"M", cpu.m}};
    for (std::size_t column = 1; column < heads.size(); ++column) {
        if (registers.contains(heads[column]) && !row[column].empty() &&
            row[column] != fmt::format("{:014x}", registers.at(heads[column]))) {
            return false;
        }
    }
    return true;
}

TEST(Methods, TheWorkedExamplesAreWhatTheMicrocodeDoes) {
    int rows = 0;
    for (const auto& page : std::filesystem::directory_iterator(WORDTIME_SOURCE_DIR "/docs/methods")) {
        Machine machine = after("");
        std::vector<std::string> heads;
        for (const std::string& line : split_lines(read_text_file(page.path().string()).text)) {
            if (line.find("# Example: `") != std::string::npos) {
                machine = before_last_key(split(line, '`').at(1));
            } else if (line.starts_with("| at |")) {
                heads = cells_of(line);
            } else if (line.empty()) {
                heads.clear();
            } else if (!heads.empty() && line.starts_with("| `")) {
                const std::vector<std::string> row = cells_of(line);
                do {
                    ASSERT_TRUE(run_to(machine, row[0])) << page.path() << " has " << line;
                } while (!registers_match(machine.cpu(), heads, row));
                ++rows;
            }
        }
    }
    EXPECT_GE(rows, 50);
}

// The assembler has them from MPFR. The C library's long double is a second opinion.
TEST(Methods, TheTablesHoldTheirConstantsToFourteenDigits) {
    const auto expect_constant = [](const std::string& keys, const std::string& routine, long double value) {
        Machine machine = before_last_key(keys);
        ASSERT_TRUE(run_to(machine, routine)) << routine;
        constexpr Word return_word = 0060;
        while (machine.next_word() != return_word) {
            machine.step();
        }
        EXPECT_EQ(fmt::format("{:x}", machine.cpu().b), std::to_string(std::llround(value * 1e13L))) << routine;
    };
    expect_constant("1 exp", "load_ln10", std::log(10.0L));
    expect_constant("1 exp", "log_factor_0", std::log(2.0L));
    expect_constant("rad 1 tan", "load_right_angle", std::acos(0.0L));
    for (int stage = 1; stage <= 6; ++stage) {
        const long double scale = std::pow(10.0L, stage);
        const std::string argument = fmt::format("5e-{}", stage);
        expect_constant(argument + " expm1", fmt::format("log_factor_{}", stage), std::log1p(1 / scale) * scale);
        expect_constant("rad " + argument + " tan", fmt::format("turn_angle_{}", stage), std::atan(1 / scale) * scale);
    }
}

}  // namespace
}  // namespace wordtime::test
