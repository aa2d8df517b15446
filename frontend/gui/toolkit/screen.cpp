#include "frontend/gui/toolkit/screen.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <string_view>

#include "frontend/gui/toolkit/composing.h"
#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/theme.h"
#include "frontend/gui/toolkit/x11.h"

namespace wordtime {
namespace {

std::runtime_error no_window(std::string_view reason) {
    return std::runtime_error(fmt::format(
        "cannot open a window: {}\nWithout one, calculate on the command line: wordtime calc 2 ln", reason));
}

/// On a server, SDL's search for a display would make libwayland print an error of its own.
bool has_no_desktop() {
#ifdef __linux__
    return std::ranges::none_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER"},
                                [](const char* name) { return SDL_getenv(name) != nullptr; });
#else
    return false;
#endif
}

bool start_with_marked_keys() {
    mark_composing_keys();
    return SDL_Init(SDL_INIT_VIDEO) == 0;
}

bool on_wayland() { return SDL_GetCurrentVideoDriver() == std::string_view("wayland"); }

}  // namespace

Screen::Video::Video() {
    if (has_no_desktop()) {
        throw no_window("there is no display");
    }
    // A calculator is no game: the screen may lock, the compositor stays on, and the first click counts.
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_APP_NAME, "Wordtime");
    // SDL 3, which stands behind SDL 2 on newer systems, tries Wayland first, and libwayland would complain.
    if (SDL_getenv("DISPLAY") != nullptr && SDL_getenv("WAYLAND_DISPLAY") == nullptr) {
        SDL_SetHintWithPriority("SDL_VIDEODRIVER", "x11", SDL_HINT_DEFAULT);
    }
    // It would also hide a Wayland display's scale from us, as a kindness to old games. A mere hint is overruled.
    SDL_setenv("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0", 0);
    const bool started = x11_start_without_composing() || start_with_marked_keys();
    // Failing all else, SDL picks a driver that draws nowhere.
    const std::string_view driver = started ? SDL_GetCurrentVideoDriver() : "";
    if (!started || driver == "offscreen" || driver == "dummy") {
        SDL_Quit();
        throw no_window("there is no display");
    }
    // X11 takes pixels as they are; elsewhere SDL may need OpenGL to show them.
    if (driver == "x11") {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
}

Screen::Video::~Video() { SDL_Quit(); }

Screen::Screen() {
    window_.reset(SDL_CreateWindow("Wordtime", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 64, 64,
                                   SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI));
    if (!window_) {
        throw no_window(SDL_GetError());
    }

    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    io.ConfigInputTextCursorBlink = false;  // blinking would keep the window awake
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    start_platform(window());
    x11_watch_keys(window());
}

Screen::~Screen() {
    stop_platform();
    ImGui::DestroyContext();
}

float Screen::desktop_scale() const {
    if (on_wayland() || pixel_ratio() > 1) {
        return 1;
    }
    if (const std::optional<float> scale = x11_scale(window())) {
        return *scale;
    }
    for (const char* name : {"GDK_SCALE", "QT_SCALE_FACTOR"}) {
        if (const char* value = SDL_getenv(name); value != nullptr && SDL_atof(value) > 0) {
            return static_cast<float>(SDL_atof(value));
        }
    }
    return 1;
}

void Screen::set_scale(float units_per_point) {
    units_per_point_ = units_per_point;
    follow_display();
}

void Screen::follow_display() {
    if (const float scale = units_per_point_ * pixel_ratio(); scale != scale_) {
        scale_ = scale;
        apply_theme(scale);
        load_fonts();
    }
}

ImVec2 Screen::pixels() const {
    // A Wayland window takes the size of its first surface, so there must be none before resize() has been called.
    if ((SDL_GetWindowFlags(window()) & SDL_WINDOW_HIDDEN) != 0) {
        SDL_Point size{};
        SDL_GetWindowSize(window(), &size.x, &size.y);
        return {static_cast<float>(size.x), static_cast<float>(size.y)};
    }
    const SDL_Surface* surface = SDL_GetWindowSurface(window());
    return surface != nullptr ? ImVec2(static_cast<float>(surface->w), static_cast<float>(surface->h)) : ImVec2(1, 1);
}

float Screen::pixel_ratio() const {
    int width = 0;
    SDL_GetWindowSize(window(), &width, nullptr);
    return std::max(1.0F, std::round(pixels().x / static_cast<float>(std::max(width, 1)) * 20) / 20);
}

ImVec2 Screen::size() const {
    int width = 0;
    int height = 0;
    SDL_GetWindowSize(window(), &width, &height);
    return {static_cast<float>(width) / units_per_point_, static_cast<float>(height) / units_per_point_};
}

void Screen::resize(ImVec2 size, ImVec2 minimum) {
    SDL_Rect desktop{0, 0, 4096, 4096};
    SDL_GetDisplayUsableBounds(std::max(0, SDL_GetWindowDisplayIndex(window())), &desktop);
    const auto fitted = [this](float points, int limit) {
        return std::min(static_cast<int>(std::lround(points * units_per_point_)), limit);
    };
    const int title_bar = fitted(32, desktop.h / 8);
    const int width = fitted(std::max(size.x, minimum.x), desktop.w);
    const int height = fitted(std::max(size.y, minimum.y), desktop.h - title_bar);

    if (maximised()) {
        SDL_RestoreWindow(window());
    }
    SDL_SetWindowMinimumSize(window(), fitted(minimum.x, width), fitted(minimum.y, height));
    SDL_SetWindowSize(window(), width, height);
    SDL_Point corner{desktop.x + (desktop.w - width) / 2, desktop.y + (desktop.h - height) / 2};
    if (visible()) {
        SDL_GetWindowPosition(window(), &corner.x, &corner.y);
        if (corner.x + width <= desktop.x + desktop.w && corner.y + height <= desktop.y + desktop.h) {
            return;
        }
    }
    SDL_SetWindowPosition(window(), std::clamp(corner.x, desktop.x, desktop.x + desktop.w - width),
                          std::clamp(corner.y, desktop.y, desktop.y + desktop.h - height));
}

std::optional<SDL_Point> Screen::position() const {
    SDL_Point corner{};
    SDL_GetWindowPosition(window(), &corner.x, &corner.y);
    const bool is_known = visible() && !on_wayland();
    return is_known ? std::optional(corner) : std::nullopt;
}

void Screen::move_to(SDL_Point corner) {
    SDL_Rect frame{corner.x, corner.y, 0, 0};
    SDL_GetWindowSize(window(), &frame.w, &frame.h);
    int most_shared = 0;
    for (int display = 0; display < SDL_GetNumVideoDisplays(); ++display) {
        SDL_Rect monitor{};
        SDL_Rect shared{};
        SDL_GetDisplayUsableBounds(display, &monitor);
        if (SDL_IntersectRect(&frame, &monitor, &shared) == SDL_TRUE && shared.w * shared.h > most_shared) {
            most_shared = shared.w * shared.h;
            corner = {std::max(monitor.x, std::min(frame.x, monitor.x + monitor.w - frame.w)),
                      std::max(monitor.y, std::min(frame.y, monitor.y + monitor.h - frame.h))};
        }
    }
    const std::optional<SDL_Point> now = position();
    if (most_shared > 0 && !(now && now->x == corner.x && now->y == corner.y)) {
        SDL_SetWindowPosition(window(), corner.x, corner.y);
    }
}

void Screen::set_on_top(bool on_top) { SDL_SetWindowAlwaysOnTop(window(), on_top ? SDL_TRUE : SDL_FALSE); }

void Screen::show() {
    if (SDL_GetWindowSurface(window()) == nullptr) {
        throw no_window(SDL_GetError());
    }
    SDL_ShowWindow(window());
    SDL_PumpEvents();  // to learn where it is, and how thick its frame is
}

bool Screen::visible() const {
    return (SDL_GetWindowFlags(window()) & (SDL_WINDOW_HIDDEN | SDL_WINDOW_MINIMIZED)) == 0;
}

bool Screen::maximised() const { return (SDL_GetWindowFlags(window()) & SDL_WINDOW_MAXIMIZED) != 0; }

void Screen::load_fonts() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    unsigned char* opacity = nullptr;
    atlas.GetTexDataAsAlpha8(&opacity, &fonts_.width, &fonts_.height);
    fonts_.opacity.assign(opacity, opacity + static_cast<std::ptrdiff_t>(fonts_.width) * fonts_.height);
    atlas.SetTexID(fonts_.id());
    forget_picture();
}

void Screen::present(const ImDrawData& frame) { paint(frame, damage_.compare(frame).value_or(Box())); }

void Screen::present_part(const ImDrawData& frame, const Box& area) {
    paint(frame, area);
    forget_picture();
}

void Screen::paint(const ImDrawData& frame, Box area) {
    SDL_Surface* surface = SDL_GetWindowSurface(window());
    if (surface == nullptr) {
        return;
    }
    if (picture_.width != surface->w || picture_.height != surface->h) {
        picture_.width = surface->w;
        picture_.height = surface->h;
        picture_.pixels.resize(static_cast<std::size_t>(surface->w) * static_cast<std::size_t>(surface->h));
        area = {0, 0, static_cast<float>(surface->w), static_cast<float>(surface->h)};
    }
    const PixelBox part = PixelBox{static_cast<int>(area.left), static_cast<int>(area.top),
                                   static_cast<int>(area.right), static_cast<int>(area.bottom)}
                              .within({0, 0, picture_.width, picture_.height});
    if (part.empty()) {
        return;
    }
    rasterise(frame, colour::desk, part, picture_);

    // SDL converts the pixels if the screen has another depth.
    const std::unique_ptr<SDL_Surface, decltype(&SDL_FreeSurface)> source(
        SDL_CreateRGBSurfaceWithFormatFrom(picture_.pixels.data(), picture_.width, picture_.height, 32,
                                           picture_.width * 4, SDL_PIXELFORMAT_RGB888),
        SDL_FreeSurface);
    SDL_Rect rectangle{part.left, part.top, part.right - part.left, part.bottom - part.top};
    SDL_LowerBlit(source.get(), &rectangle, surface, &rectangle);
    SDL_UpdateWindowSurfaceRects(window(), &rectangle, 1);
}

}  // namespace wordtime
