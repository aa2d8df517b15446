// What the breakpoints have logged, under the words that relied on inferred behaviour.
#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "emulator/machine/inferred.h"
#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/debugger/row_list.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

class LogList : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    [[nodiscard]] bool offered() const override {
        const std::vector<debug::Breakpoint>& points = debugger().breakpoints().all();
        return rows() != 0 || std::any_of(points.begin(), points.end(),
                                          [](const debug::Breakpoint& point) { return !point.logged.empty(); });
    }

    void draw() override {
        probe::fact("debug.log", std::to_string(debugger().log().size()));
        if (rows() == 0) {
            placeholder("Nothing has been logged yet.");
            return;
        }
        if (small_button("Clear", "debug.clear_log", "Forget what has been logged", "")) {
            context().attempt([this] { debugger().clear_log(); });
            return;
        }
        ImGui::SameLine(0, em());
        put(reserve({ImGui::GetContentRegionAvail().x, em(1.35F)}), Font::small, colour::dim,
            "Click a line to go there.");
        if (const int last = rows() - 1; std::exchange(last_row_, last) != last) {
            list_.set_cursor(last);
        }
        const RowList::Events events = list_.draw(context(), rows(), [this](int first, int end, Box box) {
            for (int row = first; row < end; ++row, box = box.moved(0, box.height())) {
                probe::area(fmt::format("debug.log.{}", row), box.min(), box.max());
                row < warnings() ? draw_warning(warning_at(row), box) : draw_entry(entry_at(row), box);
            }
        });
        if (events.clicked || events.entered) {
            const int row = list_.cursor();
            context().attempt([&] {
                if (row < warnings()) {
                    context().reveal(warning_at(row).first);
                } else {
                    debugger().seek(entry_at(row).cycle);
                }
            });
        }
    }

private:
    using Warning = std::pair<const Address, Inferred>;

    [[nodiscard]] int warnings() const { return static_cast<int>(debugger().inferred_words().size()); }
    [[nodiscard]] int rows() const { return warnings() + static_cast<int>(debugger().log().size()); }
    [[nodiscard]] const Warning& warning_at(int row) const {
        return *std::next(debugger().inferred_words().begin(), row);
    }
    [[nodiscard]] const debug::LogEntry& entry_at(int row) const {
        return debugger().log().at(static_cast<std::size_t>(row - warnings()));
    }

    void draw_warning(const Warning& warning, const Box& box) const {
        put_or_hint(
            box, Font::text, colour::red,
            fmt::format("{} relies on inferred behaviour: {}", code().name(warning.first), describe(warning.second)));
    }

    void draw_entry(const debug::LogEntry& entry, Box box) const {
        put(box.cut_left(em(4.5F)).inset(em(0.4F), 0), Font::small, colour::faint, format_count(entry.cycle), 1);
        put(box.cut_left(em(1.5F)), Font::small, colour::blue, std::to_string(entry.breakpoint));
        put_or_hint(box, Font::mono, entry.cycle > debugger().cycle() ? colour::faint : colour::text, entry.text());
        probe::fact(fmt::format("debug.logged.{}", entry.cycle), entry.text());
    }

    RowList list_;
    int last_row_ = -1;
};

}  // namespace

void add_log(const SharedContext& context) { install<LogList>(context, "Log", Place::bottom); }

}  // namespace wordtime::debug_ui
