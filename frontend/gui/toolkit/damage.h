// Which part of a frame differs from the frame before. Filling pixels is what drawing costs.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <optional>
#include <vector>

#include "frontend/gui/toolkit/box.h"

namespace wordtime {

class DamageTracker {
public:
    /// The box that holds all that has changed since the last call; nothing if the frames are alike.
    std::optional<Box> compare(const ImDrawData& frame);
    /// Makes the next frame differ everywhere.
    void forget() { shown_.clear(); }

private:
    struct Triangle {
        std::size_t hash = 0;
        Box bounds;

        bool operator==(const Triangle& other) const { return hash == other.hash; }
    };

    std::vector<Triangle> shown_;
    std::vector<Triangle> next_;
};

}  // namespace wordtime
