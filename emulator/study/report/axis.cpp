#include "emulator/study/report/axis.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "emulator/study/format.h"
#include "emulator/study/real.h"

namespace wordtime {
namespace {

/// Keeps a tick that rounding has put just beyond an end.
constexpr double slack = 1e-6;

/// The least of 1, 2 and 5 times a power of ten that is not below `size`.
double round_above(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    const double lead = size / decade - slack;
    return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

/// `vast` is for an axis of many decades, which reads best in exponents alone.
Tick tick_at(double value, bool vast) {
    const double size = std::abs(value);
    if (vast && (size > 101 || size < 0.009)) {
        return {value, fmt::format("{}1e{}", value < 0 ? "-" : "", std::lround(std::log10(size)))};
    }
    if (size >= 1000 && size < 1e6 && std::abs(size - std::round(size)) < 1e-9) {
        return {value, (value < 0 ? "-" : "") + format_cycles(size)};
    }
    const Number shown = nearest_number(value);
    return {to_double(shown), format_short(shown)};
}

std::vector<double> multiples(double step, double from, double to) {
    std::vector<double> values;
    for (std::int64_t i = std::llround(std::ceil(from / step - slack)); static_cast<double>(i) <= to / step + slack;
         ++i) {
        values.push_back(static_cast<double>(i) * step);
    }
    return values;
}

std::vector<double> even_values(double from, double to, double most) {
    // Degrees read best in parts of a right angle.
    if (std::fmod(from, 90) == 0 && std::fmod(to, 90) == 0 && to - from <= 720) {
        for (const double step : {15.0, 30.0, 45.0, 90.0}) {
            if ((to - from) / step <= most) {
                return multiples(step, from, to);
            }
        }
    }
    return multiples(round_above((to - from) / most), from, to);
}

/// Both ends are above 0.
std::vector<double> decade_values(double from, double to, double most) {
    const double low = std::log10(from);
    const double high = std::log10(to);
    if (high - low < 1) {
        return even_values(from, to, most);
    }
    std::vector<double> values;
    if (3 * (high - low) > most) {
        for (const double exponent : multiples(std::max(1.0, round_above((high - low) / most)), low, high)) {
            values.push_back(std::pow(10.0, exponent));
        }
        return values;
    }
    for (const double exponent : multiples(1, low - 1, high)) {
        for (const double lead : {1.0, 2.0, 5.0}) {
            if (const double value = lead * std::pow(10.0, exponent);
                value > from * (1 - slack) && value < to * (1 + slack)) {
                values.push_back(value);
            }
        }
    }
    return values;
}

}  // namespace

double Axis::share(double value) const {
    if (logarithmic && value / from <= 0) {
        return from > 0 ? 0 : 1;
    }
    return std::clamp(logarithmic ? std::log(value / from) / std::log(to / from) : (value - from) / (to - from), 0.0,
                      1.0);
}

double Axis::value_at(double share) const {
    return logarithmic ? from * std::pow(to / from, share) : std::lerp(from, to, share);
}

std::vector<Tick> Axis::ticks(std::size_t most) const {
    const auto count = static_cast<double>(std::max<std::size_t>(most, 2));
    const bool mirrored = logarithmic && from < 0;
    const bool vast = logarithmic && std::abs(std::log10(to / from)) > std::max(6.0, count / 3);
    std::vector<Tick> all;
    for (const double value : !logarithmic ? even_values(from, to, count)
                              : mirrored   ? decade_values(-to, -from, count)
                                           : decade_values(from, to, count)) {
        // A very narrow range has more round values than ten digits tell apart.
        if (const Tick tick = tick_at(mirrored ? -value : value, vast); all.empty() || all.back().text != tick.text) {
            all.push_back(tick);
        }
    }
    if (open_below && !all.empty() && share(all.front().value) < slack) {
        all.front().text.insert(0, "≤");
    }
    return all;
}

Axis axis_from_zero(std::string label, double largest) {
    const double step = round_above((largest > 0 ? largest : 1) / 8);
    return {std::move(label), 0, step * (std::floor(largest / step + 0.1) + 1)};
}

Axis axis_of_decades(std::string label, double least, double largest) {
    return {std::move(label), 1 / round_above(1 / least), round_above(1.1 * largest), true};
}

}  // namespace wordtime
