// A ROM with all that is known about it: what the toolchain makes and the emulator runs.
#pragma once

#include <bitset>

#include "emulator/cpu/types.h"
#include "emulator/program/description.h"
#include "emulator/program/source_map.h"
#include "emulator/program/story_script.h"

namespace wordtime {

struct Image {
    RomWords words{};
    std::bitset<rom_words> used;

    bool operator==(const Image&) const = default;
};

/// A bare image has an empty description and source map.
struct Program {
    Image image;
    Description description;
    SourceMap source;
    story::Script story;

    bool operator==(const Program&) const = default;
};

}  // namespace wordtime
