// The toolbar: run, step and go back. With Shift, each key does the same backwards.
#include <array>
#include <string_view>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

struct Control {
    const char* name;  ///< for tests
    const char* icon;
    const char* caption;
    const char* title;
    const char* keys;
    const char* help;
    void (*act)(Debugger&);
    bool repeats = false;
    bool starts_group = false;
};

void run_or_pause(Debugger& debugger) { debugger.running() ? debugger.pause() : debugger.resume(); }

void arm_or_disarm(Debugger& debugger) { debugger.awaits_key() ? debugger.resume() : debugger.resume_to_next_key(); }

constexpr auto controls = std::to_array<Control>({
    {"run", "▶", "Run", "Run or pause", "F5", "Run at the chosen speed, or pause", run_or_pause},
    {"next_key", "●", "Stop at next key", "Stop at the next key", "Ctrl+K",
     "Press a key on the calculator after this, and it stops at the first line of that key's code", arm_or_disarm},
    {"step", "↓", "Step", "Step", "F11", "Run one word", [](Debugger& debugger) { debugger.step(); }, true, true},
    {"over", "↷", "Over", "Step over", "F10", "Run one line of the source, with any macro or subroutine",
     [](Debugger& debugger) { debugger.step_over(); }, true},
    {"into", "↳", "Into", "Step into", "Ctrl+F11", "Enter the macro or the subroutine on this line",
     [](Debugger& debugger) { debugger.step_into(); }, true},
    {"out", "↑", "Out", "Step out", "F7", "Run until this subroutine returns, or leave a macro that you entered",
     [](Debugger& debugger) { debugger.step_out(); }},
    {"row", "▼", "Row", "Step to the next row of the story", "F12",
     "Run to the next row of the tables that the Explain page shows", [](Debugger& debugger) { debugger.step_row(); },
     true},
    {"end", "⇥", "End", "Run to the end of the function", "F8", "Run to the end of the function",
     [](Debugger& debugger) { debugger.run_to_function_end(); }},
    {"back", "←", "Back", "Step back", "Shift+F11", "Take back one word", [](Debugger& debugger) { debugger.back(); },
     true, true},
    {"back_over", "↶", "Back over", "Step back over", "Shift+F10",
     "Take back one line of the source, with any macro or subroutine", [](Debugger& debugger) { debugger.back_over(); },
     true},
    {"back_row", "▲", "Back row", "Step back to the row before", "Shift+F12", "Go back to the row before",
     [](Debugger& debugger) { debugger.back_row(); }, true},
    {"start", "⇤", "Start", "Go back to the start of the function", "Shift+F8",
     "Go back to the start of the function; from there, to that of the key before",
     [](Debugger& debugger) { debugger.back_to_function_start(); }},
    {"reverse", "◀", "Reverse", "Reverse-continue", "Shift+F5", "Go back to the last breakpoint or watchpoint",
     [](Debugger& debugger) { debugger.reverse_continue(); }},
    {"reset", "↺", "Reset", "Reset", "Ctrl+Shift+R", "Switch the calculator off and on, which clears its registers",
     [](Debugger& debugger) { debugger.reset(); }, false, true},
});

class Controls : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        // Where room is short, the captions give way: first those of the buttons that go backwards, and Run's never.
        const auto has_caption = [](const Control& control, int shortage) {
            const bool backwards = std::string_view(control.keys).starts_with("Shift");
            return &control == controls.data() || shortage < (backwards ? 1 : 2);
        };
        int shortage = 0;
        for (; shortage < 2; ++shortage) {
            float wanted = 0;
            for (const Control& control : controls) {
                wanted += width_of(control, has_caption(control, shortage)) + gap_before(control);
            }
            if (wanted <= ImGui::GetContentRegionAvail().x) {
                break;
            }
        }
        for (const Control& control : controls) {
            if (&control != controls.data()) {
                ImGui::SameLine(0, gap_before(control));
            }
            draw_button(control, has_caption(control, shortage));
        }
    }

private:
    static float gap_before(const Control& control) { return control.starts_group ? em() : em(0.2F); }

    static float width_of(const Control& control, bool with_caption) {
        // Run keeps room for Pause, so that the buttons stay under the pointer.
        const char* const caption = &control == controls.data() ? "Pause" : control.caption;
        return em(2) + (with_caption ? text_width(Font::text, caption) + em(0.3F) : 0);
    }

    void draw_button(const Control& control, bool with_caption) {
        const bool is_run = &control == controls.data();
        const bool pauses = is_run && debugger().running();
        const bool lit = control.act == arm_or_disarm && debugger().awaits_key();
        ImGui::PushID(control.name);
        ImGui::PushStyleColor(ImGuiCol_Button,
                              lit ? colour::mixed(colour::raised, colour::gold, 0.3F) : colour::raised);
        if (ImGui::Button("", {width_of(control, with_caption), 0})) {
            context().attempt([&] { control.act(debugger()); });
        }
        ImGui::PopStyleColor();
        ImGui::PopID();
        probe::item(std::string("debug.") + control.name);
        tooltip(control.help, control.keys);

        const ImVec2 min = ImGui::GetItemRectMin();
        const ImVec2 max = ImGui::GetItemRectMax();
        Box box = Box{min.x, min.y, max.x, max.y}.inset(em(0.3F), 0);
        const Box icon = box.cut_left(em(1.4F));
        if (pauses) {
            Box bars = icon.inset(em(0.4F), em(0.45F));
            fill(bars.cut_left(em(0.2F)), colour::gold);
            fill(bars.cut_right(em(0.2F)), colour::gold);
        } else {
            put(icon, Font::bold,
                is_run                         ? colour::green
                : control.act == arm_or_disarm ? colour::gold
                                               : colour::blue,
                control.icon, 0.5F);
        }
        put(box, Font::text, lit ? colour::gold : colour::text,
            !with_caption ? ""
            : pauses      ? "Pause"
                          : control.caption);
    }
};

}  // namespace

void add_controls(const SharedContext& context) {
    install<Controls>(context, "Controls", Place::toolbar);
    for (const Control& control : controls) {
        const auto act = [context, &control] {
            context->bench().show_panel("Controls");
            control.act(context->debugger());
        };
        context->bench().add_command({control.title, control.keys, act, control.repeats});
    }
}

}  // namespace wordtime::debug_ui
