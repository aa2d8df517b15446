// The cycles of the current or last function, by routine.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/debugger/row_list.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

struct Column {
    const char* title;
    const char* help;
};

constexpr std::array<Column, 5> profile_columns = {{
    {"Calls", "How often it was entered, by a call or a jump"},
    {"Inclusive", "Its cycles with those of the subroutines that it called"},
    {"Exclusive", "The cycles of its own words. They add up to the function's count."},
    {"Share", "Its exclusive cycles, as a share of the function's"},
    {"Linkage", "Those of its exclusive cycles that go to words added by the linker"},
}};

float name_width() { return em(13.5F); }
float column_width() { return em(4.3F); }

class ProfileTable : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        const debug::KeyProfile* const key = context().profile();
        if (key == nullptr) {
            placeholder("Press a key on the calculator to see which routines its cycles go to.");
            return;
        }
        draw_heading(*key);
        const std::vector<debug::RoutineCost>& routines = key->profile.routines;
        const RowList::Events events =
            list_.draw(context(), static_cast<int>(routines.size()), [&](int first, int end, Box box) {
                for (int row = first; row < end; ++row, box = box.moved(0, box.height())) {
                    draw_routine(static_cast<std::size_t>(row), key->profile, box);
                }
            });
        if (events.clicked || events.entered) {
            reveal(routines[static_cast<std::size_t>(list_.cursor())]);
        }
    }

private:
    void reveal(const debug::RoutineCost& routine) const {
        for (const Label& label : debugger().program().source.labels) {
            if (label.name == routine.name) {
                context().reveal({.line = label.line, .address = label.address});
                return;
            }
        }
        context().reveal(routine.entry);
    }

    static void draw_heading(const debug::KeyProfile& key) {
        Box box = RowList::heading();
        const std::string title = fmt::format("{}: {} cycles", key.name, format_count(key.profile.cycles));
        put(box.cut_left(name_width()), Font::bold, colour::text, title);
        probe::fact("debug.profile", title);
        for (const Column& column : profile_columns) {
            const Box cell = box.cut_left(column_width());
            put(cell, Font::small, colour::dim, column.title, 1);
            if (pointer_in(cell)) {
                hint(column.help);
            }
        }
        put(box.inset(em(), 0), Font::small, colour::red, key.problem);
    }

    static void draw_routine(std::size_t index, const debug::Profile& profile, Box box) {
        const debug::RoutineCost& cost = profile.routines[index];
        probe::area("debug.routine." + cost.name, box.min(), box.max());
        Box name = box.cut_left(name_width());
        fill(name.cut_left(em(1.1F)).inset(em(0.25F), em(0.33F)), routine_colour(index), em(0.1F));
        put_or_hint(name, Font::mono, colour::text, cost.name);
        const auto exclusive = static_cast<float>(cost.exclusive);
        const std::array<std::string, profile_columns.size()> figures = {
            format_count(cost.calls), format_count(cost.inclusive), format_count(cost.exclusive),
            fmt::format("{:.1f}%", 100 * exclusive / static_cast<float>(profile.cycles)), format_count(cost.linkage)};
        for (const std::string& figure : figures) {
            put(box.cut_left(column_width()), Font::text, figure == "0" ? colour::faint : colour::text, figure, 1);
        }
        probe::fact("debug.profile." + cost.name, fmt::format("{}", fmt::join(figures, " ")));
        if (Box bar = box.inset(em(), em(0.35F)); bar.width() > em()) {
            const float share = exclusive / static_cast<float>(profile.routines.front().exclusive);
            fill(bar.cut_left(std::max(hairline(), bar.width() * share)), colour::faded(routine_colour(index), 0.7F));
        }
    }

    RowList list_;
};

}  // namespace

void add_profile(const SharedContext& context) { install<ProfileTable>(context, "Profile", Place::bottom); }

}  // namespace wordtime::debug_ui
