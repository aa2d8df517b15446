// What a window really shows, as the X server has it. The probe only says what the program meant to draw.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace wordtime {

struct Area {
    int x = 0, y = 0, width = 0, height = 0;
};

class Screenshot {
public:
    /// Throws if the window is not all on the screen.
    Screenshot(const std::string& display, const std::string& window_id);

    /// 0xRRGGBB; black outside the window.
    [[nodiscard]] std::uint32_t at(int x, int y) const;
    /// How many pixels stand out from the area's commonest colour: 0 if it is blank, some 20 for each letter.
    [[nodiscard]] int ink(const Area& area) const;
    /// How many pixels are close to this 0xRRGGBB.
    [[nodiscard]] int count(const Area& area, std::uint32_t colour) const;
    /// Reads the segments of the 15 LED positions, and leaves out the outer blanks. '?' is no digit, point or minus.
    [[nodiscard]] std::string leds(const Area& area) const;
    /// For telling whether a part has changed.
    [[nodiscard]] std::vector<std::uint32_t> pixels_of(const Area& area) const;

private:
    int width_ = 0;
    int height_ = 0;
    std::vector<std::uint32_t> pixels_;
};

}  // namespace wordtime
