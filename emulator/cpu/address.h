// The three parts of a ROM address: group (1 bit), ROM (3 bits) and word address (8 bits).
#pragma once

#include "emulator/cpu/types.h"

namespace wordtime {

constexpr Address with_word_address(Address address, int word_address) {
    return static_cast<Address>((address & 07400) | (word_address & 0377));
}

constexpr Address with_rom(Address address, int rom) {
    return static_cast<Address>((address & 04377) | (rom & 7) << 8);
}

constexpr Address with_group(Address address, int group) {
    return static_cast<Address>((address & 03777) | (group & 1) << 11);
}

/// The word address wraps inside its page.
constexpr Address next_address(Address address) { return with_word_address(address, address + 1); }

}  // namespace wordtime
