// How bright each LED segment looks: ROMs switch the display off and on faster than the eye can follow.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/cpu/state.h"
#include "emulator/machine/display.h"

namespace wordtime {

inline constexpr int led_levels = 8;

/// From 0 to `led_levels` for the top segment, on clockwise, then the middle one and the point.
using LedPosition = std::array<std::uint8_t, 8>;
using LedPicture = std::array<LedPosition, display_positions>;
inline constexpr LedPicture dark_picture{};

class LedMeter {
public:
    /// Counts one word time.
    void add(const CpuState& state);
    [[nodiscard]] bool empty() const { return cycles_ == 0; }
    /// By the share of those word times that each segment was lit.
    [[nodiscard]] LedPicture picture() const;

private:
    std::array<std::array<int, 8>, display_positions> lit_{};
    int cycles_ = 0;
};

/// For a processor that stands still. If its display is off, what it would show glows faintly.
LedPicture still_picture(const CpuState& state);

}  // namespace wordtime
