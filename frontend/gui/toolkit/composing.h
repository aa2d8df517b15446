// Dead keys and the Compose key. Left to itself, the system would keep a dead ^ from us, and then merge it with the
// next key or drop both. So it is told to compose nothing, and that is done here.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime {

/// A key's part in making a character of several keys. Most keys have none.
struct Composing {
    std::string accent;  ///< of a dead key: "^"
    /// Set for each key of a sequence that the Compose key began: what the sequence gives, or empty until its end.
    std::optional<std::string> composed;
};

/// Takes the X keysym of each key that goes down, in their order.
Composing compose_key(std::uint32_t symbol);

/// For Xlib, which reads its sequences once, as SDL starts.
void compose_nothing();
void compose_as_usual();

/// For Wayland, where SDL tells nothing of a key's symbol: each of these keys then types a private character at once.
void mark_composing_keys();
/// Takes each text that is typed after that, in their order.
Composing compose_text(std::string_view text);

}  // namespace wordtime
