#include "frontend/gui/toolkit/x11.h"

#if defined(WORDTIME_X11) && defined(SDL_VIDEO_DRIVER_X11)

#include <SDL_syswm.h>
#include <X11/XKBlib.h>

#include <cstdlib>
#include <string_view>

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

/// None for a chord.
KeySym symbol_of(const XKeyEvent& key) {
    KeySym symbol = NoSymbol;
    if ((key.state & (ControlMask | Mod1Mask | Mod4Mask)) == 0) {
        XkbLookupKeySym(key.display, static_cast<::KeyCode>(key.keycode), key.state, nullptr, &symbol);
    }
    return symbol;
}

}  // namespace

bool x11_start_without_composing() {
    const char* driver = std::getenv("SDL_VIDEODRIVER");
    if (std::getenv("DISPLAY") == nullptr || (driver != nullptr && std::string_view(driver) == "wayland")) {
        return false;
    }
    compose_nothing();
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    compose_as_usual();
    const bool is_x11 = started && SDL_GetCurrentVideoDriver() == std::string_view("x11");
    if (started && !is_x11) {
        SDL_QuitSubSystem(SDL_INIT_VIDEO);
    }
    return is_x11;
}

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
    if (raw.type == KeyRelease) {
        return RawKey{raw.xkey.keycode};
    }
    const auto symbol = static_cast<std::uint32_t>(symbol_of(raw.xkey));
    return RawKey{raw.xkey.keycode, true, compose_key(symbol), (raw.xkey.state & LockMask) != 0};
}

}  // namespace wordtime

#else

bool wordtime::x11_start_without_composing() { return false; }

std::optional<float> wordtime::x11_scale(SDL_Window* /*window*/) { return std::nullopt; }

unsigned long wordtime::x11_window(SDL_Window* /*window*/) { return 0; }

void wordtime::x11_watch_keys(SDL_Window* /*window*/) {}

std::optional<wordtime::RawKey> wordtime::x11_key(const SDL_Event& /*event*/) { return std::nullopt; }

#endif
