// The calculator as a whole: its case, and what the mouse does to it.
#pragma once

#include <optional>
#include <vector>

#include "emulator/program/description.h"
#include "frontend/gui/calculator/lettering.h"
#include "frontend/gui/calculator/painter.h"
#include "frontend/session/led_meter.h"
#include "frontend/session/number_style.h"
#include "frontend/session/reading.h"

namespace wordtime {

struct FaceState {
    const Description& description;
    const Reading& reading;
    LedPicture leds;
    std::vector<KeyCode> keys_down;  ///< held on the computer's keyboard
    std::size_t switch_position = 0;
    NumberStyle numbers;  ///< of the stack
    bool strip = false;   ///< only the stack and the display
};

struct FaceInput {
    std::optional<KeyCode> hovered;
    /// The key that was clicked. For the right and middle buttons, the first or second shift key comes before it.
    std::vector<KeyCode> clicked;
    std::optional<std::size_t> switch_moved_to;
    bool nameplate_clicked = false;
    bool menu_wanted = false;  ///< by a right click on the stack or the display
    Box display;               ///< where it was drawn
};

class Face {
public:
    /// Width over height.
    static constexpr float aspect = 360.0F / 716;

    /// Draws into the current ImGui window, as large as fits in the middle of the area.
    FaceInput draw(const Box& area, const FaceState& state);

private:
    Lettering lettering_;
};

}  // namespace wordtime
