// What the window itself can be told to do.
#include <fmt/format.h>

#include <algorithm>

#include "frontend/gui/application.h"
#include "frontend/gui/clipboard.h"

namespace wordtime {

void Application::add_own_commands() {
    const auto history = [this](bool (Calculator::*move)(), const char* refusal) {
        return [this, move, refusal] {
            if (!(calculator().*move)()) {
                session_.notices().tell(refusal);
            }
        };
    };
    const auto other_view = [this] { set_view(settings().view == View::compact ? View::workbench : View::compact); };
    const auto strip = [this] {
        set_view(settings().view == View::strip ? View::compact : View::strip);
        if (settings().view == View::strip) {
            session_.notices().tell("F2 or a right click leads back");
        }
    };
    const auto on_top = [this] {
        settings().always_on_top = !settings().always_on_top;
        screen_.set_on_top(settings().always_on_top);
        session_.notices().tell(settings().always_on_top ? "Always on top" : "No longer always on top");
    };
    commands_ = {
        {"Help", "F1", [this] { help_open_ = true; }},
        {"Calculator alone, or workbench", "F2", other_view},
        {"Strip", "Shift+F2", strip},
        {"Always on top", "Ctrl+Shift+T", on_top},
        {"Tape", "Ctrl+H", [this] { toggle_drawer("Tape"); }},
        {"Copy the tape", "Ctrl+Shift+C", [this] { copy_tape(); }},
        {"User registers", "Ctrl+R", [this] { toggle_drawer("User registers"); }},
        {"Program", "Ctrl+Shift+P", [this] { toggle_drawer("Program"); }},
        {"Group digits", "Ctrl+Shift+G", [this] { settings().group_digits = !settings().group_digits; }},
        {"Function or command by name", "Ctrl+P", [this] { ask_function(); }},
        {"Copy X", "Ctrl+C", [this] { copy(); }},
        {"Paste a number", "Ctrl+V", [this] { paste(clipboard_text()); }},
        {"Undo a key", "Ctrl+Z", history(&Calculator::undo, "Nothing to undo"), true},
        {"Redo a key", "Ctrl+Y", history(&Calculator::redo, "Nothing to redo"), true},
        {"Switch the ROM", "Ctrl+Shift+M", [this] { show_rom_menu(); }},
        {"Open a ROM", "Ctrl+O", [this] { ask_rom(); }},
        {"Choose the ROM's model", "Ctrl+Shift+O", [this] { ask_model(); }},
        {"Move the slide switch", "Ctrl+J", [this] { move_switch(); }},
        {"Slow motion", "Ctrl+1", [this] { set_speed(Speed::slow); }},
        {"Authentic speed", "Ctrl+2", [this] { set_speed(Speed::authentic); }},
        {"Unlimited speed", "Ctrl+3", [this] { set_speed(Speed::unlimited); }},
        {"Zoom in", "Ctrl+=", [this] { set_zoom(settings().zoom + 0.25); }},
        {"Zoom out", "Ctrl+-", [this] { set_zoom(settings().zoom - 0.25); }},
        {"Zoom to 100%", "Ctrl+0", [this] { set_zoom(1); }},
        {"Clear the cycle table", "", [this] { calculator().cycles().clear(); }},
        {"Quit", "Ctrl+Q", [this] { quitting_ = true; }},
    };
    for (Command& command : commands_) {
        command.in_any_view = true;
    }
    add_command({"Keyboard to the next panel", "Ctrl+Tab", [this] { layout_.pass_keyboard(1); }});
    add_command({"Keyboard to the panel before", "Ctrl+Shift+Tab", [this] { layout_.pass_keyboard(-1); }});
    add_command({"Next page of the workbench", "F6", [this] { layout_.show_next_page(); }});
}

void Application::run(const Command& command) {
    if (!command.in_any_view) {
        set_view(View::workbench);
    }
    attempt(command.action);
}

void Application::copy() {
    attempt(
        [this] {
            const std::string x = calculator().x_in_full();
            set_clipboard_text(x);
            session_.notices().tell("Copied " + x);
        },
        "Not copied: ");
}

void Application::copy_tape() {
    attempt(
        [this] {
            if (calculator().tape().empty()) {
                throw std::runtime_error("the tape is empty");
            }
            set_clipboard_text(tape_text(calculator().tape()));
            session_.notices().tell("Copied the tape");
        },
        "Not copied: ");
}

void Application::recall(const Number& number) {
    attempt([&] { calculator().enter({number}); }, "Not recalled: ");
    request_frame();
}

void Application::paste(const std::string& text) {
    const auto takes_it = [&](const Layout::Drawer& drawer) { return drawer.panel.take_text(text); };
    attempt(
        [&] {
            if (!std::ranges::any_of(layout_.drawers(), takes_it)) {
                session_.notices().tell(calculator().paste(text));
            }
        },
        "Not pasted: ");
}

void Application::set_speed(Speed speed) {
    settings().speed = speed;
    if (settings().view != View::workbench) {
        session_.notices().tell(fmt::format("Speed: {}", name_of(speed)));
    }
}

void Application::set_zoom(double zoom) {
    settings().zoom = std::clamp(zoom, Settings::least_scale, Settings::most_scale);
    refit_ = true;
}

void Application::move_switch() {
    const std::size_t positions = calculator().description().switch_positions.size();
    if (positions < 2) {
        session_.notices().tell("This ROM has no slide switch");
    } else {
        debugger().set_switch_position((debugger().machine().switch_position() + 1) % positions);
    }
}

}  // namespace wordtime
