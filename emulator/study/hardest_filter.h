// Finds the few arguments of a long run whose value may be near a rounding boundary, without working out the others.
//
// Over a block of some million neighbours, a polynomial through eight of MPFR's values stands for the function. Over
// a piece of some hundred, a straight line stands for the polynomial. Whether a line comes near a half at any whole
// step is a question for Euclid's algorithm, as Lefèvre saw. Each stand-in widens the target by a bound on its error,
// so no argument that is near a boundary can slip through.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "emulator/machine/number.h"
#include "emulator/program/operation.h"

namespace wordtime {

/// Whether (start + i × step) mod modulus is below `limit` for any i below `count`, in about log(count) steps.
/// `start` and `step` are below `modulus`, and modulus × count must fit 64 bits.
bool dips_below(std::uint64_t limit, std::uint64_t start, std::uint64_t step, std::uint64_t modulus,
                std::uint64_t count);

/// In the complex disc of calm_radius() around x, a function is analytic and at most this many times |f(x)|.
inline constexpr double calm_growth = 16;
/// Half the way to the nearest zero, pole, branch point or turning point, and at most 1/2 for what grows as e^x.
/// Nothing for an operation that is not a smooth function of one argument.
std::optional<double> calm_radius(Operation operation, AngleMode mode, const Number& x);

/// A run of neighbouring arguments, over which the function's size in ulps is a polynomial with a known error.
class SmoothBlock {
public:
    /// Fewer arguments than this are looked at faster one by one.
    static constexpr std::uint64_t shortest = 63;

    /// The longest block of at most `most` arguments whose sizes rise from `first`, where the function has a value.
    /// Nothing if that would be too short, as it is next to a pole or to a result that is a power of ten.
    static std::optional<SmoothBlock> fit(Operation operation, AngleMode mode, const Number& first, std::uint64_t most);

    [[nodiscard]] std::uint64_t length() const { return length_; }
    /// How many steps from the first lie all arguments within `within` ulp of a boundary, and a few others.
    [[nodiscard]] std::vector<std::uint64_t> suspects(double within) const;

private:
    static constexpr int degree = 7;

    /// The polynomial without its two first terms.
    [[nodiscard]] double bend(std::uint64_t step) const;
    void bound_errors(double interpolation_error);
    void sift(std::uint64_t first, std::uint64_t count, double within, std::vector<std::uint64_t>& found) const;

    std::uint64_t length_ = 0;
    /// Whole ulps do not matter, so the two large coefficients are kept as fractions, in units of 2^-64.
    std::uint64_t start_ = 0;
    std::uint64_t slope_ = 0;
    std::array<double, degree + 1> coefficients_{};
    double least_curvature_ = 0;  ///< at most 0, and at most the second derivative anywhere in the block
    double most_curvature_ = 0;   ///< the same from above
    double error_ = 0;            ///< in ulp
};

}  // namespace wordtime
