#include "frontend/gui/toolkit/raster.h"

#include <algorithm>
#include <array>
#include <span>

#include "frontend/gui/toolkit/imgui_version.h"

namespace wordtime {
namespace {

using Row = std::span<std::uint32_t>;

std::uint32_t channel(ImU32 colour, unsigned shift) { return colour >> shift & 0xFFU; }

std::uint32_t to_pixel(ImU32 colour) {
    return channel(colour, IM_COL32_R_SHIFT) << 16U | channel(colour, IM_COL32_G_SHIFT) << 8U |
           channel(colour, IM_COL32_B_SHIFT);
}

/// Red and blue share one multiplication.
std::uint32_t blended(std::uint32_t under, std::uint32_t over, std::uint32_t opacity) {
    const std::uint32_t weight = opacity + (opacity >> 7U);  // of 256
    const std::uint32_t red_blue = (over & 0xFF00FFU) * weight + (under & 0xFF00FFU) * (256 - weight) + 0x800080U;
    const std::uint32_t green = (over & 0xFF00U) * weight + (under & 0xFF00U) * (256 - weight) + 0x8000U;
    return ((red_blue & 0xFF00FF00U) | (green & 0xFF0000U)) >> 8U;
}

void fill(Row row, std::uint32_t pixel, std::uint32_t opacity) {
    if (opacity == 255) {
        std::fill(row.begin(), row.end(), pixel);
    } else if (opacity > 0) {
        for (std::uint32_t& under : row) {
            under = blended(under, pixel, opacity);
        }
    }
}

/// The whole part, kept within the limits. What is not a number gives the lower one.
int limited(float value, int least, int most) {
    return value > static_cast<float>(least) ? static_cast<int>(std::min(value, static_cast<float>(most))) : least;
}

/// The first pixel whose centre is at or after this place, kept within the limits.
int first_pixel(float place, int least, int most) {
    const int before = limited(place - 0.5F, least, most);
    return before < most && static_cast<float>(before) < place - 0.5F ? before + 1 : before;
}

/// A quantity that varies evenly over a triangle.
struct Slope {
    float at_origin = 0, per_x = 0, per_y = 0;

    [[nodiscard]] float at(ImVec2 offset) const { return at_origin + per_x * offset.x + per_y * offset.y; }
    [[nodiscard]] std::uint32_t byte_at(ImVec2 offset) const {
        return static_cast<std::uint32_t>(limited(at(offset) + 0.5F, 0, 255));
    }
};

class Triangle {
public:
    /// The corners are in order from the top.
    Triangle(const std::array<ImDrawVert, 3>& corners, const Mask& mask)
        : corners_(corners),
          mask_(mask),
          red_(colour_slope(IM_COL32_R_SHIFT)),
          green_(colour_slope(IM_COL32_G_SHIFT)),
          blue_(colour_slope(IM_COL32_B_SHIFT)),
          opacity_(colour_slope(IM_COL32_A_SHIFT)),
          across_(slope([&](const ImDrawVert& corner) { return corner.uv.x * static_cast<float>(mask.width); })),
          down_(slope([&](const ImDrawVert& corner) { return corner.uv.y * static_cast<float>(mask.height); })) {}

    /// A pixel is painted if its centre is inside, so triangles that share an edge neither overlap nor leave a gap.
    void paint(const PixelBox& clip, Picture& picture) const {
        const auto& [top, middle, bottom] = corners_;
        const int end = first_pixel(bottom.pos.y, clip.top, clip.bottom);
        for (int y = first_pixel(top.pos.y, clip.top, clip.bottom); y < end; ++y) {
            const float centre = static_cast<float>(y) + 0.5F;
            const float one_side = crossing(top, bottom, centre);
            const float other =
                centre < middle.pos.y ? crossing(top, middle, centre) : crossing(middle, bottom, centre);
            const int left = first_pixel(std::min(one_side, other), clip.left, clip.right);
            const int right = first_pixel(std::max(one_side, other), clip.left, clip.right);
            if (left < right) {
                const auto row = picture.pixels.begin() + static_cast<std::ptrdiff_t>(y) * picture.width;
                paint_row({row + left, row + right}, {static_cast<float>(left) + 0.5F - top.pos.x, centre - top.pos.y});
            }
        }
    }

private:
    static float crossing(const ImDrawVert& upper, const ImDrawVert& lower, float y) {
        return upper.pos.x + (lower.pos.x - upper.pos.x) * (y - upper.pos.y) / (lower.pos.y - upper.pos.y);
    }

    template <typename Quantity>
    [[nodiscard]] Slope slope(const Quantity& of) const {
        const auto& [origin, second, third] = corners_;
        const float to_second = of(second) - of(origin);
        const float to_third = of(third) - of(origin);
        if (to_second == 0 && to_third == 0) {
            return {of(origin)};
        }
        const ImVec2 a{second.pos.x - origin.pos.x, second.pos.y - origin.pos.y};
        const ImVec2 b{third.pos.x - origin.pos.x, third.pos.y - origin.pos.y};
        const float area = a.x * b.y - a.y * b.x;
        return {of(origin), (to_second * b.y - to_third * a.y) / area, (to_third * a.x - to_second * b.x) / area};
    }

    [[nodiscard]] Slope colour_slope(unsigned shift) const {
        return slope([shift](const ImDrawVert& corner) { return static_cast<float>(channel(corner.col, shift)); });
    }

    [[nodiscard]] std::uint32_t pixel_at(ImVec2 offset) const {
        return red_.byte_at(offset) << 16U | green_.byte_at(offset) << 8U | blue_.byte_at(offset);
    }

    [[nodiscard]] std::uint32_t opacity_at(ImVec2 offset) const {
        const int texel = limited(down_.at(offset), 0, mask_.height - 1) * mask_.width +
                          limited(across_.at(offset), 0, mask_.width - 1);
        return opacity_.byte_at(offset) * mask_.opacity[static_cast<std::size_t>(texel)] / 255;
    }

    void paint_row(Row row, ImVec2 offset) const {
        const ImVec2 last{offset.x + static_cast<float>(row.size() - 1), offset.y};
        const std::uint32_t pixel = pixel_at(offset);
        const bool one_colour = pixel == pixel_at(last);
        if (one_colour && opacity_.per_x == 0 && across_.per_x == 0 && down_.per_x == 0) {
            fill(row, pixel, opacity_at(offset));
            return;
        }
        for (std::uint32_t& under : row) {
            under = blended(under, one_colour ? pixel : pixel_at(offset), opacity_at(offset));
            offset.x += 1;
        }
    }

    const std::array<ImDrawVert, 3>& corners_;
    const Mask& mask_;
    Slope red_, green_, blue_, opacity_;
    Slope across_, down_;  ///< the place in the mask
};

void paint_command(const ImDrawList& list, const ImDrawCmd& command, const PixelBox& clip, Picture& picture) {
    const Mask& mask = *std::bit_cast<const Mask*>(command.GetTexID());
    const ImDrawVert* vertices = list.VtxBuffer.Data + command.VtxOffset;
    const ImDrawIdx* indices = list.IdxBuffer.Data + command.IdxOffset;
    for (unsigned first = 0; first < command.ElemCount; first += 3) {
        std::array corners{vertices[indices[first]], vertices[indices[first + 1]], vertices[indices[first + 2]]};
        for (const std::size_t upper : {0U, 1U, 0U}) {
            if (corners[upper + 1].pos.y < corners[upper].pos.y) {
                std::swap(corners[upper], corners[upper + 1]);
            }
        }
        if (corners[2].pos.y > static_cast<float>(clip.top) && corners[0].pos.y < static_cast<float>(clip.bottom)) {
            Triangle(corners, mask).paint(clip, picture);
        }
    }
}

}  // namespace

PixelBox PixelBox::within(const PixelBox& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
}

void rasterise(const ImDrawData& frame, ImU32 background, PixelBox part, Picture& picture) {
    part = part.within({0, 0, picture.width, picture.height});
    if (part.empty()) {
        return;
    }
    for (int y = part.top; y < part.bottom; ++y) {
        const auto row = picture.pixels.begin() + static_cast<std::ptrdiff_t>(y) * picture.width;
        std::fill(row + part.left, row + part.right, to_pixel(background));
    }
    for (const ImDrawList* list : draw_lists(frame)) {
        for (const ImDrawCmd& command : list->CmdBuffer) {
            const ImVec4& edges = command.ClipRect;
            const PixelBox clip{limited(edges.x, part.left, part.right), limited(edges.y, part.top, part.bottom),
                                limited(edges.z, part.left, part.right), limited(edges.w, part.top, part.bottom)};
            if (!clip.empty() && command.ElemCount > 0) {
                paint_command(*list, command, clip, picture);
            }
        }
    }
}

}  // namespace wordtime
