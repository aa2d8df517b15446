// The words of the current or last key, each with what it changed.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "emulator/machine/input_error.h"
#include "emulator/text/quantities.h"
#include "frontend/console/word_trace_file.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/debugger/row_list.h"
#include "frontend/gui/debugger/syntax.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/choices.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

/// Beyond this, ImGui's scroll position is no longer exact. A saved trace has no limit.
constexpr Cycles most_rows = 100'000;

/// The new value, with the digits that differ from the old one lit.
void draw_change(const debug::Change& change, Box& box, float opacity) {
    const auto write = [&](std::string_view text, ImU32 ink) {
        put(box.cut_left(text_width(Font::mono, text)), Font::mono, colour::faded(ink, opacity), text);
    };
    write(change.part + "=", colour::dim);
    const bool comparable = change.from.size() == change.to.size() && change.to.size() == register_digits;
    for (std::size_t index = 0; index < change.to.size(); ++index) {
        write(std::string_view(change.to).substr(index, 1),
              comparable && change.from[index] == change.to[index] ? colour::faint : changed_colour);
    }
    box.cut_left(em(0.8F));
}

class TraceList : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        debug::CycleSpan shown = span();
        const Cycles now = debugger().cycle();
        if (shown.end - shown.first > most_rows) {
            shown.first = std::max(shown.first, std::min(now, shown.end) / (most_rows / 2) * (most_rows / 2));
            shown.first -= std::min(shown.first - span().first, most_rows / 2);
            shown.end = std::min(shown.end, shown.first + most_rows);
        }
        const auto count = static_cast<int>(shown.end - shown.first);
        draw_heading();
        // The cursor's row is the word that ran last.
        list_.set_cursor(std::max(0, static_cast<int>(std::clamp(now, shown.first, shown.end) - shown.first) - 1));
        const RowList::Events events = list_.draw(context(), count, [&](int first, int end, Box box) {
            debug::trace(debugger().history(), shown.first + static_cast<Cycles>(first),
                         shown.first + static_cast<Cycles>(end), [&](const debug::TraceEntry& entry) {
                             draw_entry(entry, box);
                             box = box.moved(0, box.height());
                         });
        });
        if (events.clicked || events.moved) {
            context().attempt([&] { debugger().seek(shown.first + static_cast<Cycles>(list_.cursor()) + 1); });
        }
    }

    void ask_file() {
        const std::optional<debug::KeyPress>& key = debugger().history().now().key;
        std::error_code ignored;
        const std::filesystem::path path =
            std::filesystem::current_path(ignored) / fmt::format("trace-{}.txt", key ? key->name() : "power-on");
        warned_of_.clear();
        context().ask({"Save the trace as", "A text file, with a line for each cycle", path.string(),
                       [this](const std::string& line, const debug::Match*) { save(expand_home(line)); }});
    }

private:
    /// The key so far, with what was stepped after it and what has been gone back over.
    [[nodiscard]] debug::CycleSpan span() const {
        debug::CycleSpan span = debug::key_so_far(debugger().history());
        if (const debug::KeyProfile* const key = context().profile(); key != nullptr && key->first == span.first) {
            span.end = std::min(debugger().history().latest(), key->first + key->profile.cycles);
        }
        span.end = context().idling() ? span.end : std::max(span.end, debugger().cycle());
        return span;
    }

    void save(const std::string& path) {
        if (std::error_code ignored;
            std::filesystem::is_regular_file(path, ignored) && std::exchange(warned_of_, path) != path) {
            throw InputError("That file exists. Press Enter again to replace it.");
        }
        context().bench().notify(Tone::note, console::save_trace(debugger().history(), span(), path));
    }

    void draw_heading() {
        // In a narrow window the changes matter more than the place.
        const float width = ImGui::GetContentRegionAvail().x;
        place_width_ = width > em(56) ? em(14) : 0;
        instruction_width_ = std::min(em(21), std::round(width * 0.36F));
        Box box = reserve({ImGui::GetContentRegionAvail().x - em(4.5F), em(1.35F)});
        put(box.cut_left(em(4.5F)).inset(em(0.4F), 0), Font::small, colour::dim, "Cycle", 1);
        put(box.cut_left(place_width_).inset(em(0.4F), 0), Font::small, colour::dim, "Place");
        put(box.cut_left(instruction_width_), Font::small, colour::dim, "Instruction");
        put(box, Font::small, colour::dim, "Changed");
        ImGui::SameLine();
        if (small_button("Save…", "debug.save_trace", "Save this trace as text", "Ctrl+S")) {
            ask_file();
        }
    }

    void draw_entry(const debug::TraceEntry& entry, Box box) const {
        const bool undone = entry.cycle >= debugger().cycle();
        const float opacity = undone ? 0.4F : 1;
        if (entry.cycle + 1 == debugger().cycle()) {
            fill(box, colour::faded(changed_colour, 0.1F), em(0.2F));
            probe::fact("debug.trace.last", debug::format_trace_entry(entry, code()));
        }
        probe::area(fmt::format("debug.trace.{}", entry.cycle), box.min(), box.max());
        put(box.cut_left(em(4.5F)).inset(em(0.4F), 0), Font::small, colour::faint, format_count(entry.cycle), 1);
        put(box.cut_left(place_width_).inset(em(0.4F), 0), Font::small, colour::faded(colour::dim, opacity),
            code().name(entry.address));
        const Box instruction = box.cut_left(instruction_width_);
        for (const SetWord& word : typeset(code().disassembly(entry.address), FLT_MAX)) {
            put({instruction.left + word.x, instruction.top, instruction.right - em(0.4F), instruction.bottom},
                word.face, colour::faded(word.ink, opacity), word.text);
        }
        for (const debug::Change& change : entry.changes) {
            draw_change(change, box, opacity);
        }
    }

    RowList list_;
    float place_width_ = 0;
    float instruction_width_ = 0;
    std::string warned_of_;
};

}  // namespace

void add_trace(const SharedContext& context) {
    TraceList& list = install<TraceList>(context, "Trace", Place::bottom);
    context->bench().add_command({"Save the trace", "Ctrl+S", [&list] { list.ask_file(); }});
}

}  // namespace wordtime::debug_ui
