#include "frontend/gui/application.h"

#include <utility>

#include "frontend/gui/cycles_panel.h"
#include "frontend/gui/number_panels.h"
#include "frontend/gui/panels.h"
#include "frontend/gui/program/program_drawer.h"
#include "frontend/gui/toolkit/font_files.h"

namespace wordtime {

Application::Application(Screen& screen, Session& session, float scale)
    : screen_(screen), session_(session), desktop_scale_(scale) {
    layout_.dividers = {static_cast<float>(settings().side_width), static_cast<float>(settings().bottom_share)};
    add_own_commands();
    layout_.add("Cycles", Place::bottom, std::make_unique<CyclesPanel>(calculator().cycles()));
    add_debugger_panels(*this);
    add_explain_panels(*this, calculator());
    add_analyser_panels(*this);
    add_lab_panels(*this);
    const Recall recall_number = [this](const Number& number) { recall(number); };
    layout_.add("Tape", Place::drawer, std::make_unique<TapePanel>(session_, recall_number, [this] { copy_tape(); }));
    layout_.add("User registers", Place::drawer, std::make_unique<UserRegistersPanel>(session_, recall_number));
    add_program_drawer(*this, calculator());

    for (const std::string& title : layout_.titles()) {
        commands_.push_back({"Show " + title, "", [this, title] { show_panel(title, true); }, false, true});
    }
    fit_window();
    if (const std::string problem = font_problem(); !problem.empty() && session_.notices().problem.empty()) {
        session_.notices().warn(problem);
    }
}

void Application::add_panel(std::string title, Place place, std::unique_ptr<Panel> panel) {
    layout_.add(std::move(title), place, std::move(panel));
}

void Application::add_command(Command command) { commands_.push_back(std::move(command)); }

void Application::ask(Question question) {
    help_open_ = false;
    if (settings().view == View::strip) {
        session_.notices().note.clear();  // it would cover the line
    }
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
