#include "emulator/debug/story/report/story_svg.h"

#include <array>
#include <cmath>
#include <vector>

#include "emulator/debug/story/report/progress.h"
#include "emulator/debug/story/report/strokes.h"
#include "emulator/study/report/svg_canvas.h"

namespace wordtime::story {

std::string story_svg(const KeyStory& told) {
    constexpr double margin = 16;
    constexpr std::size_t most_pictures = 12;
    constexpr double left = margin / 2;
    constexpr double right = SvgCanvas::page_width - margin / 2;
    SvgCanvas canvas;
    const double unit = canvas.unit();
    const Strand strand(told);

    canvas.text({margin, margin + 0.6 * unit}, Anchor::start, fitted(canvas, told.headline(), 700), title_pen);
    canvas.text({margin, margin + 2 * unit}, Anchor::start,
                fitted(canvas, told.source() + "; " + told.cost(), right - margin), label_pen);
    double y = margin + 3.2 * unit;
    const double timeline_end = y + timeline_height(told.story) * unit;
    draw_timeline(canvas, strand, told.cycles, told.cycles,
                  {{margin, y}, {SvgCanvas::page_width - margin, timeline_end}});
    y = timeline_end + margin;

    // A picture with a magnifier takes the whole width, and the others stand in pairs.
    std::vector<const Table*> pictured;
    for (const Table& table : told.method_tables()) {
        if (table.picture != Picture::none && pictured.size() < most_pictures) {
            pictured.push_back(&table);
        }
    }
    pictured.push_back(nullptr);  // the correct digits
    const auto is_wide = [](const Table* table) {
        return table != nullptr && (table->picture == Picture::vector || table->picture == Picture::staircase);
    };
    for (std::size_t index = 0; index < pictured.size();) {
        const bool paired = !is_wide(pictured[index]) && index + 1 < pictured.size() && !is_wide(pictured[index + 1]);
        const double height = is_wide(pictured[index]) ? 400 : paired ? 300 : 220;
        const double width = (right - left) / (paired ? 2 : 1);
        for (int column = 0; column < (paired ? 2 : 1); ++column) {
            const Frame frame{{left + column * width, y}, {left + (column + 1) * width, y + height}};
            if (const Table* const table = pictured[index++]) {
                draw_picture(canvas, *table, told.cycles, frame, strand.colour_of(*table));
            } else {
                draw_progress(canvas, std::array{strand}, told.cycles, frame);
            }
        }
        y += height + margin;
    }
    return canvas.document(told.headline(), std::ceil(y));
}

}  // namespace wordtime::story
