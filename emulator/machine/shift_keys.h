// The rules of shift keys. A plane is an index into Description::planes, and plane 0 is the unshifted one.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime {

/// The plane that this key shifts to; 0 if it is no shift key.
std::size_t plane_shifted_by(const Description& description, KeyCode key);

/// The key with the plane's shift key before it; the key alone if there is no such plane or shift key.
std::vector<KeyCode> keys_in_plane(const Description& description, std::size_t plane, KeyCode key);

/// The plane that the last of these keys is taken from: a shift holds for one key.
std::size_t plane_of_last_key(const Description& description, std::span<const KeyCode> keys);

/// The plane that a ready machine takes its next key from. The ROM's indicator of that name knows, as a second press
/// may cancel a shift. Without one, a shift is pending straight after its key.
std::size_t pending_plane(const Machine& machine);

}  // namespace wordtime
