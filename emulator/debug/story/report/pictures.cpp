#include "emulator/debug/story/report/pictures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "emulator/debug/story/report/digit_picture.h"
#include "emulator/debug/story/report/magnifier.h"
#include "emulator/debug/story/report/strokes.h"
#include "emulator/debug/story/report/vector_picture.h"

namespace wordtime::story {
namespace {

/// The axes' ticks are ten-digit numbers, which go no further.
constexpr double largest_drawn = 1e98;

/// NaN for what cannot be drawn.
std::vector<double> drawn_values(const Table& table) {
    std::vector<double> values;
    values.reserve(table.rows.size());
    for (const Row& row : table.rows) {
        const double value = to_double(table.cell(row, table.roles.value));
        values.push_back(std::abs(value) < largest_drawn ? value : std::nan(""));
    }
    return values;
}

/// The levels of a picture whose rows stand side by side.
class Levels {
public:
    Levels(Canvas& canvas, const Axis& axis, std::size_t rows, Frame frame) : axis_(axis), area_(frame), rows_(rows) {
        const double unit = canvas.unit();
        area_.max.y -= 1.3 * unit;
        area_.min.y += 0.3 * unit;
        const std::vector<Tick> ticks =
            axis.ticks(static_cast<std::size_t>(std::clamp(area_.height() / (1.8 * unit), 2.0, 10.0)));
        for (const Tick& tick : ticks) {
            area_.min.x = std::max(area_.min.x, frame.min.x + canvas.width_of(tick.text) + 0.5 * unit);
        }
        for (const Tick& tick : ticks) {
            stroke(canvas, {area_.min.x, y(tick.value)}, {area_.max.x, y(tick.value)}, grid_pen);
            canvas.text({area_.min.x - 0.4 * unit, y(tick.value)}, Anchor::end, tick.text, label_pen);
        }
        std::size_t every = 1;
        for (int round = 0; x(static_cast<double>(every)) - x(0) < 1.8 * unit && every < rows; ++round) {
            every = round % 3 == 1 ? every * 5 / 2 : every * 2;
        }
        for (std::size_t row = every; row <= rows; row += every) {
            canvas.text({x(static_cast<double>(row) - 0.5), area_.max.y + 0.8 * unit}, Anchor::middle,
                        std::to_string(row), label_pen);
        }
    }

    [[nodiscard]] const Frame& area() const { return area_; }
    /// The left edge of a row, from 0.
    [[nodiscard]] double x(double row) const {
        return std::lerp(area_.min.x, area_.max.x, row / static_cast<double>(std::max<std::size_t>(rows_, 4)));
    }
    [[nodiscard]] double y(double value) const { return std::lerp(area_.max.y, area_.min.y, axis_.share(value)); }

private:
    Axis axis_;
    Frame area_;
    std::size_t rows_;
};

/// With a margin, and from 0 if that is near.
Axis axis_around(const std::vector<double>& values, double also) {
    double low = also;
    double high = also;
    for (const double value : values) {
        low = std::fmin(low, value);
        high = std::fmax(high, value);
    }
    if (std::isnan(low) || std::max(-low, high) < 1 / largest_drawn) {
        return {"", 0, 1};
    }
    const double margin = std::max((high - low) / 12, std::max(-low, high) * 1e-8);
    return {"", low >= 0 && low < high / 2 ? 0 : low - margin, high + margin};
}

void draw_staircase(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour) {
    const double unit = canvas.unit();
    const Value goal_text = table.aim ? table.aim : table.target;
    const double goal = std::abs(to_double(goal_text)) < largest_drawn ? to_double(goal_text) : std::nan("");
    std::vector<double> values = drawn_values(table);
    const Value latest = shown > 0 ? table.cell(table.rows[shown - 1], table.roles.value) : std::nullopt;
    const Frame inside = below_heading(canvas, frame, table.title, table.roles.value + (latest ? " = " + *latest : ""));

    const bool magnifies = std::isfinite(goal) && inside.width() > 20 * unit;
    const double right = inside.min.x + inside.width() * (magnifies ? 0.55 : 1);
    const Levels levels(canvas, axis_around(values, goal), values.size(), {inside.min, {right, inside.max.y}});
    std::vector<Spot> stairs;
    std::vector<Spot> ground;
    for (std::size_t row = 0; row < shown; ++row) {
        for (const std::size_t edge : {row, row + 1}) {
            if (std::isfinite(values[row])) {
                stairs.push_back({levels.x(static_cast<double>(edge)), levels.y(values[row])});
                ground.push_back({stairs.back().x, levels.area().max.y});
            }
        }
    }
    if (!stairs.empty()) {
        canvas.band(stairs, ground, coloured(colour, 0.16));
        canvas.line(stairs, unit / 7, coloured(colour));
        current_spot(canvas, stairs.back(), colour);
    }
    if (std::isfinite(goal)) {
        dashed_stroke(canvas, {levels.area().min.x, levels.y(goal)}, {right, levels.y(goal)}, title_pen);
    }
    if (magnifies) {
        for (double& value : values) {
            value -= goal;
        }
        draw_magnifier(canvas, values, shown, "aim: " + goal_text.value_or(""),
                       {{right + 1.2 * unit, inside.min.y}, inside.max}, colour);
    }
}

/// From the decade below the least size that is not zero.
Axis axis_of_sizes(const std::vector<double>& sizes) {
    double least = HUGE_VAL;
    double most = 0;
    for (const double size : sizes) {
        least = size > 1 / largest_drawn ? std::min(least, size) : least;
        most = std::fmax(most, size);
    }
    return least > most ? axis_of_decades("", 0.1, 1) : axis_of_decades("", least / 10, most);
}

void draw_bars(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour) {
    const bool counts = table.picture == Picture::counts;
    std::vector<double> heights = drawn_values(table);
    double most = 9;
    for (double& height : heights) {
        height = std::abs(height);
        most = std::fmax(most, height);
    }
    const Frame inside =
        below_heading(canvas, frame, table.title, (counts ? "" : "size of ") + table.roles.value + ", row by row");
    const Levels levels(canvas, counts ? Axis{"", 0, 1.12 * most} : axis_of_sizes(heights), heights.size(), inside);
    const double width = levels.x(1) - levels.x(0);
    for (std::size_t row = 0; row < shown; ++row) {
        if (std::isnan(heights[row])) {
            continue;
        }
        const double left = levels.x(static_cast<double>(row));
        const double top = levels.y(heights[row]);
        fill(canvas, {{left + 0.12 * width, top}, {left + 0.88 * width, levels.area().max.y}},
             coloured(colour, row + 1 == shown || shown == heights.size() ? 0.9 : 0.55));
        const std::string text = table.cell(table.rows[row], table.roles.value).value_or("");
        if (counts && canvas.width_of(text) < width) {
            canvas.text({left + width / 2, top - 0.6 * canvas.unit()}, Anchor::middle, text, title_pen);
        }
    }
}

}  // namespace

std::size_t rows_by(const Table& table, Cycles now) {
    const auto end =
        std::partition_point(table.rows.begin(), table.rows.end(), [now](const Row& row) { return row.cycle <= now; });
    return static_cast<std::size_t>(end - table.rows.begin());
}

void draw_picture(Canvas& canvas, const Table& table, Cycles now, Frame frame, std::size_t colour) {
    if (frame.width() < 8 * canvas.unit() || frame.height() < 5 * canvas.unit()) {
        return;
    }
    const std::size_t shown = rows_by(table, now);
    switch (table.picture) {
        case Picture::vector:
            draw_vector(canvas, table, shown, frame, colour);
            break;
        case Picture::staircase:
            draw_staircase(canvas, table, shown, frame, colour);
            break;
        case Picture::digits:
            draw_digits(canvas, table, shown, frame, colour);
            break;
        case Picture::sizes:
        case Picture::counts:
            draw_bars(canvas, table, shown, frame, colour);
            break;
        case Picture::none:
            break;
    }
}

}  // namespace wordtime::story
