#include "frontend/gui/toolkit/x11.h"

#if defined(WORDTIME_X11) && defined(SDL_VIDEO_DRIVER_X11)

#include <SDL_syswm.h>
#include <X11/XKBlib.h>
#include <X11/keysym.h>
#include <xkbcommon/xkbcommon-compose.h>

#include <array>
#include <cstdlib>
#include <map>
#include <memory>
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

std::string accent_of(KeySym symbol) {
    static const std::map<KeySym, const char*> accents{
        {XK_dead_circumflex, "^"}, {XK_dead_acute, "´"}, {XK_dead_grave, "`"},   {XK_dead_diaeresis, "¨"},
        {XK_dead_tilde, "~"},      {XK_dead_caron, "ˇ"}, {XK_dead_cedilla, "¸"}, {XK_dead_abovering, "°"}};
    return accents.contains(symbol) ? accents.at(symbol) : "";
}

using ComposeState = std::unique_ptr<xkb_compose_state, decltype(&xkb_compose_state_unref)>;

/// With the user's own sequences, or the standard ones. Null if there are none.
ComposeState load_compose_sequences() {
    xkb_context* context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
    xkb_compose_table* table =
        context != nullptr ? xkb_compose_table_new_from_locale(context, "C", XKB_COMPOSE_COMPILE_NO_FLAGS) : nullptr;
    ComposeState state(table != nullptr ? xkb_compose_state_new(table, XKB_COMPOSE_STATE_NO_FLAGS) : nullptr,
                       xkb_compose_state_unref);
    xkb_compose_table_unref(table);
    xkb_context_unref(context);
    return state;
}

/// Does for the Compose key what Xlib was told not to do. The sequences are read only when it is first pressed.
std::optional<std::string> compose(KeySym symbol) {
    static ComposeState state(nullptr, xkb_compose_state_unref);
    if (symbol == XK_Multi_key && !state) {
        state = load_compose_sequences();
    }
    if (!state || (symbol != XK_Multi_key && xkb_compose_state_get_status(state.get()) != XKB_COMPOSE_COMPOSING)) {
        return std::nullopt;
    }
    xkb_compose_state_feed(state.get(), static_cast<xkb_keysym_t>(symbol));
    std::array<char, SDL_TEXTINPUTEVENT_TEXT_SIZE> text{};
    xkb_compose_state_get_utf8(state.get(), text.data(), text.size());
    return text.data();
}

}  // namespace

bool x11_start_without_composing() {
    constexpr const char* variable = "XCOMPOSEFILE";
    const char* driver = std::getenv("SDL_VIDEODRIVER");
    if (std::getenv("DISPLAY") == nullptr || (driver != nullptr && std::string_view(driver) == "wayland")) {
        return false;
    }
    const char* set = std::getenv(variable);
    const std::string users_own = set != nullptr ? set : "";
    setenv(variable, "/dev/null", 1);
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    users_own.empty() ? unsetenv(variable) : setenv(variable, users_own.c_str(), 1);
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
    const KeySym symbol = symbol_of(raw.xkey);
    const std::optional<std::string> composed = compose(symbol);
    return RawKey{raw.xkey.keycode, true, composed ? "" : accent_of(symbol), composed,
                  (raw.xkey.state & LockMask) != 0};
}

}  // namespace wordtime

#else

bool wordtime::x11_start_without_composing() { return false; }

std::optional<float> wordtime::x11_scale(SDL_Window* /*window*/) { return std::nullopt; }

unsigned long wordtime::x11_window(SDL_Window* /*window*/) { return 0; }

void wordtime::x11_watch_keys(SDL_Window* /*window*/) {}

std::optional<wordtime::RawKey> wordtime::x11_key(const SDL_Event& /*event*/) { return std::nullopt; }

#endif
