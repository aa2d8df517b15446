// The list of breakpoints and watchpoints.
#include <fmt/format.h>

#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/debugger/row_list.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

using debug::Breakpoint;

class BreakpointList : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        draw_buttons();
        const std::vector<Breakpoint>& points = debugger().breakpoints().all();
        probe::fact("debug.breakpoints", std::to_string(points.size()));
        if (points.empty()) {
            placeholder(
                "Click in the margin of the source for a breakpoint. Click a register and press W to watch it.");
            return;
        }
        action_ = nullptr;
        const RowList::Events events =
            list_.draw(context(), static_cast<int>(points.size()), [&](int first, int end, Box box) {
                for (int row = first; row < end; ++row, box = box.moved(0, box.height())) {
                    draw_point(points[static_cast<std::size_t>(row)], box);
                }
            });
        if (context().has_keys()) {
            // As a key, Space would seem to repeat in the frame after a slow one, and switch back.
            const bool space_typed = ImGui::GetIO().InputQueueCharacters.contains(' ');
            action_ = key_pressed(ImGuiKey_Delete) ? &BreakpointList::remove
                      : space_typed                ? &BreakpointList::switch_over
                      : events.entered             ? &BreakpointList::ask_condition
                                                   : action_;
        }
        const Breakpoint& point = points[static_cast<std::size_t>(list_.cursor())];
        if (action_ != nullptr) {
            context().attempt([&] { (this->*action_)(point); });
        } else if ((events.clicked || events.moved) && !point.addresses.empty()) {
            const Address address = point.addresses.front();
            context().reveal(
                {.line = point.line ? point.line : debug::line_beginning_at(address, code()), .address = address});
        }
    }

    void ask_breakpoint() const {
        ask_new(Breakpoint::Kind::code, "Break at",
                "A label, a function, a line such as root.asm:40 or an octal address, with a condition if you like:\n"
                "sqrt_key.try if p == 4 && a[x] == 0\nTo log values and go on: sqrt_key.try log p, a");
    }

    void ask_watchpoint() const {
        ask_new(Breakpoint::Kind::watch, "Stop when this changes",
                "A register, a field, a status bit or a data register, with a condition if you like:\n"
                "c      a[x]      s4      data[10]      c[m] if p < 5");
    }

private:
    using Action = void (BreakpointList::*)(const Breakpoint&) const;

    void ask_new(Breakpoint::Kind kind, const char* title, const char* advice) const {
        context().ask({title, advice, "", [this, kind](const std::string& line, const debug::Match*) {
                           debugger().breakpoints().add(kind, line, code());
                           context().bench().show_panel("Breakpoints");
                       }});
    }

    void ask_condition(const Breakpoint& point) const {
        context().ask({"Condition for " + point.text(), "For example: p == 5 && a[x] == 0. Leave it empty for none.",
                       point.condition, [this, id = point.id](const std::string& line, const debug::Match*) {
                           debugger().breakpoints().set_condition(id, line, code());
                       }});
    }

    void switch_over(const Breakpoint& point) const { debugger().breakpoints().enable(point.id, !point.enabled); }
    void remove(const Breakpoint& point) const { debugger().breakpoints().remove(point.id); }

    void draw_buttons() const {
        if (small_button("+ Breakpoint", "debug.add_breakpoint", "Stop before a line runs", "Ctrl+B")) {
            ask_breakpoint();
        }
        ImGui::SameLine();
        if (small_button("+ Watchpoint", "debug.add_watchpoint", "Stop when a register or a bit changes",
                         "Ctrl+Shift+B")) {
            ask_watchpoint();
        }
        ImGui::SameLine();
        if (small_button("Remove all", "debug.remove_all", "Remove every breakpoint and watchpoint", "")) {
            debugger().breakpoints().clear();
        }
        if (context().bench().has_keyboard()) {
            ImGui::SameLine(0, em());
            put(reserve({ImGui::GetContentRegionAvail().x, em(1.35F)}), Font::small, colour::dim,
                "Space: on or off      Enter: condition      Delete: remove");
        }
    }

    void draw_link(const Box& box, ImU32 ink, const char* text, const std::string& name, Action action) {
        put(box, Font::small, pointer_in(box) ? colour::gold : ink, text, 0.5F);
        probe::area(name, box.min(), box.max());
        if (pointer_in(box) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
            action_ = action;
        }
    }

    void draw_point(const Breakpoint& point, Box box) {
        const std::string name = fmt::format("debug.breakpoint.{}", point.id);
        if (!debugger().running() && debugger().stop().breakpoint == point.id) {
            fill(box, colour::faded(colour::gold, 0.14F), em(0.2F));
        }
        draw_link(box.cut_left(em(1.4F)), point.logged.empty() ? colour::red : colour::blue, point.enabled ? "●" : "○",
                  name + ".switch", &BreakpointList::switch_over);
        draw_link(box.cut_right(em(4)), colour::dim, "remove", name + ".remove", &BreakpointList::remove);
        draw_link(box.cut_right(em(5)), colour::dim, "condition…", name + ".condition", &BreakpointList::ask_condition);
        put(box.cut_right(em(5)).inset(em(0.5F), 0), Font::small, colour::dim, "hits: " + format_count(point.hits), 1);
        put(box.cut_left(em(3.8F)), Font::small, colour::dim,
            fmt::format("{}  {}", point.id,
                        !point.logged.empty()                   ? "log"
                        : point.kind == Breakpoint::Kind::watch ? "watch"
                                                                : "break"));
        const std::string text = point.text();
        put_or_hint(box.cut_left(std::min(box.width(), text_width(Font::mono, text) + em(1.5F))), Font::mono,
                    point.enabled ? colour::text : colour::faint, text);
        if (!point.problem.empty()) {
            put_or_hint(box, Font::small, colour::red, point.problem);
        } else if (point.part) {
            put(box, Font::small, colour::dim, "now " + point.part->text(debugger().cpu()));
        } else if (!point.addresses.empty()) {
            put(box, Font::small, colour::dim,
                fmt::format("@{:04o}:  {}", point.addresses.front(), code().disassembly(point.addresses.front())));
        }
        probe::fact(name, fmt::format("{} {} {}", text, point.enabled ? "on" : "off", point.hits));
    }

    RowList list_;
    Action action_ = nullptr;  ///< done after the list has been drawn, since it may change the list
};

}  // namespace

void add_breakpoints(const SharedContext& context) {
    const BreakpointList& list = install<BreakpointList>(context, "Breakpoints", Place::bottom);
    Workbench& bench = context->bench();
    bench.add_command({"Add a breakpoint", "Ctrl+B", [&list] { list.ask_breakpoint(); }});
    bench.add_command({"Add a watchpoint", "Ctrl+Shift+B", [&list] { list.ask_watchpoint(); }});
    bench.add_command({"Remove all breakpoints", "", [context] { context->debugger().breakpoints().clear(); }});
}

}  // namespace wordtime::debug_ui
