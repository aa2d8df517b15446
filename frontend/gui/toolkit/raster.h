// Turns ImGui's triangles into pixels.
//
// The window does without OpenGL: loading a driver and compiling its shaders would be most of the start-up time, and
// without a graphics card every blink would cost a whole frame. SDL's software renderer rounds corners to whole pixels,
// which spoils the anti-aliasing.
#pragma once

#include <imgui.h>

#include <bit>
#include <cstdint>
#include <vector>

namespace wordtime {

/// The only kind of texture: an opacity for each pixel, row by row. It is drawn at its own size.
struct Mask {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> opacity;
    std::size_t serial = 0;  ///< tells it from other masks, even one that had its address before

    // ImTextureID is a pointer before ImGui 1.91.4, and a 64-bit integer since.
    [[nodiscard]] ImTextureID id() const { return std::bit_cast<ImTextureID>(this); }
};

/// The right and bottom edges are outside it.
struct PixelBox {
    int left = 0, top = 0, right = 0, bottom = 0;

    [[nodiscard]] PixelBox within(const PixelBox& other) const;
    [[nodiscard]] bool empty() const { return left >= right || top >= bottom; }
};

/// 0x00RRGGBB, row by row.
struct Picture {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;
};

/// Paints this part of the frame over the background.
void rasterise(const ImDrawData& frame, ImU32 background, PixelBox part, Picture& picture);

}  // namespace wordtime
