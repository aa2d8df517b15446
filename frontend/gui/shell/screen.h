// The SDL window, with ImGui set up to draw in it.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <cstdint>
#include <memory>
#include <span>

#include "frontend/gui/shell/damage.h"

namespace wordtime {

using Texture = std::unique_ptr<SDL_Texture, decltype(&SDL_DestroyTexture)>;

/// ImGui works in pixels. Sizes here are in points: pixels divided by the scale.
class Screen {
public:
    /// The window stays hidden until show(). Throws std::runtime_error if there is no display.
    Screen();
    ~Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;

    /// The scale that the desktop asks for: 2 on a 200% screen.
    [[nodiscard]] float desktop_scale() const;
    [[nodiscard]] float scale() const { return scale_; }
    /// Loads the theme and fonts anew. Call it between frames.
    void set_scale(float scale);

    [[nodiscard]] ImVec2 pixels() const;
    /// Pixels in one of the units that SDL gives the pointer's position in.
    [[nodiscard]] float pixel_ratio() const;
    [[nodiscard]] ImVec2 size() const;
    /// No larger than the desktop, and moved back on to it if need be.
    void resize(ImVec2 size, ImVec2 minimum);
    void show();
    [[nodiscard]] bool visible() const;
    [[nodiscard]] bool maximised() const;
    [[nodiscard]] SDL_Window* window() const { return window_.get(); }

    /// White, with one byte of opacity a pixel.
    [[nodiscard]] Texture make_texture(int width, int height, std::span<const std::uint8_t> opacity) const;
    void upload_fonts();
    /// Draws only what differs from the last frame.
    void present(const ImDrawData& frame);
    /// Makes the next present() draw everything.
    void forget_picture() const { damage_.forget(); }

private:
    struct Video {
        Video();
        ~Video();
    };

    void fit_canvas(ImVec2 size);
    void draw(const ImDrawData& frame, const SDL_Rect& part);

    Video video_;
    std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_{nullptr, SDL_DestroyWindow};
    std::unique_ptr<SDL_Renderer, decltype(&SDL_DestroyRenderer)> renderer_{nullptr, SDL_DestroyRenderer};
    Texture fonts_{nullptr, SDL_DestroyTexture};
    float scale_ = 0;
    Texture canvas_{nullptr, SDL_DestroyTexture};  ///< keeps the last frame, as the window's own buffers do not
    mutable DamageTracker damage_;
};

}  // namespace wordtime
