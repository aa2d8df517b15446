// Random programs and keys against a simple model of the HP-25's rules.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"
#include "tests/rom/programmable/calculator.h"

namespace wordtime::test {
namespace {

constexpr int last_step = 49;

struct Result {
    std::string x;
    bool error = false;
    bool overflow = false;
    bool underflow = false;
};

/// The model knows no arithmetic. `scientific`, which shares no code with the program interpreter, does that for it.
Result ask_scientific(const std::string& tokens) {
    static const Machine fresh(builtin_rom("scientific"));
    static const Typist typist(fresh.program());
    Machine machine = fresh;
    machine.press(typist.keys_for_line(tokens));
    return {format_plain(machine.x()), machine.error(), machine.indicator("overflow"), machine.indicator("underflow")};
}

bool is_one_of(const std::string& name, std::initializer_list<const char*> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

class Model {
public:
    explicit Model(std::vector<std::string> steps) : steps_(std::move(steps)) {
        steps_.insert(steps_.begin(), "gto00");
        steps_.resize(last_step + 3, "gto00");
        stack.fill("0");
        registers.fill("0");
    }

    std::array<std::string, 4> stack;
    std::array<std::string, 10> registers;
    std::string last_x = "0";
    int pointer = 0;
    bool error = false;
    bool lift = false;

    /// False if it started a program that does not stop soon.
    bool press(const std::string& name) {
        error = false;
        if (name == "run_stop") {
            return run();
        }
        if (name == "sst") {
            // The pointer moves first, from 49 to 00. A false conditional then moves it on, as from the keyboard.
            const int step = std::max(pointer, 1);
            pointer = step < last_step ? step + 1 : 0;
            do_step(step_at(step));
        } else if (name == "bst") {
            typed_.clear();
            pointer = std::max(pointer - 1, 0);
        } else {
            do_step(name);
        }
        return true;
    }

private:
    enum class Next : std::uint8_t { go_on, stop, stop_on_step };

    const std::string& step_at(int number) const { return steps_.at(static_cast<std::size_t>(number)); }

    bool run() {
        typed_.clear();
        pointer = std::max(pointer, 1);
        for (int count = 0; count < 120; ++count) {
            const Next next = do_step(step_at(pointer++));
            if (next != Next::go_on) {
                pointer -= next == Next::stop_on_step ? 1 : 0;
                typed_.clear();
                return true;
            }
        }
        return false;
    }

    void push(std::string value) {
        if (lift) {
            stack = {stack[0], stack[0], stack[1], stack[2]};
        }
        stack[0] = std::move(value);
        lift = true;
    }

    Next type(const std::string& name) {
        if (typed_.empty()) {
            push("0");
        }
        // By key code, so that the digits are not read as separate numbers.
        constexpr std::array<const char*, 10> digit_keys{"@44", "@34", "@33", "@32", "@24",
                                                         "@23", "@22", "@64", "@63", "@62"};
        typed_ += (name.size() == 1 ? digit_keys.at(std::stoul(name)) : name) + " ";
        const Result result = ask_scientific(typed_);
        stack[0] = result.x;
        return result.overflow || result.underflow ? Next::stop_on_step : Next::go_on;
    }

    Next calculate(const std::string& operands, const std::string& function, std::string& into) {
        const Result result = ask_scientific(operands + " " + function);
        error = result.error;
        if (error) {
            return Next::stop;
        }
        into = result.x;
        lift = true;
        return result.overflow ? Next::stop_on_step : Next::go_on;
    }

    Next do_function(const std::string& name, const std::string& operands, bool drops) {
        const std::string x = stack[0];
        const Next next = calculate(operands, name, stack[0]);
        if (!error) {
            last_x = x;
            stack = drops ? std::array{stack[0], stack[2], stack[3], stack[3]} : stack;
        }
        return next;
    }

    bool holds(const std::string& test) const {
        const double x = std::stod(stack[0]);
        const double other =
            is_one_of(test, {"if_less", "if_at_least", "if_equal", "if_unequal"}) ? std::stod(stack[1]) : 0;
        if (is_one_of(test, {"if_less", "if_negative", "if_at_least", "if_not_negative"})) {
            return (x < other) == is_one_of(test, {"if_less", "if_negative"});
        }
        return (x == other) == is_one_of(test, {"if_equal", "if_zero"});
    }

    Next do_register_step(const std::string& name) {
        std::string& stored = registers.at(std::stoul(name.substr(name.size() - 1)));
        if (name.starts_with("sto_")) {
            return calculate(stored + " " + stack[0], name.substr(4, 3), stored);
        }
        if (name.starts_with("rcl_")) {
            return do_function(name.substr(4, 3), stack[0] + " " + stored, false);
        }
        if (name.starts_with("rcl")) {
            push(stored);
        } else {
            stored = stack[0];
            lift = true;
        }
        return Next::go_on;
    }

    void move_stack(const std::string& name) {
        const auto [x, y, z, t] = stack;
        if (name == "enter") {
            stack = {x, x, y, z};
        } else if (name == "clx") {
            stack[0] = "0";
        } else if (name == "clear") {
            stack.fill("0");
        } else if (name == "swap") {
            stack = {y, x, z, t};
        } else {
            stack = name == "roll" ? std::array{y, z, t, x} : std::array{t, x, y, z};
        }
        lift = !is_one_of(name, {"enter", "clx", "clear"});
    }

    Next do_step(const std::string& name) {
        if (name.size() == 1 || is_one_of(name, {"point", "eex"}) || (name == "chs" && !typed_.empty())) {
            return type(name);
        }
        typed_.clear();
        if (name.starts_with("gto")) {
            pointer = std::stoi(name.substr(3));
            return pointer == 0 ? Next::stop : Next::go_on;
        }
        if (name.starts_with("sto") || name.starts_with("rcl")) {
            return do_register_step(name);
        }
        if (is_one_of(name, {"add", "sub", "mul", "div", "percent"})) {
            return do_function(name, stack[1] + " " + stack[0], name != "percent");
        }
        if (is_one_of(name, {"sqrt", "square", "inv"})) {
            return do_function(name, stack[0], false);
        }
        if (name.starts_with("if_") && !holds(name)) {
            pointer = pointer >= last_step ? 0 : pointer + 1;
        } else if (is_one_of(name, {"enter", "clx", "clear", "swap", "roll", "roll_up"})) {
            move_stack(name);
        } else if (name == "lastx" || name == "pi") {
            push(name == "pi" ? "3.141592654" : last_x);
        } else if (name == "chs") {
            stack[0] = ask_scientific(stack[0] + " enter chs").x;
        } else if (name == "clear_registers") {
            registers.fill("0");
        }
        return name == "run_stop" ? Next::stop : Next::go_on;
    }

    std::vector<std::string> steps_;
    std::string typed_;  ///< the keys of the number being typed
};

std::string random_step(std::mt19937& random) {
    const auto one_of = [&random](const std::vector<std::string>& names) { return names[random() % names.size()]; };
    const auto digit = [&random] { return std::to_string(random() % 10); };
    switch (random() % 16) {
        case 0:
        case 1:
        case 2:
        case 3:
            return digit();
        case 4:
            return one_of({"point", "eex", "chs"});
        case 5:
        case 6:
            return one_of({"enter", "enter", "clx", "swap", "roll", "roll_up", "lastx", "pi", "chs"});
        case 7:
        case 8:
            return one_of({"add", "sub", "mul", "div", "percent", "sqrt", "square", "inv"});
        case 9:
        case 10:
            return one_of({"sto", "rcl"}) + digit();
        case 11:
            return one_of({"sto_", "rcl_"}) + one_of({"add", "sub", "mul", "div"}) + digit();
        case 12:
        case 13:
            return one_of({"if_less", "if_at_least", "if_unequal", "if_equal", "if_negative", "if_not_negative",
                           "if_not_zero", "if_zero"});
        case 14:
            return fmt::format("gto{:02}", random() % (last_step + 1));
        default:
            return one_of({"run_stop", "run_stop", "pause", "nop", "rad", "all", "fix" + digit(), "eng" + digit(),
                           "clear", "clear_registers"});
    }
}

void expect_same(const Programmable& calculator, const Model& model) {
    const auto& [x, y, z, t] = model.stack;
    EXPECT_EQ(calculator.stack(), fmt::format("{} {} {} {}", x, y, z, t));
    EXPECT_EQ(calculator.value("lastx"), model.last_x);
    EXPECT_EQ(calculator.pointer(), model.pointer);
    EXPECT_EQ(calculator.on("error"), model.error);
    EXPECT_EQ(calculator.on("lift"), model.lift);
    for (std::size_t n = 0; n < model.registers.size(); ++n) {
        EXPECT_EQ(calculator.value(fmt::format("r{}", n)), model.registers.at(n)) << "R" << n;
    }
}

TEST(Model, RandomProgramsAndKeysAgreeWithIt) {
    std::mt19937 random(25);
    int runs = 0;
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<std::string> steps(trial % 2 == 0 ? last_step : 1 + random() % last_step);
        std::string history;
        for (std::string& step : steps) {
            step = random_step(random);
            history += step + " ";
        }
        Programmable calculator(history);
        Model model(steps);
        history += "| ";
        for (int count = 0; count < 40; ++count) {
            constexpr std::array<const char*, 5> controls{"run_stop", "run_stop", "sst", "sst", "bst"};
            const std::string key = random() % 2 == 0 ? controls.at(random() % controls.size()) : random_step(random);
            if (!model.press(key)) {
                break;
            }
            runs += key == "run_stop" ? 1 : 0;
            history += key + " ";
            calculator.start(key).wait();
            expect_same(calculator, model);
            ASSERT_FALSE(HasFailure()) << history;
        }
    }
    EXPECT_GT(runs, 500);
}

// Stray prefixes, keys with no meaning, the switch: whatever a cat might do. R/S is left out, lest a program loop.
TEST(Model, AnyKeysAtAllLeaveWellFormedNumbersAndAPointerInRange) {
    Programmable calculator;
    std::vector<std::string> keys;
    for (const Legend& legend : calculator.machine().description().legends) {
        if (legend.plane == "main" && legend.text != "R/S") {
            keys.push_back(fmt::format("@{:02o}", legend.key));
        }
    }
    ASSERT_EQ(keys.size(), 34U);
    std::mt19937 random(49);
    for (int count = 0; count < 20'000; ++count) {
        if (random() % 50 == 0) {
            calculator.switch_to(random() % 3 == 0 ? "PRGM" : "RUN");
        }
        calculator.press(keys[random() % keys.size()]);
        for (const auto& named : calculator.machine().description().values) {
            const Register value = calculator.machine().value(named.first).value_or(0);
            ASSERT_EQ(value, to_register(to_number(value))) << named.first << " at key " << count;
            ASSERT_LE(std::abs(to_number(value).exponent), Number::max_exponent) << named.first << " at key " << count;
        }
        ASSERT_LE(calculator.pointer(), last_step) << "at key " << count;
    }
}

}  // namespace
}  // namespace wordtime::test
