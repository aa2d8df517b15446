// The window on the desktop: its view, its drawer, its size and its place.
#include <algorithm>
#include <cmath>
#include <utility>

#include "frontend/gui/application.h"

namespace wordtime {
namespace {

ImVec2 smallest_size(View view) {
    return view == View::compact ? ImVec2(220, 420) : view == View::strip ? ImVec2(220, 110) : ImVec2(960, 520);
}

}  // namespace

void Application::show() {
    screen_.show();
    // Only now does the window have its frame, which the window manager puts in the place that was asked for.
    if (const std::optional<WindowPosition>& corner = settings().position()) {
        screen_.move_to({corner->x, corner->y});
    }
    if (settings().always_on_top) {
        screen_.set_on_top(true);
    }
}

void Application::set_view(View view) {
    if (view != settings().view) {
        remember_position();
        settings().view = view;
        refit_ = true;
        layout_.release_keyboard();
    }
}

std::string Application::open_drawer() const {
    const bool is_offered = std::ranges::count(layout_.drawers(), settings().drawer, &Layout::Drawer::title) > 0;
    return settings().view == View::compact && is_offered ? settings().drawer : "";
}

void Application::toggle_drawer(const std::string& title) {
    if (title == open_drawer()) {
        settings().drawer.clear();
    } else {
        show_panel(title, false);
    }
}

void Application::show_panel(std::string_view title, bool take_keyboard) {
    if (settings().view != View::workbench &&
        std::ranges::count(layout_.drawers(), title, &Layout::Drawer::title) > 0) {
        set_view(View::compact);
        settings().drawer = title;
    } else {
        set_view(View::workbench);
    }
    layout_.show(title, take_keyboard);
    request_frame();
}

void Application::fit_window() {
    const bool has_drawer = !open_drawer().empty();
    if (!std::exchange(refit_, false) && has_drawer == fitted_drawer_) {
        return;
    }
    if (std::exchange(fitted_drawer_, has_drawer) && !has_drawer && settings().view != View::workbench) {
        layout_.release_keyboard();
    }
    screen_.set_scale(std::clamp(desktop_scale_ * static_cast<float>(settings().zoom), 0.5F, 6.0F));
    const float extra = has_drawer ? drawer_width : 0;
    const WindowSize size = settings().size();
    const ImVec2 smallest = smallest_size(settings().view);
    screen_.resize({static_cast<float>(size.width) + extra, static_cast<float>(size.height)},
                   {smallest.x + extra, smallest.y});
    if (const std::optional<WindowPosition>& corner = settings().position()) {
        screen_.move_to({corner->x, corner->y});
    }
}

void Application::remember_size() {
    if (!screen_.maximised() && !refit_) {
        const ImVec2 size = screen_.size();
        settings().size() = {static_cast<int>(std::lround(size.x - (fitted_drawer_ ? drawer_width : 0))),
                             static_cast<int>(std::lround(size.y))};
    }
}

void Application::remember_position() {
    if (const std::optional<SDL_Point> corner = screen_.position(); corner && !screen_.maximised() && !refit_) {
        settings().position() = {corner->x, corner->y};
    }
}

}  // namespace wordtime
