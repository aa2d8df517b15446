#include "tests/rom/exact/arguments.h"

#include <random>

#include "emulator/study/real.h"

namespace wordtime::test {
namespace {

PointSource sizes_between(const char* from, const char* to, const Experiment& experiment, std::uint64_t seed) {
    Plan plan{{{parse_number(from), parse_number(to), Scale::logarithmic, true}}, 1, true, seed};
    if (experiment.method.operation == Operation::pow) {
        plan.ranges.push_back({parse_number("1e-3"), parse_number("300"), Scale::logarithmic, true});
    }
    return PointSource(plan);
}

/// Keeps one or two digits, and then moves by up to 10^9 units of the last place, more often by few.
Number beside_a_short_number(Number number, std::mt19937_64& random) {
    number.mantissa -= number.mantissa % (random() % 2 == 0 ? 1'000'000'000 : 100'000'000);
    const auto distance = static_cast<double>(random() % (std::uint64_t{1} << random() % 30));
    const auto unit = static_cast<double>(power_of_ten(number.exponent - Number::digits));
    return nearest_number(to_double(number) + (random() % 2 == 0 ? distance : -distance) * unit);
}

}  // namespace

std::vector<Experiment> two_pass_experiments(const NamedRom& rom) {
    std::vector<Experiment> experiments;
    for (const OperationInfo& operation : operations()) {
        if (operation.operation != Operation::pow &&
            (operation.operation < Operation::ln || operation.operation > Operation::acsch)) {
            continue;
        }
        for (const AngleMode mode : {AngleMode::deg, AngleMode::rad, AngleMode::grad}) {
            if (mode == AngleMode::deg || operation.angle != AngleRole::none) {
                experiments.push_back({find_method(rom, operation.name), mode, std::nullopt});
            }
        }
    }
    return experiments;
}

std::vector<Arguments> seeded_arguments(const Experiment& experiment, std::uint64_t count, std::uint64_t seed) {
    const PointSource everyday({everyday_ranges(experiment.method.operation, experiment.angle), count, true, seed});
    const PointSource any_size = sizes_between("1e-99", "9.999999999e99", experiment, seed);
    const PointSource small = sizes_between("1e-12", "1000", experiment, seed + 1);
    const PointSource middling = sizes_between("0.01", "400", experiment, seed + 2);
    std::mt19937_64 random(seed);
    std::vector<Arguments> arguments;
    for (std::uint64_t index = 0; index < count / 4; ++index) {
        arguments.push_back(everyday.at(index));
        arguments.push_back(any_size.at(index));
        arguments.push_back(small.at(index));
        arguments.push_back(middling.at(index));
        for (Number& number : arguments.back().numbers) {
            number = number.mantissa == 0 ? number : beside_a_short_number(number, random);
        }
    }
    return arguments;
}

}  // namespace wordtime::test
