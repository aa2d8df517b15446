#pragma once

#include <string>

#include "emulator/study/sweep.h"
#include "frontend/loading/load_rom.h"

namespace wordtime::test {

inline const std::string toy_path = WORDTIME_SOURCE_DIR "/tests/support/toy.asm";

inline NamedRom named_rom(const std::string& rom) {
    const LoadedRom loaded = load_rom({rom});
    return {loaded.title, loaded.program};
}

/// The integers from one to the other.
inline Plan integers(int from, int to) {
    return {{{parse_number(std::to_string(from)), parse_number(std::to_string(to))}},
            static_cast<std::uint64_t>(to - from + 1),
            false};
}

}  // namespace wordtime::test
