// The 35 keys, with the legends that a ROM's description gives them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emulator/program/description.h"
#include "frontend/gui/calculator/painter.h"

namespace wordtime {

/// The ink for a plane's colour name, on a dark ground.
ImU32 plane_ink(const std::string& colour_name);

struct KeyPlace {
    KeyCode code = 0;
    Box box;
    int row = 0;
    int column = 0;
};

/// Spreads the keys over the area, each with room for a legend above it.
std::vector<KeyPlace> place_keys(const Description& description, const Box& area);

struct KeyLook {
    bool down = false;
    bool hovered = false;
    std::size_t plane = 0;  ///< the pending shift, whose legends stand out
};

void draw_key(const Painter& painter, const Description& description, const KeyPlace& key, const KeyLook& look);

}  // namespace wordtime
