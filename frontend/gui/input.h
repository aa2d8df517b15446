// SDL's events, sorted into what the user typed and what else happened.
#pragma once

#include <SDL.h>

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "frontend/gui/toolkit/x11.h"

namespace wordtime {

struct Input {
    SDL_Event event{};
    /// For a key going down: "Ctrl+Shift+F", "F10", "Enter", "Left".
    std::string chord;
    /// Text as the user's layout gives it, or "Enter", "Backspace", "Delete", "Up" or "Down". Empty with Ctrl or Alt.
    std::string typed;
    /// The same for the calculator: in Latin letters, with a dead key's accent at once and not on the next character.
    std::string latin;
    SDL_Scancode key = SDL_SCANCODE_UNKNOWN;  ///< that was pressed for it
    bool repeat = false;                      ///< the key is being held
    bool caps_lock = false;
    std::string dropped;  ///< a file's path, or text
};

/// Whether a command's keys, however their modifiers are ordered and spelt, are this chord.
bool is_chord(std::string_view keys, std::string_view chord);

/// A key and its text are two inputs, of which only one types anything.
class InputQueue {
public:
    /// Takes in all that has happened, waiting this long for the first event if the queue is empty.
    void collect(int milliseconds);
    [[nodiscard]] bool empty() const { return inputs_.empty(); }
    Input take();

private:
    void add(const SDL_Event& event);
    void add_raw_key(const RawKey& key);
    /// Whether the text stood for a dead key, or belonged to a sequence of the Compose key.
    bool add_marked_text(const SDL_Event& event);
    void add_composed(const std::string& text);
    void add_accent(const std::string& accent, bool repeat);
    void add_key(const SDL_Event& event);
    void add_text(const SDL_Event& event);

    std::deque<Input> inputs_;
    Input last_key_;
    bool text_is_taken_ = false;   ///< the last key's text is not to be typed
    std::set<unsigned> released_;  ///< since they were last pressed, as the X server tells it
    bool pressed_anew_ = false;
    unsigned held_ = 0;              ///< the server's code of the key that went down last, until it is released
    std::optional<bool> caps_lock_;  ///< at that press
    bool key_is_dead_ = false;
    bool key_composes_ = false;      ///< the last key belongs to a sequence of the Compose key, and does nothing itself
    std::string accent_;             ///< of the dead key that waits for its letter
    bool after_silent_key_ = false;  ///< the character key before the last gave no text, so it may have been dead
};

}  // namespace wordtime
