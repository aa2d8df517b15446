// One axis of a chart: its scale and its round values.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace wordtime {

struct Tick {
    double value = 0;
    std::string text;
};

struct Axis {
    std::string label;
    double from = 0;
    double to = 1;
    bool logarithmic = false;  ///< both ends then have the same sign
    bool open_below = false;   ///< smaller values stand at the start, and its tick says so

    /// Where a value stands, from 0 to 1. One beyond an end stands at that end.
    [[nodiscard]] double share(double value) const;
    /// The reverse.
    [[nodiscard]] double value_at(double share) const;
    /// Round values between the ends, about `most` at most.
    [[nodiscard]] std::vector<Tick> ticks(std::size_t most) const;
};

/// From 0 to a round value above `largest`.
Axis axis_from_zero(std::string label, double largest);
/// Logarithmic, between round values that enclose the two, which are above 0.
Axis axis_of_decades(std::string label, double least, double largest);

}  // namespace wordtime
