#pragma once

#include <bitset>

#include "emulator/cpu/types.h"

namespace wordtime::debug {

/// The words from which some path reaches a `return` without passing a `jsb` or the dispatch of a key. A subroutine
/// that arrives at any other word has left by a jump.
std::bitset<rom_words> words_that_can_return(const RomWords& rom);

}  // namespace wordtime::debug
