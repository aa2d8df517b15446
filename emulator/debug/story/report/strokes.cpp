#include "emulator/debug/story/report/strokes.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/study/report/plain_text.h"

namespace wordtime::story {

void stroke(Canvas& canvas, Spot from, Spot to, Ink ink, double thickness) {
    canvas.line(std::array{from, to}, thickness * canvas.unit(), ink);
}

void dashed_stroke(Canvas& canvas, Spot from, Spot to, Ink ink) {
    const double dashes = std::clamp(std::hypot(to.x - from.x, to.y - from.y) / (0.6 * canvas.unit()), 1.0, 500.0);
    const auto along = [&](double dash) {
        const double share = std::min(dash / dashes, 1.0);
        return Spot{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
    };
    for (int dash = 0; dash < dashes; ++dash) {
        stroke(canvas, along(dash), along(dash + 0.55), ink);
    }
}

void spot(Canvas& canvas, Spot at, Ink ink, double radius) { canvas.dots(std::array{at}, radius * canvas.unit(), ink); }

void current_spot(Canvas& canvas, Spot at, std::size_t colour) {
    spot(canvas, at, coloured(colour, 0.25), 0.5);
    spot(canvas, at, coloured(colour), 0.25);
}

void fill(Canvas& canvas, Frame frame, Ink ink) {
    canvas.band(std::array{frame.min, Spot{frame.max.x, frame.min.y}},
                std::array{Spot{frame.min.x, frame.max.y}, frame.max}, ink);
}

std::string fitted(const Canvas& canvas, std::string_view text, double width) {
    std::string whole = shortened(plain_text(text), 200);
    if (canvas.width_of(whole) <= width) {
        return whole;
    }
    for (std::size_t length = text_length(whole); length > 3; --length) {
        if (std::string part = shortened(whole, length); canvas.width_of(part) <= width) {
            return part;
        }
    }
    return "";
}

Frame below_heading(Canvas& canvas, Frame frame, std::string_view title, std::string_view note) {
    constexpr double bolder = 1.3;
    const double unit = canvas.unit();
    const Frame inside{{frame.min.x + 0.7 * unit, frame.min.y + 2 * unit},
                       {frame.max.x - 0.8 * unit, frame.max.y - 0.4 * unit}};
    const double y = frame.min.y + 0.7 * unit;
    const std::string heading = fitted(canvas, title, inside.width() / bolder);
    canvas.text({inside.min.x, y}, Anchor::start, heading, title_pen);
    if (canvas.width_of(note) + bolder * canvas.width_of(heading) + unit < inside.width()) {
        canvas.text({inside.max.x, y}, Anchor::end, plain_text(note), label_pen);
    }
    return inside;
}

}  // namespace wordtime::story
