#pragma once

#include <SDL.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace wordtime {

inline std::string clipboard_text() {
    const std::unique_ptr<char, decltype(&SDL_free)> text(SDL_GetClipboardText(), SDL_free);
    return text ? text.get() : "";
}

inline void set_clipboard_text(const std::string& text) {
    if (SDL_SetClipboardText(text.c_str()) != 0) {
        throw std::runtime_error(SDL_GetError());
    }
}

}  // namespace wordtime
