#include "emulator/debug/story/report/progress.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/debug/story/report/strokes.h"

namespace wordtime::story {
namespace {

constexpr double band_height = 1.5;
constexpr double tick_height = 0.5;
constexpr int deepest_band = 2;

int bands_in(const Story& story) {
    int depth = 0;
    for (const Phase& phase : story.phases) {
        depth = std::max(depth, phase.depth);
    }
    return std::min(depth, deepest_band) + 1;
}

/// Room for the best of the finite figures. An estimate that is exact stands at the top.
double most_digits_in(std::span<const Strand> strands) {
    double most = Number::digits + 1;
    for (const Strand& strand : strands) {
        for (const Table& table : strand.told->story.tables) {
            for (const Row& row : table.rows) {
                most = std::isfinite(row.correct_digits.value_or(0)) ? std::max(most, row.correct_digits.value_or(0))
                                                                     : most;
            }
        }
    }
    return std::min(std::ceil(most), 40.0);
}

void draw_estimate(Canvas& canvas, const Chart& chart, const PlotArea& area, const Table& table, Cycles now,
                   std::size_t colour) {
    std::vector<Spot> all;
    std::vector<Spot> past;
    for (const Row& row : table.rows) {
        if (row.correct_digits) {
            all.push_back(area.place(chart, static_cast<double>(row.cycle), *row.correct_digits));
            if (row.cycle <= now) {
                past.push_back(all.back());
            }
        }
    }
    if (past.size() < all.size() && all.size() > 1) {
        canvas.line(all, canvas.unit() / 10, coloured(colour, 0.25));
    }
    if (past.size() > 1) {
        std::vector<Spot> ground = past;
        for (Spot& under : ground) {
            under.y = area.max.y;
        }
        canvas.band(past, ground, coloured(colour, 0.12));
        canvas.line(past, canvas.unit() / 8, coloured(colour));
    }
    canvas.dots(past, canvas.unit() * (all.size() > 40 ? 0.1 : 0.16), coloured(colour));
    if (!past.empty() && past.size() < all.size()) {
        current_spot(canvas, past.back(), colour);
    }
}

}  // namespace

Strand::Strand(const KeyStory& key, std::optional<std::size_t> one_colour)
    : told(&key), colour(one_colour), phase_colours(key.story.phases.size()) {
    const std::span<const Table> tables = key.method_tables();
    if (tables.empty()) {
        return;
    }
    std::size_t next = 0;
    const auto give_colour = [&](const Table& table) {
        if (!phase_colours[table.phase]) {
            phase_colours[table.phase] = colour.value_or(next++);
        }
    };
    // The heart of the method has the first colour, and the other pictures have the next.
    give_colour(tables[key.main_table()]);
    for (const Table& table : tables) {
        if (table.picture != Picture::none) {
            give_colour(table);
        }
    }
    std::for_each(tables.begin(), tables.end(), give_colour);
}

std::size_t phase_at(const Story& story, Cycles now) {
    for (const Table& table : story.tables) {
        if (table.rows.back().cycle == now && story.phases[table.phase].end == now) {
            return table.phase;
        }
    }
    std::size_t found = 0;
    for (std::size_t index = 0; index < story.phases.size(); ++index) {
        const Phase& phase = story.phases[index];
        found = phase.first <= now && (now < phase.end || phase.depth == 0) ? index : found;
    }
    return found;
}

double timeline_height(const Story& story) { return bands_in(story) * band_height + tick_height; }

void draw_timeline(Canvas& canvas, const Strand& strand, Cycles span, Cycles now, Frame frame) {
    const double unit = canvas.unit();
    const Story& story = strand.told->story;
    const auto x_of = [&](Cycles cycle) {
        return std::lerp(frame.min.x, frame.max.x,
                         static_cast<double>(cycle) / static_cast<double>(span + (span == 0)));
    };
    const std::size_t current = phase_at(story, now);
    for (std::size_t index = 0; index < story.phases.size(); ++index) {
        const Phase& phase = story.phases[index];
        const double top = frame.min.y + phase.depth * band_height * unit;
        const Frame band{{x_of(phase.first), top}, {x_of(phase.end) - unit / 15, top + (band_height - 0.1) * unit}};
        if (phase.depth > deepest_band || band.width() <= 0) {
            continue;
        }
        const std::optional<std::size_t> colour = strand.phase_colours[index];
        const double opacity = index == current && now < strand.told->cycles ? 0.55 : phase.first <= now ? 0.36 : 0.16;
        fill(canvas, band, colour ? coloured(*colour, opacity) : Ink{Ink::Use::label, 0, 0.7 * opacity});
        canvas.text({band.min.x + 0.35 * unit, (band.min.y + band.max.y) / 2}, Anchor::start,
                    fitted(canvas, phase.title, (band.width() - 0.6 * unit) / 1.25), title_pen);
    }
    const double top = frame.min.y + bands_in(story) * band_height * unit;
    for (const Table& table : strand.told->method_tables()) {
        const std::size_t colour = strand.colour_of(table);
        for (const Row& row : table.rows) {
            stroke(canvas, {x_of(row.cycle), top}, {x_of(row.cycle), top + 0.8 * tick_height * unit},
                   coloured(colour, row.cycle <= now ? 1 : 0.35));
        }
    }
}

Frame draw_progress(Canvas& canvas, std::span<const Strand> strands, Cycles now, Frame frame) {
    Cycles span = 1;
    for (const Strand& strand : strands) {
        span = std::max(span, strand.told->cycles);
    }
    const Chart chart{.x = {"cycles", 0, static_cast<double>(span)},
                      .y = {"Correct digits", 0, most_digits_in(strands)},
                      .note = "of each estimate, and of the result",
                      .mark = Tick{Number::digits, "the display's ten"}};
    const PlotArea area = draw_chart(canvas, chart, frame.min, frame.max);
    for (const Strand& strand : strands) {
        const KeyStory& told = *strand.told;
        for (const Table& table : told.method_tables()) {
            draw_estimate(canvas, chart, area, table, now, strand.colour_of(table));
        }
        if (told.correct_digits) {
            const Spot end = area.place(chart, static_cast<double>(told.cycles), *told.correct_digits);
            Ink ink = strand.colour ? coloured(*strand.colour) : title_pen;
            ink.opacity = now >= told.cycles ? 1 : 0.3;
            const double size = 0.35 * canvas.unit();
            canvas.band(std::array{Spot{end.x - size, end.y}, Spot{end.x, end.y - size}, Spot{end.x + size, end.y}},
                        std::array{Spot{end.x - size, end.y}, Spot{end.x, end.y + size}, Spot{end.x + size, end.y}},
                        ink);
        }
    }
    if (now < span) {
        const double x = area.place(chart, static_cast<double>(now), 0).x;
        stroke(canvas, {x, area.min.y}, {x, area.max.y}, title_pen);
    }
    return {area.min, area.max};
}

}  // namespace wordtime::story
