// The questions that the window asks at its prompt, and its two menus.
#include <algorithm>
#include <filesystem>

#include "emulator/text/letter_case.h"
#include "frontend/gui/application.h"
#include "frontend/session/function_search.h"

namespace wordtime {
namespace {

Question menu_of(std::string name, std::string title, std::vector<Choice> rows) {
    return {.name = std::move(name),
            .title = std::move(title),
            .choices = [rows = std::move(rows)](const std::string&) { return rows; },
            .accept = [](const std::string&) {},
            .style = Question::Style::menu};
}

/// The one word by which every program knows the command; empty if it has none.
std::string usual_word(const Command& command) {
    const bool has_one =
        command.keys == "Ctrl+C" || command.keys == "Ctrl+V" || command.keys == "Ctrl+Z" || command.keys == "Ctrl+Y";
    return has_one ? lower_case(command.title.substr(0, command.title.find(' '))) : "";
}

}  // namespace

void Application::ask_function() {
    std::vector<Choice> commands;
    for (const Command& command : commands_) {
        commands.push_back({command.title, command.title, usual_word(command), command.keys});
        commands.back().action = [this, &command] { run(command); };
    }
    const RomSwitcher switch_rom = [this](const std::string& rom, const std::string& line) {
        if (session_.open_with_numbers(rom)) {
            calculator().type(line);
        }
    };
    ask({.name = "prompt",
         .title = "Function or command",
         .hint = "sinh, fix4, or a line like 2 3 pow",
         .choices = [this, commands, switch_rom](
                        const std::string& line) { return prompt_choices(line, *program(), commands, switch_rom); },
         .accept = [this](const std::string& line) { calculator().type(line); },
         .advice = "Enter takes a whole name; Down or Tab picks one.",
         .style = Question::Style::names});
}

void Application::show_menu() {
    std::vector<Choice> rows;
    const auto add = [&](const std::string& title, bool is_on) {
        const auto command = std::ranges::find(commands_, title, &Command::title);
        const bool has_command = command != commands_.end();
        rows.push_back({.title = title, .hint = std::string(is_on ? "✓  " : "") + (has_command ? command->keys : "")});
        rows.back().action = [this, title, command, has_command] {
            has_command ? run(*command) : toggle_drawer(title);
        };
    };
    for (const Layout::Drawer& drawer : layout_.drawers()) {
        add(drawer.title, drawer.title == open_drawer());
    }
    add("Strip", settings().view == View::strip);
    add("Always on top", settings().always_on_top);
    add("Group digits", settings().group_digits);
    add("Switch the ROM", false);
    ask(menu_of("more", "More", std::move(rows)));
}

void Application::show_rom_menu() {
    std::vector<Choice> rows = builtin_choices();
    for (Choice& row : rows) {
        const bool is_running = row.text == session_.choice().rom;
        row.hint = is_running ? "✓" : "";
        row.is_guess = true;  // a highlight would pass for the ROM that runs
        row.action = [this, is_running, rom = row.text] {
            if (!is_running) {
                session_.open_and_remember({rom, ""});
            }
        };
    }
    rows.push_back({.title = "From a file…", .hint = "Ctrl+O", .action = [this] { ask_rom(); }});
    Question menu = menu_of("roms", "ROM", std::move(rows));
    menu.advice = "Each ROM keeps its own stack and registers.";
    ask(std::move(menu));
}

void Application::ask_rom() {
    std::error_code ignored;
    const std::filesystem::path folder = session_.rom().built_in
                                             ? std::filesystem::current_path(ignored)
                                             : std::filesystem::path(session_.choice().rom).parent_path();
    const std::string start = (folder / "").string();
    const auto choices = [start, built_in = builtin_choices()](const std::string& line) {
        std::vector<Choice> all = file_choices(line);
        const std::string name = line.starts_with(start) ? line.substr(start.size()) : line;
        // A file that is named in full stays first.
        auto place = all.begin() + (!all.empty() && all.front().title == name ? 1 : 0);
        for (const Choice& choice : built_in) {
            if (choice.title.starts_with(name)) {
                place = all.insert(place, choice) + 1;
            }
        }
        return all;
    };
    const auto accept = [this](const std::string& answer) { open_file(expand_home(answer)); };
    ask({"chooser", "Open a ROM: a source or an image", "A path", start, choices, accept});
}

void Application::open_file(const std::string& path) {
    help_open_ = false;
    const auto takes_it = [&](const Layout::Drawer& drawer) { return drawer.panel.take_file(path); };
    if (!std::ranges::any_of(layout_.drawers(), takes_it) && session_.open_and_remember({path, ""})) {
        ask_model_if_needed();
    }
}

void Application::ask_model_if_needed() {
    if (calculator().description().legends.empty() && calculator().description().functions.empty()) {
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
    ask({"model", "Which calculator is this ROM from?", "A model, or the path of a description", "", choices, accept});
}

}  // namespace wordtime
