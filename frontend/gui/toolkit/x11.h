// What SDL2 does not pass on from an X server. On other systems these find nothing.
#pragma once

#include <SDL.h>

#include <optional>

#include "frontend/gui/toolkit/composing.h"

namespace wordtime {

/// Starts SDL's video so that Xlib composes no characters. False, with nothing started, if SDL does not use X11.
bool x11_start_without_composing();

/// The scale that the desktop asks of its programs through the resource Xft.dpi.
std::optional<float> x11_scale(SDL_Window* window);

/// The server's name for the window, or 0.
unsigned long x11_window(SDL_Window* window);

/// Asks the server to repeat a held key without releasing it in between, and SDL for the server's own events.
void x11_watch_keys(SDL_Window* window);

struct RawKey {
    unsigned code = 0;
    bool down = false;
    Composing composing{};
    /// As it was at the press. SDL 3, which newer systems put behind SDL 2, may report a later state.
    bool caps_lock = false;
};

/// The key in an SDL_SYSWMEVENT. SDL takes a key that is released and pressed again within 2 ms for a held one, which
/// would lose the second digit of a "11" from a scanner or a macro. Pass each event once, in their order.
std::optional<RawKey> x11_key(const SDL_Event& event);

}  // namespace wordtime
