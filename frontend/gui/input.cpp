#include "frontend/gui/input.h"

#include <algorithm>
#include <set>
#include <utility>

#include "emulator/text/text_file.h"
#include "frontend/gui/keyboard_layouts.h"

namespace wordtime {
namespace {

/// By position, so that NumLock makes no difference.
std::string numeric_pad(SDL_Scancode key) {
    if (key >= SDL_SCANCODE_KP_1 && key <= SDL_SCANCODE_KP_0) {
        return std::to_string((key - SDL_SCANCODE_KP_1 + 1) % 10);
    }
    switch (key) {
        case SDL_SCANCODE_KP_PERIOD:
        case SDL_SCANCODE_KP_COMMA:
        case SDL_SCANCODE_KP_DECIMAL:
            return ".";
        case SDL_SCANCODE_KP_PLUS:
            return "+";
        case SDL_SCANCODE_KP_MINUS:
            return "-";
        case SDL_SCANCODE_KP_MULTIPLY:
            return "*";
        case SDL_SCANCODE_KP_DIVIDE:
            return "/";
        default:
            return "";
    }
}

std::string key_name(const SDL_Keysym& key) {
    if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER) {
        return "Enter";
    }
    if (std::string pad = numeric_pad(key.scancode); !pad.empty()) {
        return pad;
    }
    // Ctrl+C and Ctrl+1 are where they always are on a layout that has no Latin letters, or digits only with Shift.
    const bool foreign_letter = key.scancode <= SDL_SCANCODE_Z && (key.sym > 0x7F || key.sym == SDLK_UNKNOWN);
    const bool digit_row = key.scancode >= SDL_SCANCODE_1 && key.scancode <= SDL_SCANCODE_0 && key.sym != SDLK_MINUS;
    return foreign_letter || digit_row ? SDL_GetScancodeName(key.scancode) : SDL_GetKeyName(key.sym);
}

bool types_characters(SDL_Scancode key) {
    return (key >= SDL_SCANCODE_A && key <= SDL_SCANCODE_0) || (key >= SDL_SCANCODE_MINUS && key <= SDL_SCANCODE_SLASH);
}

/// Also in the event, which is what ImGui's fields read.
void set_text(Input& input, const std::string& text) {
    input.typed = text;
    SDL_utf8strlcpy(input.event.text.text, text.c_str(), sizeof input.event.text.text);
}

std::multiset<std::string> parts_of(std::string_view chord) {
    std::multiset<std::string> parts;
    while (!chord.empty()) {
        const std::size_t end = std::min(chord.find('+', 1), chord.size());
        parts.insert(lower_case(chord.substr(0, end)));
        chord.remove_prefix(std::min(end + 1, chord.size()));
    }
    return parts;
}

}  // namespace

bool is_chord(std::string_view keys, std::string_view chord) {
    return !keys.empty() && parts_of(keys) == parts_of(chord);
}

void InputQueue::collect(int milliseconds) {
    SDL_Event event;
    if (inputs_.empty() && milliseconds > 0) {
        SDL_WaitEventTimeout(nullptr, milliseconds);
    }
    while (SDL_PollEvent(&event) != 0) {
        add(event);
    }
}

Input InputQueue::take() {
    Input input = std::move(inputs_.front());
    inputs_.pop_front();
    return input;
}

void InputQueue::add(const SDL_Event& event) {
    if (event.type == SDL_SYSWMEVENT) {
        if (const std::optional<RawKey> key = x11_key(event)) {
            add_raw_key(*key);
        }
    } else if (key_composes_ && (event.type == SDL_KEYDOWN || event.type == SDL_TEXTINPUT)) {
        return;
    } else if (event.type == SDL_KEYDOWN) {
        add_key(event);
    } else if (event.type == SDL_TEXTINPUT) {
        // Xlib may give a dead key its accent as text, in some encoding or other.
        if (!std::exchange(key_is_dead_, false) && !add_marked_text(event)) {
            add_text(event);
        }
    } else if (event.type == SDL_DROPFILE || event.type == SDL_DROPTEXT) {
        inputs_.push_back({.event = event, .dropped = event.drop.file});
        SDL_free(event.drop.file);
    } else {
        text_is_taken_ = text_is_taken_ && event.type != SDL_KEYUP;
        inputs_.push_back({event});
    }
}

void InputQueue::add_raw_key(const RawKey& key) {
    const auto& [accent, composed] = key.composing;
    key_is_dead_ = key.down && !accent.empty();
    pressed_anew_ = key.down && released_.erase(key.code) > 0;
    if (!key.down) {
        released_.insert(key.code);
        held_ = held_ == key.code ? 0 : held_;
    } else if (const bool repeat = std::exchange(held_, key.code) == key.code && !pressed_anew_; !accent.empty()) {
        add_accent(accent, repeat);
    }
    caps_lock_ = key.down ? key.caps_lock : caps_lock_;
    key_composes_ = key.down ? composed.has_value() : key_composes_;
    add_composed(composed.value_or(""));
}

bool InputQueue::add_marked_text(const SDL_Event& event) {
    const auto [accent, composed] = compose_text(event.text.text);
    if (accent.empty() && !composed) {
        return false;
    }
    const Input key = std::exchange(last_key_, {});
    accent.empty() ? add_composed(composed.value_or("")) : add_accent(accent, key.repeat);
    return true;
}

void InputQueue::add_composed(const std::string& text) {
    if (!text.empty()) {
        Input input{.event = {.type = SDL_TEXTINPUT}};
        set_text(input, text);
        input.latin = input.typed;
        inputs_.push_back(std::move(input));
    }
}

void InputQueue::add_accent(const std::string& accent, bool repeat) {
    Input input{.event = {.type = SDL_TEXTINPUT}, .latin = accent, .repeat = repeat};
    const std::string earlier = std::exchange(accent_, accent == accent_ ? "" : accent);
    set_text(input, earlier);
    inputs_.push_back(std::move(input));
}

void InputQueue::add_key(const SDL_Event& event) {
    const SDL_Keysym& key = event.key.keysym;
    const bool ctrl = (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    const bool alt = (key.mod & KMOD_LALT) != 0;  // the right one is AltGr
    const bool shift = (key.mod & KMOD_SHIFT) != 0;
    const std::string name = key_name(key);

    Input input{.event = event, .key = key.scancode, .repeat = event.key.repeat != 0 && !pressed_anew_};
    input.chord = std::string(ctrl ? "Ctrl+" : "") + (alt ? "Alt+" : "") + (shift ? "Shift+" : "") + name;
    if (!ctrl && !alt) {
        const bool is_named =
            name == "Enter" || name == "Backspace" || name == "Delete" || name == "Up" || name == "Down";
        input.typed = input.latin = is_named ? name : numeric_pad(key.scancode);
    }
    if (key.scancode < SDL_SCANCODE_LCTRL && key.scancode != SDL_SCANCODE_PAUSE) {
        after_silent_key_ =
            types_characters(last_key_.key) && !text_is_taken_ && last_key_.chord.find("Ctrl") == std::string::npos;
        accent_ = ctrl || alt || !input.typed.empty() || name == "Escape" ? "" : accent_;
        last_key_ = input;
    }
    if (input.repeat != (event.key.repeat != 0)) {
        SDL_Event release = event;
        release.type = SDL_KEYUP;
        inputs_.push_back({release});
    }
    text_is_taken_ = ctrl || alt || !input.typed.empty();
    inputs_.push_back(std::move(input));
}

void InputQueue::add_text(const SDL_Event& event) {
    const Input key = std::exchange(last_key_, {});
    Input input{.event = event, .key = key.key, .repeat = key.repeat};
    if (!std::exchange(text_is_taken_, false)) {
        const std::string text = event.text.text;
        // Behind an input method, only the composed character shows that there was a dead key.
        if (std::exchange(after_silent_key_, false) && accent_.empty() && without_accent("^", text) != text) {
            add_accent("^", false);
        }
        const std::string accent = std::exchange(accent_, {});
        const std::string bare = accent.empty() ? text : without_accent(accent, text);
        const SDL_Keysym& pressed = key.event.key.keysym;
        set_text(input, accent.empty() ? text : with_accent(accent, bare));
        // A space after a dead key only finishes it.
        input.latin = !accent.empty() && bare == " " ? "" : in_latin(bare, pressed);
        input.caps_lock = caps_lock_.value_or((pressed.mod & KMOD_CAPS) != 0) && input.latin == bare;
    }
    inputs_.push_back(std::move(input));
}

}  // namespace wordtime
