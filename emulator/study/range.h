// Which arguments a sweep takes. Each follows from its index alone, so threads can share the work in any way.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "emulator/machine/number.h"
#include "emulator/program/operation.h"

namespace wordtime {

/// The arguments of one calculation, in the order in which they are typed.
struct Arguments {
    std::array<Number, 2> numbers{};
    std::size_t count = 0;

    [[nodiscard]] std::span<const Number> all() const { return {numbers.data(), count}; }
    /// As tokens for `calc`.
    [[nodiscard]] std::string text() const;

    bool operator==(const Arguments&) const = default;
};

enum class Scale : std::uint8_t { linear, logarithmic, fixed };

/// The values of one argument, both ends included. A fixed one is always `from`.
struct Range {
    Number from;
    Number to;
    Scale scale = Scale::linear;
    bool both_signs = false;  ///< about half the values are negated
    bool whole = false;       ///< rounded to integers

    /// "±0.001 to 1000 (logarithmic)"
    [[nodiscard]] std::string text() const;

    bool operator==(const Range&) const = default;
};

struct Plan {
    std::vector<Range> ranges;  ///< one for each argument
    std::uint64_t points = 10'000;
    /// Otherwise the first argument that varies goes in even steps, and the other is spread evenly against it.
    bool random = true;
    std::uint64_t seed = 1;
    /// For a ROM with no `eex` key: points are rounded to ten decimals, which ten digit keys can type.
    bool positional = false;

    /// The argument that plots have on their x axis: the first that varies.
    [[nodiscard]] std::size_t plotted_argument() const;
    /// "10,000 random points (seed 1), 0 to 360"
    [[nodiscard]] std::string text() const;

    bool operator==(const Plan&) const = default;
};

/// Ordinary arguments: for the functions of emulator/study/tables/everyday.tsv, the ranges that it was drawn from.
std::vector<Range> everyday_ranges(Operation operation, AngleMode mode);
/// Those of them from which the inverse function leads back.
std::vector<Range> invertible_ranges(Operation operation, AngleMode mode);
/// Narrows ranges that span many decades to where a number without an exponent has several digits.
std::vector<Range> positional_ranges(std::vector<Range> ranges);

/// Throws StudyError for a reversed or empty range, a logarithmic one that meets zero, and the like.
void check_plan(const Plan& plan, Operation operation);

/// A checked plan, ready to be drawn from.
class PointSource {
public:
    explicit PointSource(const Plan& plan);

    [[nodiscard]] Arguments at(std::uint64_t index) const;
    /// Where the plotted argument stands in its range, from 0 to 1.
    [[nodiscard]] double position(const Arguments& arguments) const;

private:
    /// A range's ends on its own scale.
    struct Ends {
        double from = 0;
        double to = 0;
    };

    [[nodiscard]] Number value(std::size_t argument, double share) const;

    Plan plan_;
    std::size_t plotted_ = 0;
    std::array<Ends, 2> ends_{};
};

/// Where an argument stands on its range's axis: its size if the range has both signs.
double axis_value(const Range& range, const Number& argument);

}  // namespace wordtime
