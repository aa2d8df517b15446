// The exact ROM's sum, product and quotient by themselves, on the runs of 0 and 9 that functions seldom give them.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>
#include <string>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "tests/rom/exact/calculator.h"
#include "tests/rom/exact/long_value.h"
#include "tests/rom/exact/working_value.h"

namespace wordtime::test {
namespace {

struct WorkingNumber {
    Register high_half = 0;
    Register low_half = 0;
    Register tag = 0;

    [[nodiscard]] std::string text() const { return working_value(high_half, low_half, tag, 12); }
};

/// Up to three runs of zeros, nines or any digits.
WorkingNumber troublesome_working_number(std::mt19937_64& random, bool precise) {
    constexpr Register minus = 0x09999999999000;
    constexpr std::array<Register, 8> exponents{0, 0, 0, 0x001, 0x999, 0x013, 0x973, 0x850};
    WorkingNumber number{.tag = exponents.at(random() % exponents.size()) | (random() % 2 == 0 ? 0 : minus)};
    const std::array run_ends{random() % 28, random() % 28};
    Register run = random() % 3;
    for (Register place = 0; place < (precise ? 27 : 14); ++place) {
        run = std::ranges::count(run_ends, place) > 0 ? random() % 3 : run;
        const Register digit = run == 2 ? random() % 10 : 9 * run;
        Register& half = place < 14 ? number.high_half : number.low_half;
        half = half << 4U | (place == 0 ? std::max<Register>(digit, 1) : digit);
    }
    return number;
}

WorkingNumber run_step(const std::string& label, const WorkingNumber& first, const WorkingNumber& second,
                       bool precise) {
    const Program& program = *exact_rom().program;
    CpuState cpu{
        .a = first.high_half, .b = second.high_half, .c = first.tag, .d = first.low_half, .e = second.low_half};
    cpu.m = second.tag;
    cpu.pc = address_of(program, label);
    cpu.status = static_cast<std::uint16_t>((precise ? 1U : 0U) << program.source.status_names.at("precise"));
    const Word return_word = encode({Op::return_from_jsb, 0});
    for (int cycles = 0; cycles < 10'000 && program.image.words.at(cpu.pc) != return_word; ++cycles) {
        step(cpu, program.image.words);
    }
    return {cpu.a, cpu.d, cpu.c};
}

/// Holds a step to its bounds in the two passes, which are in parts in 10^13 and in 10^26.
void check_step(const std::string& label, Operation operation, std::array<double, 2> bounds) {
    std::mt19937_64 random(27);
    for (int index = 0; index < 12'000; ++index) {
        const bool precise = index % 4 != 0;
        const WorkingNumber first = troublesome_working_number(random, precise);
        const WorkingNumber second = troublesome_working_number(random, precise);
        const WorkingNumber result = run_step(label, first, second, precise);
        const LongValue truth(operation, AngleMode::rad, first.text(), second.text());
        const double size = std::fabs(truth.approximately());
        const double terms = std::max(std::fabs(std::stod(first.text())), std::fabs(std::stod(second.text())));
        if (size == 0) {
            ASSERT_EQ(result.high_half | result.low_half, 0U) << first.text() << " " << second.text();
            continue;
        }
        const double share = operation == Operation::add ? std::min(1.0, size / terms) : 1;
        ASSERT_LE(std::fabs(truth.relative_error_of(result.text())) * share * (precise ? 1e26 : 1e13),
                  bounds.at(precise ? 1 : 0) * 1.000001)
            << first.text() << " " << label << " " << second.text() << " gives " << result.text();
        ASSERT_TRUE(result.high_half == 0 || result.high_half >> 52U != 0) << result.text() << " is not normalised";
        ASSERT_EQ(result.low_half >> 52U | result.tag >> 52U, 0U) << "a spare digit is left in use";
    }
}

TEST(Steps, Sum) { check_step("plus", Operation::add, {1, 1}); }

TEST(Steps, Product) { check_step("times", Operation::mul, {1, 3}); }

TEST(Steps, Quotient) { check_step("over", Operation::div, {2, 4}); }

}  // namespace
}  // namespace wordtime::test
