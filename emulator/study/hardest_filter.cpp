#include "emulator/study/hardest_filter.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>
#include <numbers>

#include "emulator/study/big_real.h"
#include "emulator/study/real.h"

namespace wordtime {
namespace {

constexpr mpfr_prec_t node_bits = 191;
/// A block spans at most this share of the calm radius, which keeps the polynomial within 1e-9 ulp.
constexpr double share_of_radius = 1.0 / 128;
/// Lines are worked to 48 bits, which leaves 16 for counting their steps.
constexpr int line_bits = 48;
constexpr std::uint64_t longest_piece = 1U << 14;
constexpr std::uint64_t parts_of_a_piece = 4;

/// The fractional part, in units of 2^-64. Sums and whole multiples of these wrap just as fractions do.
std::uint64_t fraction_of(double value) {
    const double fraction = value - static_cast<double>(static_cast<std::int64_t>(value));
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(fraction * 0x1p63)) << 1;
}

/// The same for a number with more digits than a double has. Destroys it.
std::uint64_t fraction_of(BigReal& value) {
    mpfr_frac(value, value, to_nearest);
    const double leading = mpfr_get_d(value, MPFR_RNDZ);
    mpfr_sub_d(value, value, leading, to_nearest);
    return fraction_of(leading) + fraction_of(mpfr_get_d(value, to_nearest));
}

/// Leaves |f| in ulps at the argument so many steps from `first`, and returns the exponent of f.
int value_in_ulps(BigReal& value, Operation operation, AngleMode mode, Number first, std::uint64_t steps) {
    first.mantissa += steps;
    evaluate_operation(value, operation, mode, {&first, 1});
    return scale_to_ulps(value);
}

/// Replaces the values at 0, spacing, 2 × spacing... by the coefficients of the polynomial through them.
void interpolate(std::deque<BigReal>& values, unsigned long spacing) {
    const std::size_t last = values.size() - 1;
    for (std::size_t order = 1; order <= last; ++order) {  // Newton's divided differences
        for (std::size_t i = last; i >= order; --i) {
            mpfr_sub(values[i], values[i], values[i - 1], to_nearest);
            mpfr_div_ui(values[i], values[i], order * spacing, to_nearest);
        }
    }
    BigReal term(node_bits);
    for (std::size_t node = last - 1; node > 0; --node) {  // multiplies out each factor (t − node × spacing)
        for (std::size_t i = node; i < last; ++i) {
            mpfr_mul_ui(term, values[i + 1], node * spacing, to_nearest);
            mpfr_sub(values[i], values[i], term, to_nearest);
        }
    }
}

}  // namespace

bool dips_below(std::uint64_t limit, std::uint64_t start, std::uint64_t step, std::uint64_t modulus,
                std::uint64_t count) {
    while (count > 0) {
        if (2 * step > modulus) {  // read backwards, the same values have a step below half the modulus
            start = (start + step * (count - 1)) % modulus;
            step = modulus - step;
        }
        if (start < limit) {
            return true;
        }
        // The values rise except where they wrap, and the k-th wrap lands on (start − k × modulus) mod step. That is
        // the same question again, with at most half the count.
        count = (start + step * (count - 1)) / modulus;
        if (count > 0) {
            const std::uint64_t rest = modulus % step;
            modulus = step;
            step = rest == 0 ? 0 : modulus - rest;
            start = (start + step) % modulus;
        }
    }
    return false;
}

std::optional<double> calm_radius(Operation operation, AngleMode mode, const Number& x) {
    const double size = std::abs(to_double(x));
    if (info(operation).angle == AngleRole::argument && info(operation).arguments == 1) {
        const double quarter = mode == AngleMode::rad ? std::numbers::pi / 2 : quarter_turn(mode);
        return std::abs(std::remainder(size, quarter)) / 2;
    }
    // clang-format off
    switch (operation) {
        case Operation::inv: case Operation::sqrt: case Operation::square:
        case Operation::atan: case Operation::asinh: case Operation::acsch:
            return size / 2;
        case Operation::ln: case Operation::log: case Operation::ln1p: case Operation::asin: case Operation::acos:
        case Operation::acosh: case Operation::atanh: case Operation::acoth: case Operation::asech:
            return std::min(size, std::abs(size - 1)) / 2;
        case Operation::exp: case Operation::pow10: case Operation::expm1: case Operation::sinh: case Operation::cosh:
        case Operation::tanh: case Operation::coth: case Operation::sech: case Operation::csch:
            return std::min(size, 1.0) / 2;
        default:
            return std::nullopt;
    }
    // clang-format on
}

std::optional<SmoothBlock> SmoothBlock::fit(Operation operation, AngleMode mode, const Number& first,
                                            std::uint64_t most) {
    const double radius =  // in steps
        calm_radius(operation, mode, first).value_or(0) / static_cast<double>(power_of_ten(first.exponent - 9));
    // The last node is the argument after the block.
    std::uint64_t spacing = std::min(most - 1, static_cast<std::uint64_t>(radius * share_of_radius)) / degree;
    if (spacing * degree < shortest) {
        return std::nullopt;
    }
    std::deque<BigReal> values;
    for (int node = 0; node <= degree; ++node) {
        values.emplace_back(node_bits);
    }
    // The function is monotonic here, so an ulp that is the same at both ends is the same between them.
    const int exponent = value_in_ulps(values.front(), operation, mode, first, 0);
    while (value_in_ulps(values.back(), operation, mode, first, spacing * degree) != exponent) {
        spacing /= 2;
        if (spacing * degree < shortest) {
            return std::nullopt;
        }
    }
    for (std::size_t node = 1; node < degree; ++node) {
        if (value_in_ulps(values[node], operation, mode, first, spacing * node) != exponent) {
            return std::nullopt;  // a power of ten to all of MPFR's digits
        }
    }
    interpolate(values, static_cast<unsigned long>(spacing));

    SmoothBlock block;
    block.length_ = spacing * degree;
    for (std::size_t power = 0; power <= degree; ++power) {
        block.coefficients_[power] = mpfr_get_d(values[power], to_nearest);
    }
    block.start_ = fraction_of(values[0]);
    block.slope_ = fraction_of(values[1]);
    // Through n + 1 even nodes h apart, the error is at most n! h^(n+1) / 4 times the next Taylor coefficient, and
    // Cauchy's estimate bounds that by the largest value on a disc over the (n + 1)-th power of its radius.
    constexpr double factorial_of_degree = 5040;
    const double reach = static_cast<double>(spacing) / (radius - static_cast<double>(block.length_));
    block.bound_errors(factorial_of_degree / 4 * std::pow(reach, degree + 1) * calm_growth * block.coefficients_[0]);
    return block;
}

void SmoothBlock::bound_errors(double interpolation_error) {
    const auto length = static_cast<double>(length_);
    double largest_bend = std::abs(coefficients_[2]) * length * length;
    double drift = 0;  // of the second derivative
    double power_of_length = length;
    for (std::size_t power = 3; power <= degree; ++power) {
        const double term = std::abs(coefficients_[power]) * power_of_length;
        drift += static_cast<double>(power * (power - 1)) * term;
        largest_bend += term * length * length;
        power_of_length *= length;
    }
    least_curvature_ = std::min(0.0, 2 * coefficients_[2] - drift);
    most_curvature_ = std::max(0.0, 2 * coefficients_[2] + drift);
    // Horner's rule rounds 14 times at each end of a line. The fractions lose three units in each step of the block,
    // and a line one unit of its own in each step of a piece.
    error_ = interpolation_error + 32 * std::numeric_limits<double>::epsilon() * largest_bend + length * 0x1p-62 +
             std::ldexp(2.0 * longest_piece, -line_bits);
}

double SmoothBlock::bend(std::uint64_t step) const {
    const auto t = static_cast<double>(step);
    double sum = coefficients_[degree];
    for (std::size_t power = degree - 1; power >= 2; --power) {
        sum = sum * t + coefficients_[power];
    }
    return sum * t * t;
}

void SmoothBlock::sift(std::uint64_t first, std::uint64_t count, double within,
                       std::vector<std::uint64_t>& found) const {
    // A curve strays from its chord by at most an eighth of its curvature times the square of the chord's length.
    const auto length = static_cast<double>(count);
    const double below_half = within + error_ - least_curvature_ * length * length / 8;
    const double above_half = within + error_ + most_curvature_ * length * length / 8;
    if (below_half + above_half < 0.5) {
        constexpr int dropped = 64 - line_bits;
        const double bend_at_first = bend(first);
        const std::uint64_t start =
            start_ + slope_ * first + fraction_of(bend_at_first) + fraction_of(below_half - 0.5);
        const std::uint64_t step = slope_ + fraction_of((bend(first + count) - bend_at_first) / length);
        if (!dips_below(fraction_of(below_half + above_half) >> dropped, start >> dropped, step >> dropped,
                        std::uint64_t{1} << line_bits, count)) {
            return;
        }
    }
    if (count == 1) {
        found.push_back(first);
        return;
    }
    const std::uint64_t part = (count - 1) / parts_of_a_piece + 1;
    for (std::uint64_t done = 0; done < count; done += part) {
        sift(first + done, std::min(part, count - done), within, found);
    }
}

std::vector<std::uint64_t> SmoothBlock::suspects(double within) const {
    // At this length about one piece in eight has to be taken apart, which costs least.
    const double best = 1 / std::cbrt(most_curvature_ - least_curvature_ + std::numeric_limits<double>::min());
    const auto piece = static_cast<std::uint64_t>(std::clamp(best, 1.0, static_cast<double>(longest_piece)));
    std::vector<std::uint64_t> found;
    for (std::uint64_t first = 0; first < length_; first += piece) {
        sift(first, std::min(piece, length_ - first), within, found);
    }
    return found;
}

}  // namespace wordtime
