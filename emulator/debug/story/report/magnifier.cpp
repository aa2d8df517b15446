#include "emulator/debug/story/report/magnifier.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "emulator/debug/story/report/strokes.h"

namespace wordtime::story {
namespace {

/// Beyond this a double no longer tells the gaps apart.
constexpr int deepest_ruler = 12;

class Rulers {
public:
    Rulers(Canvas& canvas, std::span<const double> gaps, Frame frame) : canvas_(canvas), gaps_(gaps) {
        for (const double gap : gaps) {
            widest_ = std::fmax(widest_, std::abs(gap));
        }
        // A step that passes the goal by a hair of rounding does not claim half of every ruler.
        int before = 0;
        int beyond = 0;
        for (const double gap : gaps) {
            if (std::isfinite(gap) && gap != 0) {
                levels_ = std::max(levels_, level_of(gap) + 1);
                (gap < 0 ? before : beyond) += level_of(gap) < deepest_ruler - 3 ? 1 : 0;
            }
        }
        const double left = frame.min.x + canvas.width_of("×1,000") + 0.6 * canvas.unit();
        ends_ = {left, frame.max.x};
        goal_ = beyond == 0 ? frame.max.x : before == 0 ? left : (left + frame.max.x) / 2;
        reach_ = std::max(goal_ - left, frame.max.x - goal_);
    }

    [[nodiscard]] int levels() const { return levels_; }
    [[nodiscard]] double goal() const { return goal_; }

    /// The last ruler that has room for the gap.
    [[nodiscard]] int level_of(double gap) const {
        const double level = std::floor(std::log10(widest_ / std::abs(gap)));
        return std::isnan(level) ? 0 : static_cast<int>(std::clamp<double>(level, 0, deepest_ruler));
    }

    void draw(int level, double y, double spacing, bool has_next, std::size_t shown, std::size_t colour) const {
        const auto tenth = [this](double end) { return std::lerp(goal_, end, 0.1); };
        if (has_next) {
            canvas_.band(std::array{Spot{tenth(ends_[0]), y}, Spot{tenth(ends_[1]), y}},
                         std::array{Spot{ends_[0], y + spacing}, Spot{ends_[1], y + spacing}},
                         {Ink::Use::label, 0, 0.07});
        }
        stroke(canvas_, {ends_[0], y}, {ends_[1], y}, {Ink::Use::label, 0, 0.45});
        canvas_.text({ends_[0] - 0.6 * canvas_.unit(), y}, Anchor::end,
                     level < 4 ? std::array{"×1", "×10", "×100", "×1,000"}[static_cast<std::size_t>(level)]
                               : fmt::format("×1e{}", level),
                     label_pen);
        for (std::size_t step = 0; step < shown; ++step) {
            if (!std::isfinite(gaps_[step]) || level_of(gaps_[step]) < level) {
                continue;
            }
            const double x = place(gaps_[step], level);
            const bool from_here = step > 0 && std::isfinite(gaps_[step - 1]) && level_of(gaps_[step - 1]) == level;
            if (from_here) {
                hop(place(gaps_[step - 1], level), x, y, spacing, colour);
            }
            if (step + 1 == shown && level == level_of(gaps_[step])) {
                current_spot(canvas_, {x, y}, colour);
            } else if (from_here || level == level_of(gaps_[step])) {
                spot(canvas_, {x, y}, coloured(colour), 0.15);
            }
        }
    }

private:
    [[nodiscard]] double place(double gap, int level) const {
        const double share = widest_ > 0 ? gap / widest_ * std::pow(10.0, level) : 0;
        return std::clamp(goal_ + share * reach_, ends_[0], ends_[1]);
    }

    void hop(double from, double to, double y, double spacing, std::size_t colour) const {
        constexpr int pieces = 12;
        const double height = std::min(0.55 * spacing, 0.45 * std::abs(to - from));
        std::vector<Spot> arc;
        for (int piece = 0; piece <= pieces; ++piece) {
            const double angle = std::numbers::pi * piece / pieces;
            arc.push_back({std::lerp(from, to, (1 - std::cos(angle)) / 2), y - height * std::sin(angle)});
        }
        canvas_.line(arc, canvas_.unit() / 11, coloured(colour, 0.85));
    }

    Canvas& canvas_;
    std::span<const double> gaps_;
    double widest_ = 0;
    int levels_ = 1;
    std::array<double, 2> ends_{};
    double goal_ = 0;
    double reach_ = 0;
};

}  // namespace

void draw_magnifier(Canvas& canvas, std::span<const double> gaps, std::size_t shown, std::string_view goal, Frame frame,
                    std::size_t colour) {
    const double unit = canvas.unit();
    const Rulers rulers(canvas, gaps, frame);
    const double room = frame.height() - 1.4 * unit;
    const int count = std::clamp(static_cast<int>(room / (1.25 * unit)), 1, rulers.levels());
    const double spacing = std::min(room / count, 3 * unit);
    // The rulers move up to keep the current step in view. The finished picture shows how the method begins.
    const int reached = shown == 0 || shown == gaps.size() ? 0 : rulers.level_of(gaps[shown - 1]);
    const int first = std::clamp(reached - count + 1, 0, rulers.levels() - count);

    for (int ruler = 0; ruler < count; ++ruler) {
        rulers.draw(first + ruler, frame.min.y + (ruler + 0.8) * spacing, spacing, ruler + 1 < count, shown, colour);
    }
    const double bottom = frame.min.y + count * spacing;
    dashed_stroke(canvas, {rulers.goal(), frame.min.y}, {rulers.goal(), bottom}, title_pen);
    const std::string name = fitted(canvas, goal, frame.width());
    const double half = canvas.width_of(name) / 2;
    canvas.text({std::max(frame.min.x + half, std::min(rulers.goal(), frame.max.x - half)), bottom + 0.8 * unit},
                Anchor::middle, name, label_pen);
}

}  // namespace wordtime::story
