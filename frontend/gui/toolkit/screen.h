// The SDL window, with ImGui set up to draw in it.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <memory>
#include <optional>

#include "frontend/gui/toolkit/damage.h"
#include "frontend/gui/toolkit/raster.h"

namespace wordtime {

/// ImGui works in pixels. Sizes here are in points: pixels divided by the scale.
class Screen {
public:
    /// The window stays hidden until show(). Throws std::runtime_error if there is no display.
    Screen();
    ~Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;

    /// The scale that the desktop asks us to apply: 2 on a 200% X11 screen. Wayland gives us more pixels instead.
    [[nodiscard]] float desktop_scale() const;
    /// Pixels in a point.
    [[nodiscard]] float scale() const { return scale_; }
    /// Sets how many of SDL's units make a point, and follows the display.
    void set_scale(float units_per_point);
    /// Loads the theme and fonts anew if the scale has changed, as it does on another monitor. Call it between frames.
    void follow_display();

    [[nodiscard]] ImVec2 pixels() const;
    /// Pixels in one of the units that SDL gives the pointer's position in.
    [[nodiscard]] float pixel_ratio() const;
    [[nodiscard]] ImVec2 size() const;
    /// No larger than the desktop, and moved back on to it if need be.
    void resize(ImVec2 size, ImVec2 minimum);
    /// Nothing while it is hidden, and on Wayland, which does not tell.
    [[nodiscard]] std::optional<SDL_Point> position() const;
    /// As near as the monitor there allows. If there is none any more, the window stays where it is.
    void move_to(SDL_Point corner);
    void set_on_top(bool on_top);
    void show();
    [[nodiscard]] bool visible() const;
    [[nodiscard]] bool maximised() const;
    [[nodiscard]] SDL_Window* window() const { return window_.get(); }

    /// Draws only what differs from the last frame.
    void present(const ImDrawData& frame);
    /// Draws this part, and leaves the rest as it is.
    void present_part(const ImDrawData& frame, const Box& area);
    /// Makes the next present() draw everything.
    void forget_picture() { damage_.forget(); }

private:
    struct Video {
        Video();
        ~Video();
    };

    void load_fonts();
    void paint(const ImDrawData& frame, Box area);

    Video video_;
    std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_{nullptr, SDL_DestroyWindow};
    Mask fonts_;
    float units_per_point_ = 1;
    float scale_ = 0;
    Picture picture_;
    DamageTracker damage_;
};

}  // namespace wordtime
