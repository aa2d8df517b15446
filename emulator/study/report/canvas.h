// Draws a chart on anything that has lines, dots and text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "emulator/study/report/chart.h"

namespace wordtime {

/// y runs downwards.
struct Spot {
    double x = 0, y = 0;
};

/// A colour by its use. Each canvas has its own palette.
struct Ink {
    enum class Use : std::uint8_t { title, label, grid, series };

    Use use = Use::label;
    std::size_t colour = 0;  ///< for a series
    double opacity = 1;
    bool bold = false;  ///< for text; a title always is
};

class Canvas {
public:
    enum class Anchor : std::uint8_t { start, middle, end };

    virtual ~Canvas() = default;

    /// The height of a line of text: the unit of the layout.
    [[nodiscard]] virtual double unit() const = 0;
    [[nodiscard]] virtual double width_of(std::string_view text) const = 0;

    /// `at` is halfway up the letters.
    virtual void text(Spot at, Anchor anchor, std::string_view text, Ink ink) = 0;
    virtual void line(std::span<const Spot> spots, double thickness, Ink ink) = 0;
    /// Fills the space between two lines whose spots stand one above the other.
    virtual void band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) = 0;
    virtual void dots(std::span<const Spot> spots, double radius, Ink ink) = 0;
};

/// The rectangle inside a chart's axes.
struct PlotArea {
    Spot min, max;

    [[nodiscard]] Spot place(const Chart& chart, double x, double y) const;
};

/// Fills the rectangle from `min` to `max` with the chart, its title and its axes.
PlotArea draw_chart(Canvas& canvas, const Chart& chart, Spot min, Spot max);

}  // namespace wordtime
