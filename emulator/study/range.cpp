#include "emulator/study/range.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/study/format.h"
#include "emulator/study/method.h"
#include "emulator/study/real.h"

namespace wordtime {
namespace {

/// 2^64 divided by the golden ratio. Its multiples fill the circle more evenly than those of any other step.
constexpr std::uint64_t golden_step = 0x9E3779B97F4A7C15;

/// The output function of SplitMix64.
std::uint64_t scrambled(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

double as_share(std::uint64_t bits) { return static_cast<double>(bits >> 11) * 0x1p-53; }

double on_scale(const Range& range, double value) {
    return range.scale == Scale::logarithmic ? std::log10(std::abs(value)) : value;
}

Range linear(double from, double to) { return {nearest_number(from), nearest_number(to)}; }
Range logarithmic(double from, double to) { return {nearest_number(from), nearest_number(to), Scale::logarithmic}; }
Range either_sign(double from, double to) {
    return {nearest_number(from), nearest_number(to), Scale::logarithmic, true};
}

double quarter_of_a_turn(AngleMode mode) {
    return mode == AngleMode::deg ? 90 : mode == AngleMode::grad ? 100 : 1.570796326;
}

void check_range(const Range& range, std::string_view which) {
    if (range.scale == Scale::fixed) {
        return;
    }
    const std::string from = format_plain(range.from);
    const std::string to = format_plain(range.to);
    const std::string named = fmt::format("the {}range from {} to {}", which, from, to);
    if (range.from == range.to) {
        throw StudyError(named + " is empty: its end must be above its start");
    }
    if (to_double(range.from) > to_double(range.to)) {
        throw StudyError(fmt::format("{} is reversed: did you mean from {} to {}?", named, to, from));
    }
    if (range.scale == Scale::logarithmic && to_double(range.from) * to_double(range.to) <= 0) {
        throw StudyError(named + " includes 0, so it cannot be logarithmic: keep both ends on one side of 0");
    }
    if (range.both_signs && range.from.negative) {
        throw StudyError(named + " is to be taken with both signs, so its ends cannot be negative");
    }
}

constexpr int positional_decimals = Number::digits;

void check_positional(const Range& range) {
    for (const Number& end : {range.from, range.scale == Scale::fixed ? range.from : range.to}) {
        if (end.exponent >= Number::digits || end.exponent < -positional_decimals) {
            throw StudyError(fmt::format(
                "{} cannot be typed on a ROM that has no 'eex' key: keep to 1e-10 to 9999999999", format_short(end)));
        }
    }
}

Number to_ten_decimals(const Number& number) {
    const double scale = std::pow(10.0, positional_decimals);
    return number.exponent >= -1 ? number : nearest_number(std::round(to_double(number) * scale) / scale);
}

/// Whether it has numbers below 0.1 in size, which have more than ten decimals.
bool has_small_numbers(const Range& range) {
    const double from = to_double(range.from);
    return !range.whole && from < 0.1 && (range.scale == Scale::fixed ? from : to_double(range.to)) > -0.1;
}

}  // namespace

std::string Arguments::text() const {
    std::string tokens;
    for (const Number& number : all()) {
        tokens += (tokens.empty() ? "" : " ") + format_number(number);
    }
    return tokens;
}

std::string Range::text() const {
    if (scale == Scale::fixed) {
        return "always " + format_plain(from);
    }
    return fmt::format("{}{}{} to {}{}", whole ? "integers " : "", both_signs ? "±" : "", format_short(from),
                       format_short(to), scale == Scale::logarithmic ? " (logarithmic)" : "");
}

std::size_t Plan::plotted_argument() const { return ranges.size() == 2 && ranges[0].scale == Scale::fixed ? 1 : 0; }

std::string Plan::text() const {
    const std::string count = format_count(points);
    const char* const noun = points == 1 ? "point" : "points";
    std::string words = random ? fmt::format("{} random {} (seed {})", count, noun, seed)
                               : fmt::format("{} evenly spaced {}", count, noun);
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        words += fmt::format(", {} {}", i + 1 == ranges.size() ? "x" : "y", ranges[i].text());
    }
    const bool rounded = positional && std::any_of(ranges.begin(), ranges.end(), has_small_numbers);
    return words + (rounded ? ", rounded to ten decimals" : "");
}

std::vector<Range> everyday_ranges(Operation operation, AngleMode mode) {
    if (info(operation).angle == AngleRole::argument) {
        const Range angle =
            mode == AngleMode::rad ? linear(-6.283185307, 6.283185307) : linear(0, 4 * quarter_of_a_turn(mode));
        return info(operation).arguments == 1 ? std::vector{angle} : std::vector{angle, logarithmic(1e-3, 1e3)};
    }
    switch (operation) {
        case Operation::own_of_x:
            return {logarithmic(1e-3, 1e3)};
        case Operation::own_of_y_and_x:
        case Operation::mean:
        case Operation::sdev:
            return {logarithmic(1e-3, 1e3), logarithmic(1e-3, 1e3)};
        case Operation::to_hms:
        case Operation::from_hms:
            return {linear(0, 360)};
        case Operation::pi:
            return {};
        case Operation::add:
        case Operation::sub:
        case Operation::percent:
        case Operation::to_polar:
        case Operation::to_polar_y:
            return {either_sign(1e-3, 1e3), either_sign(1e-3, 1e3)};
        case Operation::mul:
        case Operation::div:
            return {logarithmic(1e-10, 1e10), logarithmic(1e-10, 1e10)};
        case Operation::pow:
            return {logarithmic(0.01, 100), linear(-10, 10)};
        case Operation::fact:
            return {{.to = nearest_number(69), .whole = true}};
        case Operation::exp:
            return {linear(-20, 20)};
        case Operation::pow10:
            return {linear(-10, 10)};
        case Operation::ln1p:
            return {linear(-0.9, 9)};
        case Operation::asin:
        case Operation::acos:
        case Operation::atanh:
            return {linear(-1, 1)};
        case Operation::asech:
            return {linear(0, 1)};
        case Operation::atan:
        case Operation::asinh:
        case Operation::acsch:
            return {either_sign(1e-3, 1e3)};
        case Operation::acosh:
            return {logarithmic(1, 1e3)};
        case Operation::acoth:
            return {either_sign(1, 1e3)};
        case Operation::inv:
        case Operation::sqrt:
        case Operation::square:
        case Operation::ln:
        case Operation::log:
            return {logarithmic(1e-10, 1e10)};
        default:
            return {linear(-5, 5)};
    }
}

std::vector<Range> invertible_ranges(Operation operation, AngleMode mode) {
    const double quarter = quarter_of_a_turn(mode);
    switch (operation) {
        case Operation::sin:
        case Operation::tan:
            return {linear(-quarter, quarter)};
        case Operation::cos:
            return {linear(0, 2 * quarter)};
        case Operation::cosh:
        case Operation::sech:
            return {linear(0, 5)};
        default:
            return everyday_ranges(operation, mode);
    }
}

std::vector<Range> positional_ranges(std::vector<Range> ranges) {
    constexpr int widest_exponent = 4;
    for (Range& range : ranges) {
        if (range.scale == Scale::logarithmic && !range.from.negative) {
            range.from.exponent = std::max(range.from.exponent, -widest_exponent);
            range.to.exponent = std::min(range.to.exponent, widest_exponent);
        }
    }
    return ranges;
}

void check_plan(const Plan& plan, Operation operation) {
    const OperationInfo& about = info(operation);
    if (about.arguments == 0) {
        throw StudyError(fmt::format("'{}' takes no argument, so there is no range to measure it over", about.name));
    }
    if (static_cast<int>(plan.ranges.size()) != about.arguments) {
        throw StudyError(
            fmt::format("'{}' takes {}", about.name, about.arguments == 1 ? "one argument" : "two arguments"));
    }
    if (plan.points == 0) {
        throw StudyError("there must be at least one point");
    }
    for (std::size_t i = 0; i < plan.ranges.size(); ++i) {
        check_range(plan.ranges[i], i == 0 ? "" : "second argument's ");
        if (plan.positional) {
            check_positional(plan.ranges[i]);
        }
    }
    if (plan.ranges[plan.plotted_argument()].scale == Scale::fixed) {
        throw StudyError("no argument is left to vary");
    }
}

double axis_value(const Range& range, const Number& argument) {
    return range.both_signs ? std::abs(to_double(argument)) : to_double(argument);
}

PointSource::PointSource(const Plan& plan) : plan_(plan), plotted_(plan.plotted_argument()) {
    for (std::size_t i = 0; i < plan.ranges.size(); ++i) {
        const Range& range = plan.ranges[i];
        ends_.at(i) = {on_scale(range, to_double(range.from)), on_scale(range, to_double(range.to))};
    }
}

Number PointSource::value(std::size_t argument, double share) const {
    const Range& range = plan_.ranges[argument];
    if (range.scale == Scale::fixed) {
        return range.from;
    }
    const Ends& ends = ends_[argument];
    double real = std::lerp(ends.from, ends.to, share);
    if (range.scale == Scale::logarithmic) {
        real = (range.from.negative ? -1 : 1) * std::pow(10.0, real);
    } else if (std::abs(real) < 1e-15 * std::min(-ends.from, ends.to)) {
        real = 0;  // a step from −0.3 towards 0.7 that lands on zero
    }
    return nearest_number(range.whole ? std::round(real) : real);
}

Arguments PointSource::at(std::uint64_t index) const {
    Arguments arguments{.count = plan_.ranges.size()};
    for (std::size_t i = 0; i < arguments.count; ++i) {
        const std::uint64_t bits = scrambled(scrambled(plan_.seed) + golden_step * (2 * index + i));
        const double step =
            static_cast<double>(index) / static_cast<double>(std::max<std::uint64_t>(plan_.points - 1, 1));
        Number& number = arguments.numbers[i];
        number = value(i, plan_.random ? as_share(bits) : i == plotted_ ? step : as_share(golden_step * index));
        number = plan_.positional ? to_ten_decimals(number) : number;
        if (plan_.ranges[i].both_signs && number.mantissa != 0) {
            number.negative = ((plan_.random ? bits : index >> i) & 1U) != 0;
        }
    }
    return arguments;
}

double PointSource::position(const Arguments& arguments) const {
    const Range& range = plan_.ranges[plotted_];
    const Ends& ends = ends_[plotted_];
    const double place = on_scale(range, axis_value(range, arguments.numbers[plotted_]));
    return std::clamp((place - ends.from) / (ends.to - ends.from), 0.0, 1.0);
}

}  // namespace wordtime
