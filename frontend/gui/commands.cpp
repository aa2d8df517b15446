// What the window itself can be told to do, and the questions that it asks.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "emulator/machine/typist.h"
#include "emulator/text/text_file.h"
#include "frontend/gui/application.h"
#include "frontend/gui/clipboard.h"
#include "frontend/session/shortcuts.h"

namespace wordtime {

namespace fs = std::filesystem;

void Application::add_own_commands() {
    const auto history = [this](bool (Calculator::*move)(), const char* refusal) {
        return [this, move, refusal] {
            if (!(calculator().*move)()) {
                session_.notices().tell(refusal);
            }
        };
    };
    const auto in_workbench = [this](const std::function<void()>& action) {
        return [this, action] {
            set_view(View::workbench);
            action();
        };
    };
    const auto other_view = [this] { set_view(settings().view == View::compact ? View::workbench : View::compact); };
    commands_ = {
        {"Help", "F1", [this] { help_open_ = true; }},
        {"Calculator alone, or workbench", "F2", other_view},
        {"Function or command by name", "Ctrl+P", [this] { ask_function(); }},
        {"Copy X", "Ctrl+C", [this] { copy(); }},
        {"Paste a number", "Ctrl+V", [this] { paste(clipboard_text()); }},
        {"Undo a key", "Ctrl+Z", history(&Calculator::undo, "Nothing to undo"), true},
        {"Redo a key", "Ctrl+Y", history(&Calculator::redo, "Nothing to redo"), true},
        {"Open a ROM", "Ctrl+O", [this] { ask_rom(); }},
        {"Choose the ROM's model", "Ctrl+Shift+O", [this] { ask_model(); }},
        {"Move the slide switch", "Ctrl+J", [this] { move_switch(); }},
        {"Slow motion", "Ctrl+1", [this] { set_speed(Speed::slow); }},
        {"Authentic speed", "Ctrl+2", [this] { set_speed(Speed::authentic); }},
        {"Unlimited speed", "Ctrl+3", [this] { set_speed(Speed::unlimited); }},
        {"Zoom in", "Ctrl+=", [this] { set_zoom(settings().zoom + 0.25); }},
        {"Zoom out", "Ctrl+-", [this] { set_zoom(settings().zoom - 0.25); }},
        {"Zoom to 100%", "Ctrl+0", [this] { set_zoom(1); }},
        {"Keyboard to the next panel", "Ctrl+Tab", in_workbench([this] { layout_.pass_keyboard(1); })},
        {"Keyboard to the panel before", "Ctrl+Shift+Tab", in_workbench([this] { layout_.pass_keyboard(-1); })},
        {"Next page of the workbench", "F6", in_workbench([this] { layout_.show_next_page(); })},
        {"Clear the cycle table", "", [this] { calculator().cycles().clear(); }},
        {"Quit", "Ctrl+Q", [this] { quitting_ = true; }},
    };
}

void Application::copy() {
    attempt(
        [this] {
            const std::string x = calculator().x_in_full();
            if (SDL_SetClipboardText(x.c_str()) != 0) {
                throw std::runtime_error(SDL_GetError());
            }
            session_.notices().tell("Copied " + x);
        },
        "Not copied: ");
}

void Application::paste(const std::string& text) {
    if (trimmed(text).empty()) {
        session_.notices().tell("Not pasted: the clipboard holds no text", true);
    } else if (attempt([&] { calculator().paste(text); }, "Not pasted: ")) {
        session_.notices().note.clear();
    }
}

void Application::set_speed(Speed speed) {
    settings().speed = speed;
    if (settings().view == View::compact) {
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

void Application::ask_function() {
    help_open_ = false;
    const auto choices = [this](const std::string& line) {
        std::vector<Choice> all = function_choices(calculator().description());
        for (const Command& command : commands_) {
            all.push_back({command.title, command.title, "", command.keys});
        }
        all = matching(std::move(all), trimmed(line));
        // What can be keyed as it stands is never taken for a search: "2", "+", "3 sqrt".
        const bool is_exact = !all.empty() && match_rank(trimmed(line), all.front().title, "") == 0;
        try {
            const bool is_literal = !Typist(debugger().program()).keys_for_line(line).empty();
            return is_literal && !is_exact ? std::vector<Choice>() : all;
        } catch (const InputError&) {
            return all;
        }
    };
    const auto accept = [this](const std::string& answer) {
        const auto command = std::find_if(commands_.begin(), commands_.end(),
                                          [&](const Command& candidate) { return candidate.title == answer; });
        if (command != commands_.end()) {
            attempt(command->action);
        } else {
            calculator().type(answer);
        }
    };
    picker_.ask({"prompt", "Function or command", "sinh, fix4, or a line like 2 3 pow", "", choices, accept});
}

void Application::ask_rom() {
    std::error_code ignored;
    const fs::path folder =
        session_.rom().built_in ? fs::current_path(ignored) : fs::path(session_.choice().rom).parent_path();
    const std::string start = (folder / "").string();
    const auto choices = [start, built_in = builtin_choices()](const std::string& line) {
        std::vector<Choice> all = file_choices(line);
        const std::string name = line.starts_with(start) ? line.substr(start.size()) : line;
        const auto is_named = [&](const Choice& choice) { return choice.title == name; };
        // A file that is named in full stays first.
        auto place = all.begin() + (!all.empty() && is_named(all.front()) ? 1 : 0);
        for (const Choice& choice : built_in) {
            if (choice.title.starts_with(name)) {
                place = all.insert(place, choice) + 1;
            }
        }
        return all;
    };
    const auto accept = [this](const std::string& answer) { open_file(expand_home(answer)); };
    picker_.ask({"chooser", "Open a ROM: a source or an image", "A path", start, choices, accept});
}

void Application::open_file(const std::string& path) {
    help_open_ = false;
    if (session_.open_and_remember({path, ""}) && program()->description.legends.empty() &&
        program()->description.functions.empty()) {
        ask_model();
    }
}

void Application::ask_model() {
    if (session_.rom().built_in) {
        session_.notices().tell("A model describes a ROM file of your own: open one with Ctrl+O", true);
        return;
    }
    const auto choices = [all = model_choices(program()->image)](const std::string& line) {
        return matching(all, line);
    };
    const auto accept = [this](const std::string& answer) {
        session_.open_and_remember({session_.choice().rom, expand_home(answer)});
    };
    picker_.ask(
        {"model", "Which calculator is this ROM from?", "A model, or the path of a description", "", choices, accept});
}

}  // namespace wordtime
