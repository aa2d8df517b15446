// Where the machine stands, and the current function from its start to its end, to drag through.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

constexpr std::size_t call_levels = 3;

/// For each depth of call, its routines in order. A caller's bar goes on above those that it calls.
using Bars = std::array<std::vector<debug::Stretch>, call_levels>;

Bars bars_of(const debug::KeyProfile& key) {
    Bars bars;
    for (const debug::Stretch& stretch : key.stretches) {
        const std::size_t depth = std::min(static_cast<std::size_t>(stretch.depth), call_levels - 1);
        for (std::size_t level = 0; level <= depth; ++level) {
            std::vector<debug::Stretch>& row = bars.at(level);
            if (!row.empty() && row.back().end == stretch.first &&
                (level < depth || row.back().routine == stretch.routine)) {
                row.back().end = stretch.end;
            } else if (level == depth) {
                row.push_back(stretch);
            }
        }
    }
    return bars;
}

class Timeline : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        const float width = ImGui::GetContentRegionAvail().x;
        const debug::KeyProfile* const key = context().profile();
        draw_status(reserve({width, em(1.1F)}), key);
        Box strip = reserve({width, em(0.95F) * call_levels + em(1.3F)});
        if (key == nullptr) {
            fill(strip, colour::well, em(0.25F));
            put(strip, Font::text, colour::dim, "The next key that you press is laid out here, cycle by cycle.", 0.5F);
            return;
        }
        study(*key);
        Box names = strip.cut_left(em(2.4F));
        put(names.cut_top(em(0.95F)), Font::small, colour::faint, "code");
        put(names.cut_top(em(0.95F)), Font::small, colour::faint, bars_[1].empty() ? "" : "calls");
        put(names.cut_bottom(em(1.3F)), Font::small, colour::faint, "P");
        strip_ = strip;
        probe::area("debug.timeline", strip.min(), strip.max());

        fill(strip, colour::well);
        for (const std::vector<debug::Stretch>& row : bars_) {
            draw_bars(strip.cut_top(row.empty() ? 0 : em(0.95F)), row, *key);
        }
        draw_pointer(strip.inset(0, em(0.1F)));
        draw_present();
        take_pointer(*key);
        if (context().has_keys()) {
            take_keys(*key);
        }
    }

private:
    void study(const debug::KeyProfile& key) {
        if (std::exchange(studied_, context().profile_serial()) == studied_) {
            return;
        }
        span_ = {key.first, key.first + key.profile.cycles};
        bars_ = bars_of(key);
        pointers_.clear();
        const debug::History& history = debugger().history();
        for (debug::Moment moment = history.at(key.first); moment.cycle() < span_.end; history.advance(moment)) {
            if (moment.cycle() >= span_.first) {
                pointers_.push_back(moment.cpu().p);
            }
        }
    }

    [[nodiscard]] float x_of(Cycles cycle) const {
        const double share = static_cast<double>(std::clamp(cycle, span_.first, span_.end) - span_.first) /
                             static_cast<double>(span_.end - span_.first);
        return strip_.left + std::round(strip_.width() * static_cast<float>(share));
    }

    [[nodiscard]] Cycles cycle_at(float x) const {
        const double share = std::clamp((x - strip_.left) / strip_.width(), 0.0F, 1.0F);
        return span_.first + static_cast<Cycles>(std::llround(share * static_cast<double>(span_.end - span_.first)));
    }

    [[nodiscard]] std::string state() const {
        if (!debugger().running()) {
            return debugger().stop().message.empty() ? "Paused" : debugger().stop().message;
        }
        return debugger().awaits_key()    ? "Will stop at the next key"
               : context().runs_program() ? "Running a program"
               : debugger().ready()       ? "Waiting for a key"
                                          : "Running";
    }

    void draw_status(Box row, const debug::KeyProfile* key) const {
        const Debugger& machine = debugger();
        const auto figure = [&row](const std::string& name, const std::string& value) {
            put(row.cut_right(text_width(Font::text, value)), Font::text, colour::text, value);
            put(row.cut_right(text_width(Font::small, name) + em(0.4F)), Font::small, colour::dim, name);
            row.cut_right(em(1.2F));
        };
        // A row of the story needs the room.
        const bool brief = !machine.running() && machine.stop().reason == debug::Stop::Reason::row;
        if (!context().idling()) {
            figure("cycle", format_count(machine.cycle()));
        }
        if (!machine.running() && !brief) {
            figure("since last stop", fmt::format("{:+}", machine.cycles_since_stop()));
        }
        if (key != nullptr && !brief) {
            const Cycles done = std::clamp(machine.cycle(), key->first, key->first + key->profile.cycles) - key->first;
            figure(key->name, fmt::format("{} of {}", format_count(done), format_count(key->profile.cycles)));
            probe::fact("debug.function", fmt::format("{} {} of {}", key->name, done, key->profile.cycles));
        }
        const std::string waiting =
            fmt::format("{}", fmt::join(debug::name_keys(machine.waiting_keys(), machine.program().description), " "));
        if (!waiting.empty() && !machine.running()) {
            constexpr std::size_t longest = 24;
            figure("keys waiting", waiting.size() > longest ? waiting.substr(0, longest) + "…" : waiting);
        }
        const bool faulty = !machine.running() && machine.stop().reason == debug::Stop::Reason::fault;
        if (!machine.inferred_words().empty()) {
            const Box flag = row.cut_right(text_width(Font::text, "inferred behaviour") + em(1.2F));
            put(flag, Font::text, colour::red, "inferred behaviour");
            probe::area("debug.inferred", flag.min(), flag.max());
            if (pointer_in(flag)) {
                hint("This ROM has relied on behaviour that no hardware has confirmed. Click to see where.");
            }
            if (pointer_in(flag) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
                context().attempt([this] { context().bench().show_panel("Log"); });
            }
        }
        put_or_hint(row, brief ? Font::text : Font::bold,
                    faulty              ? colour::red
                    : machine.running() ? colour::green
                                        : colour::gold,
                    state());
        probe::fact("debug.state", state());
        probe::fact("debug.cycle", std::to_string(machine.cycle()));
        probe::fact("debug.since_stop", std::to_string(machine.cycles_since_stop()));
        probe::fact("debug.waiting", waiting);
    }

    void draw_bars(const Box& row, const std::vector<debug::Stretch>& bars, const debug::KeyProfile& key) const {
        for (const debug::Stretch& stretch : bars) {
            Box bar{x_of(stretch.first), row.top, x_of(stretch.end), row.bottom - hairline()};
            if (bar.width() == 0) {
                continue;
            }
            bar.right -= bar.width() > 2 * hairline() ? hairline() : 0;
            fill(bar, colour::mixed(colour::well, routine_colour(stretch.routine), 0.42F));
            if (bar.width() > em(2)) {
                put(bar.inset(em(0.25F), 0), Font::small, colour::text, key.profile.routines[stretch.routine].name);
            }
        }
    }

    /// Digit-by-digit methods show as staircases.
    void draw_pointer(const Box& lane) const {
        const auto columns = static_cast<std::size_t>(lane.width());
        const auto level = [&](std::size_t column) { return pointers_[column * pointers_.size() / columns]; };
        for (std::size_t start = 0, end = 0; start < columns; start = end) {
            while (end < columns && level(end) == level(start)) {
                ++end;
            }
            const float height = std::round(lane.height() * static_cast<float>(level(start) + 1) / 16);
            fill({lane.left + static_cast<float>(start), lane.bottom - height, lane.left + static_cast<float>(end),
                  lane.bottom},
                 colour::mixed(colour::well, colour::dim, 0.45F));
        }
    }

    void draw_present() const {
        const float x = x_of(debugger().cycle());
        fill({x, strip_.top, strip_.right, strip_.bottom}, colour::faded(colour::well, 0.45F));
        fill({x - hairline(), strip_.top - em(0.2F), x + hairline(), strip_.bottom + em(0.2F)}, colour::text);
        ImGui::GetWindowDrawList()->AddCircleFilled({x, strip_.bottom}, em(0.3F), colour::text);
    }

    void go_to(Cycles cycle) const {
        if (cycle != debugger().cycle() || debugger().running()) {
            context().attempt([&] { debugger().seek(cycle); });
        }
    }

    void take_pointer(const debug::KeyProfile& key) {
        const bool hovered = pointer_in(strip_.inset(-em(0.3F)));
        dragging_ = ImGui::IsMouseDown(ImGuiMouseButton_Left) &&
                    (dragging_ || (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)));
        const Cycles cycle = cycle_at(ImGui::GetMousePos().x);
        if (dragging_ && ImGui::IsMousePosValid()) {
            go_to(cycle);
        } else if (hovered) {
            const auto is_over = [cycle](const debug::Stretch& stretch) { return stretch.end <= cycle; };
            const auto stretch = std::partition_point(key.stretches.begin(), key.stretches.end(), is_over);
            hint(fmt::format("{}, cycle {} of {}. Click or drag to go there.",
                             stretch == key.stretches.end() ? key.name : key.profile.routines[stretch->routine].name,
                             format_count(cycle - key.first), format_count(key.profile.cycles)));
        }
    }

    void take_keys(const debug::KeyProfile& key) const {
        const Cycles now = std::clamp(debugger().cycle(), span_.first, span_.end);
        const auto is_earlier = [now](const debug::Stretch& stretch) { return stretch.first < now; };
        const auto later = std::partition_point(key.stretches.begin(), key.stretches.end(), is_earlier);
        if (const int cycles = columns_moved() * (ImGui::GetIO().KeyShift ? 10 : 1); cycles != 0) {
            go_to(std::clamp(now + static_cast<Cycles>(std::max(cycles, -static_cast<int>(now - span_.first))),
                             span_.first, span_.end));
        } else if (const int routines = rows_moved(1); routines < 0) {
            go_to(later == key.stretches.begin() ? span_.first : std::prev(later)->first);
        } else if (routines > 0) {
            go_to(later == key.stretches.end() ? span_.end : later->first == now ? later->end : later->first);
        } else if (key_pressed(ImGuiKey_Home) || key_pressed(ImGuiKey_End)) {
            go_to(key_pressed(ImGuiKey_Home) ? span_.first : span_.end);
        }
    }

    int studied_ = -1;
    debug::CycleSpan span_;
    Bars bars_;
    std::vector<std::uint8_t> pointers_;  ///< P in each cycle
    Box strip_;
    bool dragging_ = false;
};

}  // namespace

void add_timeline(const SharedContext& context) {
    install<Timeline>(context, "Timeline", Place::timeline);
    Workbench& bench = context->bench();
    bench.add_command({"Move along the timeline", "Ctrl+T", [&bench] { bench.show_panel("Timeline", true); }});
    bench.add_command({"Forget the waiting keys", "", [context] { context->debugger().drop_waiting_keys(); }});
}

}  // namespace wordtime::debug_ui
