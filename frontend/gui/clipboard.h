#pragma once

#include <SDL.h>

#include <memory>
#include <string>

namespace wordtime {

inline std::string clipboard_text() {
    const std::unique_ptr<char, decltype(&SDL_free)> text(SDL_GetClipboardText(), SDL_free);
    return text ? text.get() : "";
}

}  // namespace wordtime
