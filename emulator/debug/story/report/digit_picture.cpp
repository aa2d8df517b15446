#include "emulator/debug/story/report/digit_picture.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "emulator/debug/story/report/strokes.h"
#include "emulator/real/real.h"

namespace wordtime::story {
namespace {

constexpr std::size_t most_whole_places = 7;
constexpr std::size_t fewest_places = 12;
constexpr int longest_estimate = 32;

/// A number as it is written in the picture.
struct DigitLine {
    std::size_t row = 0;
    std::string text;
    double correct = 0;

    [[nodiscard]] std::size_t point() const { return std::min(text.find('.'), text.size()); }
    /// Whether it can stand with its point under the others'.
    [[nodiscard]] bool lines_up() const { return text.find('e') == std::string::npos && point() <= most_whole_places; }
};

/// How many characters are right: those that the target has too, or those of 1.9999 on its way to 2.
std::size_t settled_length(const DigitLine& line, const DigitLine& target) {
    const std::string& text = line.text;
    const std::size_t first_digit = std::min(text.find_first_of("123456789"), text.size());
    std::size_t length = 0;
    if (line.point() == target.point()) {
        length = static_cast<std::size_t>(
            std::mismatch(text.begin(), text.end(), target.text.begin(), target.text.end()).first - text.begin());
    }
    std::size_t counted = first_digit;
    for (int digits = 1; counted < text.size() && digits <= line.correct - 0.5; ++counted) {
        digits += text[counted] == '.' ? 0 : 1;
    }
    length = std::max(length, counted);
    return length > first_digit ? length : 0;
}

/// At most `room` of them: the latest while the method runs, and an even choice once it is done.
std::vector<DigitLine> lines_in_view(const std::vector<DigitLine>& all, std::size_t shown, bool done,
                                     std::size_t room) {
    const auto end = std::find_if(all.begin(), all.end(), [shown](const DigitLine& line) { return line.row >= shown; });
    const auto count = static_cast<std::size_t>(end - all.begin());
    if (count <= room || !done || room < 2) {
        return {end - static_cast<std::ptrdiff_t>(std::min(count, room)), end};
    }
    std::vector<DigitLine> chosen;
    for (std::size_t line = 0; line < room; ++line) {
        chosen.push_back(all[line * (count - 1) / (room - 1)]);
    }
    return chosen;
}

}  // namespace

void draw_digits(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour) {
    const double decade = std::floor(std::log10(std::abs(to_double(table.target))));
    const long shift = std::isfinite(decade) && (decade < -3 || decade > 4) ? std::lround(decade) : 0;
    const auto written = [shift](const std::string& value) {
        return Real::parse(value, 10).apply(mpfr_div, Real(10).apply(mpfr_pow, Real(shift))).decimal(longest_estimate);
    };
    const DigitLine target{.text = written(table.target.value_or("0"))};
    std::vector<DigitLine> all;
    std::size_t whole = target.point();
    std::size_t decimals = std::min(target.text.size() - whole, fewest_places);
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const Row& row = table.rows[index];
        if (const Value value = table.cell(row, table.roles.estimate)) {
            const DigitLine& line = all.emplace_back(DigitLine{index, written(*value), row.correct_digits.value_or(0)});
            whole = line.lines_up() ? std::max(whole, line.point()) : whole;
            decimals = line.lines_up() ? std::max(decimals, line.text.size() - line.point()) : decimals;
        }
    }

    const double unit = canvas.unit();
    const Frame inside =
        below_heading(canvas, frame, table.title,
                      table.roles.estimate + (shift != 0 ? fmt::format(", in units of 1e{}", shift) : ""));
    const double left = inside.min.x + canvas.width_of("target") + 0.8 * unit;
    const double pitch =
        std::clamp((inside.max.x - left) / static_cast<double>(whole + decimals), 0.62 * unit, 1.5 * unit);
    const auto room = static_cast<std::size_t>(std::max(2.0, inside.height() / (1.15 * unit))) - 1;
    const double spacing = std::min(inside.height() / static_cast<double>(std::min(room, all.size()) + 1), 2 * unit);

    const auto draw_line = [&](const DigitLine& line, const std::string& name, double y, std::size_t settled,
                               Ink rest) {
        canvas.text({left - 0.8 * unit, y}, Anchor::end, name, label_pen);
        if (!line.lines_up()) {
            canvas.text({left, y}, Anchor::start, fitted(canvas, line.text, inside.max.x - left), rest);
            return;
        }
        const double start = left + static_cast<double>(whole - line.point()) * pitch;
        const auto fit = static_cast<std::size_t>(std::max(0.0, (inside.max.x - start) / pitch + 0.01));
        if (settled > 0) {
            fill(canvas,
                 {{start, y - 0.46 * spacing},
                  {start + static_cast<double>(std::min(settled, fit)) * pitch, y + 0.46 * spacing}},
                 coloured(colour, line.row + 1 == shown ? 0.3 : 0.14));
        }
        for (std::size_t place = 0; place < std::min(line.text.size(), fit); ++place) {
            canvas.text({start + (static_cast<double>(place) + 0.5) * pitch, y}, Anchor::middle,
                        line.text.substr(place, 1), place < settled ? Ink{Ink::Use::series, colour, 1, true} : rest);
        }
    };
    double y = inside.min.y + spacing / 2;
    draw_line(target, "target", y, 0, title_pen);
    for (const DigitLine& line : lines_in_view(all, shown, shown == table.rows.size(), room)) {
        y += spacing;
        draw_line(line, std::to_string(line.row + 1), y, settled_length(line, target), label_pen);
    }
}

}  // namespace wordtime::story
