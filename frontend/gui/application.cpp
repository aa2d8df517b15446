#include "frontend/gui/application.h"

#include <utility>

#include "frontend/gui/cycles_panel.h"
#include "frontend/gui/panels.h"

namespace wordtime {

Application::Application(Screen& screen, Session& session, float scale)
    : screen_(screen), session_(session), desktop_scale_(scale) {
    layout_.dividers = {static_cast<float>(settings().side_width), static_cast<float>(settings().bottom_share)};
    fit_window();
    add_own_commands();
    layout_.add("Cycles", Place::bottom, std::make_unique<CyclesPanel>(calculator().cycles()));
    add_debugger_panels(*this);
    add_analyser_panels(*this);
    add_lab_panels(*this);
    for (const std::string& title : layout_.titles()) {
        commands_.push_back({"Show " + title, "", [this, title] { show_panel(title, true); }});
    }
}

void Application::add_panel(std::string title, Place place, std::unique_ptr<Panel> panel) {
    layout_.add(std::move(title), place, std::move(panel));
}

void Application::add_command(Command command) {
    if (!command.in_any_view) {
        command.action = [this, action = std::move(command.action)] {
            set_view(View::workbench);
            action();
        };
    }
    commands_.push_back(std::move(command));
}

void Application::show_panel(std::string_view title, bool take_keyboard) {
    set_view(View::workbench);
    layout_.show(title, take_keyboard);
    request_frame();
}

void Application::ask(Question question) {
    help_open_ = false;
    picker_.ask(std::move(question));
    request_frame();
}

void Application::notify(Tone tone, std::string text) {
    if (tone == Tone::problem) {
        session_.notices().warn(std::move(text));
    } else {
        session_.notices().tell(std::move(text));
    }
}

void Application::request_frame() {
    if (!frame_requested_.exchange(true)) {
        SDL_Event wake{.type = SDL_USEREVENT};
        SDL_PushEvent(&wake);
    }
}

std::optional<Clock::time_point> Application::next_frame() const {
    if (frame_requested_) {
        return Clock::time_point();
    }
    return tooltip_shown_ ? std::nullopt : tooltip_due_;
}

bool Application::attempt(const std::function<void()>& action, const std::string& preface) {
    try {
        action();
        return true;
    } catch (const std::runtime_error& error) {
        session_.notices().tell(preface + error.what(), true);
        return false;
    }
}

}  // namespace wordtime
