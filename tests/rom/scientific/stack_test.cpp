// Random key sequences against a simple model of the stack, LASTx and the storage registers.
#include <gtest/gtest.h>

#include <random>

#include "emulator/study/operation.h"
#include "tests/rom/scientific/calculator.h"

namespace wordtime::test {
namespace {

/// Knows where every number goes, and no mathematics: a fresh calculator tells it what a function gives.
class StackModel {
public:
    std::array<Register, 4> stack{};
    std::array<Register, 10> storage{};
    Register last_x = 0;
    bool error = false;

    void press(const std::string& token) {
        error = false;
        const std::size_t digit = static_cast<std::size_t>(token.back() - '0');
        if (looks_like_number(token)) {
            recall(to_register(parse_number(token)));
        } else if (token == "pi") {
            recall(to_register(parse_number("3.141592654")));
        } else if (token == "lastx") {
            recall(last_x);
        } else if (token.starts_with("rcl")) {
            recall(storage.at(digit));
        } else if (token.starts_with("sto")) {
            storage.at(digit) = stack[0];
            lift_ = true;
        } else if (token == "enter") {
            rearrange({stack[0], stack[0], stack[1], stack[2]}, false);
        } else if (token == "clx") {
            rearrange({0, stack[1], stack[2], stack[3]}, false);
        } else if (token == "clear") {
            rearrange({}, false);
        } else if (token == "swap") {
            rearrange({stack[1], stack[0], stack[2], stack[3]}, true);
        } else if (token == "roll") {
            rearrange({stack[1], stack[2], stack[3], stack[0]}, true);
        } else if (token == "chs") {
            stack[0] ^= stack[0] == 0 ? 0 : Register{9} << 52U;
            lift_ = true;
        } else if (find_angle_mode(token)) {
            angle_mode_ = token;
        } else if (const std::optional<Operation> operation = find_operation(token)) {
            calculate(info(*operation));
        }
    }

private:
    void rearrange(const std::array<Register, 4>& levels, bool lift) {
        stack = levels;
        lift_ = lift;
    }

    void recall(Register value) {
        rearrange(
            lift_ ? std::array{value, stack[0], stack[1], stack[2]} : std::array{value, stack[1], stack[2], stack[3]},
            true);
    }

    void calculate(const OperationInfo& operation) {
        const Machine fresh = after(angle_mode_ + " " + format_number(to_number(stack[1])) + " " +
                                    format_number(to_number(stack[0])) + " " + std::string(operation.name));
        error = fresh.error();
        if (error) {
            return;
        }
        last_x = stack[0];
        const Register result = fresh.stack()[0];
        const bool drops = operation.arguments == 2 && operation.operation != Operation::percent;
        rearrange(
            drops ? std::array{result, stack[2], stack[3], stack[3]} : std::array{result, stack[1], stack[2], stack[3]},
            true);
    }

    bool lift_ = false;
    std::string angle_mode_ = "deg";
};

std::string random_token(std::mt19937& random, bool typing) {
    const auto one_of = [&random](const std::vector<std::string>& tokens) { return tokens[random() % tokens.size()]; };
    switch (random() % 6) {
        case 0:
        case 1:
            return typing ? "swap"
                          : one_of({"0", "1", "2", "-3", "0.25", "-0.0625", "90", "1.5e-7", "4e60", "7.654321098"});
        case 2:
            return one_of({"enter", "enter", "swap", "roll", "lastx", "clx", typing ? "clear" : "chs"});
        case 3:
            return random() % 4 == 0
                       ? one_of({"deg", "rad", "grad", "all"})
                       : one_of({"sto", "rcl", "sto", "rcl", "fix", "sci", "eng"}) + std::to_string(random() % 10);
        default:
            return std::string(operations()[random() % operations().size()].name);
    }
}

TEST(Stack, RandomKeySequencesAgreeWithAModel) {
    std::mt19937 random(32);
    for (int sequence = 0; sequence < 400; ++sequence) {
        Machine machine = after("");
        StackModel model;
        std::string history;
        bool typing = false;
        for (int step = 0; step < 60; ++step) {
            const std::string token = random_token(random, typing);
            typing = looks_like_number(token);
            history += token + " ";
            type(machine, token);
            model.press(token);
            ASSERT_EQ(machine.stack(), model.stack) << history;
            ASSERT_EQ(machine.value("lastx"), model.last_x) << history;
            ASSERT_EQ(machine.error(), model.error) << history;
            for (std::size_t index = 0; index < model.storage.size(); ++index) {
                ASSERT_EQ(machine.value("r" + std::to_string(index)), model.storage.at(index)) << history;
            }
        }
    }
}

// Half-typed numbers, stray prefixes and keys with no meaning: whatever a cat might press.
TEST(Stack, AnyKeysAtAllLeaveWellFormedNumbers) {
    std::vector<KeyCode> keys;
    for (const Legend& legend : scientific().program->description.legends) {
        if (legend.plane == "main") {
            keys.push_back(legend.key);
        }
    }
    ASSERT_EQ(keys.size(), 35U);
    std::mt19937 random(55);
    Machine machine = after("");
    for (int step = 0; step < 300'000; ++step) {
        ASSERT_LT(machine.press(keys[random() % keys.size()]), 10'000U) << "at key " << step;
        const Register x = machine.stack()[0];
        ASSERT_EQ(x, to_register(to_number(x))) << "at key " << step;
        ASSERT_LE(std::abs(to_number(x).exponent), Number::max_exponent) << "at key " << step;
    }
}

}  // namespace
}  // namespace wordtime::test
