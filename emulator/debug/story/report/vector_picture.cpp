#include "emulator/debug/story/report/vector_picture.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "emulator/debug/story/report/magnifier.h"
#include "emulator/debug/story/report/strokes.h"

namespace wordtime::story {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// The vectors of a table.
struct Turning {
    std::vector<Spot> tips;  ///< y runs upwards here
    std::size_t shown = 0;
    bool to_scale = true;
};

Turning turning_of(const Table& table, std::size_t shown, double aim) {
    Turning turning;
    double longest = 0;
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const Row& row = table.rows[index];
        const Spot tip{to_double(table.cell(row, table.roles.x)), to_double(table.cell(row, table.roles.y))};
        if (std::isfinite(std::hypot(tip.x, tip.y))) {
            turning.tips.push_back(tip);
            turning.shown += index < shown ? 1 : 0;
            longest = std::max(longest, std::hypot(tip.x, tip.y));
        }
    }
    turning.to_scale = longest == 0 || (longest > 0.4 && longest < 2.5);
    for (Spot& tip : turning.tips) {
        tip = turning.to_scale ? tip : Spot{1.2 * tip.x / longest, 1.2 * tip.y / longest};
    }
    if (turning.tips.empty()) {
        turning.tips.push_back({std::isfinite(aim) ? std::cos(aim) : 1, std::isfinite(aim) ? std::sin(aim) : 0});
    }
    return turning;
}

/// The part of the plane that has the vectors in it, with the unit circle as far as they go round.
class Plane {
public:
    Plane(const Turning& turning, double aim, Frame frame) {
        const auto include = [this](Spot point) {
            low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
            high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
        };
        for (const Spot& tip : turning.tips) {
            include({1.04 * tip.x, 1.04 * tip.y});
        }
        if (std::isfinite(aim)) {
            include({1.1 * std::cos(aim), 1.1 * std::sin(aim)});
        }
        // Flat vectors leave out the top of the circle, if that makes them larger.
        high_.y = std::max(high_.y, std::min(1.08, low_.y + (high_.x - low_.x) * frame.height() / frame.width()));
        scale_ = std::min(frame.width() / (high_.x - low_.x), frame.height() / (high_.y - low_.y));
        origin_ = {frame.min.x - low_.x * scale_, frame.max.y + low_.y * scale_};
    }

    [[nodiscard]] Spot place(Spot point) const { return {origin_.x + point.x * scale_, origin_.y - point.y * scale_}; }
    [[nodiscard]] Spot at(double angle, double length) const {
        return place({length * std::cos(angle), length * std::sin(angle)});
    }
    [[nodiscard]] double right() const { return place(high_).x; }

    /// How far a ray goes before it leaves.
    [[nodiscard]] double reach(double angle) const {
        const auto along = [](double step, double low, double high) {
            return std::abs(step) < 1e-9 ? HUGE_VAL : (step > 0 ? high : low) / step;
        };
        return std::min(along(std::cos(angle), low_.x, high_.x), along(std::sin(angle), low_.y, high_.y));
    }

    void draw(Canvas& canvas, bool to_scale) const {
        const Ink faint{Ink::Use::label, 0, 0.6};
        stroke(canvas, place({low_.x, 0}), place({high_.x, 0}), faint);
        stroke(canvas, place({0, low_.y}), place({0, high_.y}), faint);
        std::vector<Spot> arc;
        for (int degrees = -180; degrees <= 181; ++degrees) {
            const double angle = degrees * degree;
            if (degrees <= 180 && reach(angle) >= 1) {
                arc.push_back(at(angle, 1));
                if (degrees % 5 == 0) {
                    stroke(canvas, at(angle, degrees % 15 == 0 ? 0.965 : 0.985), at(angle, 1), faint);
                }
            } else if (!arc.empty()) {
                canvas.line(arc, canvas.unit() / 12, label_pen);
                arc.clear();
            }
        }
        if (to_scale) {
            const Spot one = place({1, 0});
            canvas.text({one.x, one.y + 0.8 * canvas.unit()}, Anchor::middle, "1", label_pen);
        }
    }

private:
    Spot low_{0, 0};
    Spot high_{1.08, 0.3};
    double scale_ = 1;
    Spot origin_;
};

void draw_arrow(Canvas& canvas, Spot from, Spot tip, std::size_t colour) {
    const double angle = std::atan2(tip.y - from.y, tip.x - from.x);
    const auto barb = [&](double side) {
        const double length = 0.8 * canvas.unit();
        return Spot{tip.x - length * std::cos(angle + side), tip.y - length * std::sin(angle + side)};
    };
    stroke(canvas, from, tip, coloured(colour), 0.17);
    canvas.line(std::array{barb(0.36), tip, barb(-0.36)}, 0.17 * canvas.unit(), coloured(colour));
}

void draw_turns(Canvas& canvas, const Plane& plane, const Turning& turning, double aim, std::size_t colour) {
    const Spot origin = plane.place({0, 0});
    std::vector<Spot> path;
    // A vector on its way out from the axis has swept the angle up to its first row too.
    if (const Spot first = turning.tips.front(); turning.shown > 0 && first.x > 0 && first.y * aim > 0) {
        path.push_back(plane.place({first.x, 0}));
    }
    for (std::size_t index = 0; index < turning.shown; ++index) {
        const Spot tip = plane.place(turning.tips[index]);
        // Turns too small to see would only darken the ink.
        if (!path.empty() && std::hypot(tip.x - path.back().x, tip.y - path.back().y) < 0.7) {
            continue;
        }
        if (!path.empty()) {
            canvas.band(std::array{origin, origin}, std::array{path.back(), tip},
                        coloured(colour, path.size() % 2 == 0 ? 0.12 : 0.2));
        }
        stroke(canvas, origin, tip, coloured(colour, 0.45));
        path.push_back(tip);
    }
    if (path.size() > 1) {
        canvas.line(path, canvas.unit() / 9, coloured(colour));
    }
    canvas.dots(path, 0.14 * canvas.unit(), coloured(colour));
    if (turning.shown > 0) {
        draw_arrow(canvas, origin, plane.place(turning.tips[turning.shown - 1]), colour);
    }
}

}  // namespace

void draw_vector(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour) {
    const double unit = canvas.unit();
    const double aim = to_double(table.aim);
    const Turning turning = turning_of(table, shown, aim);
    std::string note = turning.to_scale ? "" : "lengths not to scale";
    if (shown > 0) {
        const Row& row = table.rows[shown - 1];
        note = fmt::format("({:.7g}, {:.7g}){}", to_double(table.cell(row, table.roles.x)),
                           to_double(table.cell(row, table.roles.y)), note.empty() ? "" : ", " + note);
    }
    const Frame inside = below_heading(canvas, frame, table.title, note);

    const bool magnifies = std::isfinite(aim) && inside.width() > 20 * unit;
    const Plane plane(
        turning, aim,
        {inside.min, {inside.min.x + inside.width() * (magnifies ? 0.55 : 1), inside.max.y - 1.3 * unit}});
    plane.draw(canvas, turning.to_scale);
    if (std::isfinite(aim)) {
        dashed_stroke(canvas, plane.place({0, 0}), plane.at(aim, plane.reach(aim)), title_pen);
    }
    draw_turns(canvas, plane, turning, aim, colour);
    if (magnifies) {
        std::vector<double> gaps;
        gaps.reserve(turning.tips.size());
        for (const Spot& tip : turning.tips) {
            gaps.push_back(std::atan2(tip.y, tip.x) - aim);
        }
        draw_magnifier(canvas, gaps, turning.shown, fmt::format("aim: {:.10g}°", aim / degree),
                       {{plane.right() + unit, inside.min.y}, inside.max}, colour);
    }
}

}  // namespace wordtime::story
