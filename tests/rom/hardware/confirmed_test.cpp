// No built-in ROM relies on behaviour of the processor that is only inferred.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <random>
#include <string>
#include <vector>

#include "emulator/machine/inferred.h"
#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {
namespace {

class ConfirmedOnly : public testing::TestWithParam<std::string> {
protected:
    ConfirmedOnly() { machine.run_until_ready(core); }

    /// The error's text, or nothing.
    std::string press(const std::vector<KeyCode>& keys) {
        try {
            machine.queue_keys(keys);
            machine.run_until_ready(core);
        } catch (const RomError& error) {
            return error.what();
        }
        return {};
    }

    StepFunction core = confirmed_only();
    Machine machine{builtin_rom(GetParam())};
};

/// Sizes that take each method down its rare paths: the ends of the range, every stage, and the edges between cases.
constexpr std::array sizes{"0",
                           "1e-99",
                           "3e-15",
                           "7.654321987e-7",
                           "9.5e-6",
                           "4.3e-5",
                           "2.1e-4",
                           "0.0091",
                           "0.06",
                           "0.3",
                           "0.765432198",
                           "0.9999999999",
                           "1",
                           "1.000000001",
                           "1.570796327",
                           "2",
                           "9.999999999",
                           "15",
                           "90",
                           "123.4567891",
                           "230.2585093",
                           "98765.4321",
                           "9999999999",
                           "3.3e13",
                           "9.999999999e99"};

TEST_P(ConfirmedOnly, EveryMathematicalFunctionAtEverySize) {
    const Typist typist(machine.program());
    const std::array modes{"deg", "rad", "grad"};
    std::mt19937 random(1972);
    int functions = 0;
    for (const Function& function : machine.description().functions) {
        if (function.method.empty()) {
            continue;
        }
        ++functions;
        for (const std::string size : sizes) {
            const std::string x = (random() % 4 == 0 ? "-" : "") + size;
            const std::string y = std::string(random() % 4 == 0 ? "-" : "") + sizes.at(random() % sizes.size());
            const std::string line = fmt::format("{} {} {} {}", modes.at(random() % 3), y, x, function.name);
            ASSERT_EQ(press(typist.keys_for_line(line)), "") << line;
        }
    }
    EXPECT_GE(functions, 15);
}

// Entry, display formats, storage and programs, in whatever order they come.
TEST_P(ConfirmedOnly, AnyKeysInAnyOrder) {
    const Description& description = machine.description();
    std::vector<const Function*> others;
    std::vector<const Function*> entry;
    for (const Function& function : description.functions) {
        if (function.name.size() == 1 || function.name == "point" || function.name == "chs" || function.name == "eex" ||
            function.name == "backspace") {
            entry.push_back(&function);
        } else if (function.method.empty()) {
            others.push_back(&function);
        }
    }
    std::mt19937 random(1975);
    for (int count = 0; count < 6000; ++count) {
        if (!description.switch_positions.empty() && random() % 50 == 0) {
            machine.set_switch_position(random() % description.switch_positions.size());
        }
        const std::vector<const Function*>& choice = random() % 4 == 0 ? others : entry;
        const Function& function = *choice.at(random() % choice.size());
        ASSERT_EQ(press(function.keys), "") << function.name << ", key " << count;
    }
}

INSTANTIATE_TEST_SUITE_P(BuiltIn, ConfirmedOnly, testing::ValuesIn(builtin_rom_names()),
                         [](const testing::TestParamInfo<std::string>& rom) { return rom.param; });

}  // namespace
}  // namespace wordtime::test
