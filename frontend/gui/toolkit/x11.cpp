#include "frontend/gui/toolkit/x11.h"

#if defined(WORDTIME_X11) && defined(SDL_VIDEO_DRIVER_X11)

#include <SDL_syswm.h>
#include <X11/XKBlib.h>

namespace wordtime {
namespace {

/// All zero if it is no X window.
SDL_SysWMinfo system_of(SDL_Window* window) {
    SDL_SysWMinfo system{};
    SDL_GetVersion(&system.version);
    const bool is_x11 = SDL_GetWindowWMInfo(window, &system) == SDL_TRUE && system.subsystem == SDL_SYSWM_X11;
    return is_x11 ? system : SDL_SysWMinfo{};
}

Display* display_of(SDL_Window* window) { return system_of(window).info.x11.display; }

}  // namespace

unsigned long x11_window(SDL_Window* window) { return system_of(window).info.x11.window; }

std::optional<float> x11_scale(SDL_Window* window) {
    Display* display = display_of(window);
    const char* dpi = display != nullptr ? XGetDefault(display, "Xft", "dpi") : nullptr;
    if (dpi == nullptr || SDL_atoi(dpi) <= 0) {
        return std::nullopt;
    }
    return static_cast<float>(SDL_atoi(dpi)) / 96;
}

void x11_watch_keys(SDL_Window* window) {
    Display* display = display_of(window);
    if (display != nullptr && XkbSetDetectableAutoRepeat(display, True, nullptr) == True) {
        SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    }
}

std::optional<RawKey> x11_key(const SDL_Event& event) {
    const SDL_SysWMmsg& message = *event.syswm.msg;
    const XEvent& raw = message.msg.x11.event;
    if (message.subsystem != SDL_SYSWM_X11 || (raw.type != KeyPress && raw.type != KeyRelease)) {
        return std::nullopt;
    }
    return RawKey{raw.xkey.keycode, raw.type == KeyPress};
}

}  // namespace wordtime

#else

std::optional<float> wordtime::x11_scale(SDL_Window* /*window*/) { return std::nullopt; }

unsigned long wordtime::x11_window(SDL_Window* /*window*/) { return 0; }

void wordtime::x11_watch_keys(SDL_Window* /*window*/) {}

std::optional<wordtime::RawKey> wordtime::x11_key(const SDL_Event& /*event*/) { return std::nullopt; }

#endif
