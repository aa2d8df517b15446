#include "tests/support/window/screenshot.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <map>
#include <stdexcept>

#include "tests/support/window/x_connection.h"

namespace wordtime {
namespace {

/// The largest difference in red, green or blue.
int colour_distance(std::uint32_t one, std::uint32_t other) {
    int distance = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const auto channel = [shift](std::uint32_t colour) { return static_cast<int>(colour >> shift & 0xFFU); };
        distance = std::max(distance, std::abs(channel(one) - channel(other)));
    }
    return distance;
}

}  // namespace

Screenshot::Screenshot(const std::string& display, const std::string& window_id) {
    const XConnection connection(display);
    const Window window = std::stoul(window_id);
    XWindowAttributes shape{};
    XGetWindowAttributes(connection.get(), window, &shape);
    width_ = shape.width;
    height_ = shape.height;
    XImage* image = XGetImage(connection.get(), window, 0, 0, static_cast<unsigned>(width_),
                              static_cast<unsigned>(height_), AllPlanes, ZPixmap);
    if (image == nullptr) {
        throw std::runtime_error("cannot read the window's pixels: is it all on the screen?");
    }
    for (int y = 0; y < height_; ++y) {
        const auto* row =
            reinterpret_cast<const std::uint32_t*>(image->data + std::ptrdiff_t{y} * image->bytes_per_line);
        pixels_.insert(pixels_.end(), row, row + width_);
    }
    image->f.destroy_image(image);
}

std::uint32_t Screenshot::at(int x, int y) const {
    const bool inside = x >= 0 && x < width_ && y >= 0 && y < height_;
    return inside ? pixels_[static_cast<std::size_t>(std::ptrdiff_t{y} * width_ + x)] & 0xFFFFFFU : 0;
}

std::vector<std::uint32_t> Screenshot::pixels_of(const Area& area) const {
    std::vector<std::uint32_t> found;
    for (int y = std::max(area.y, 0); y < std::min(area.y + area.height, height_); ++y) {
        for (int x = std::max(area.x, 0); x < std::min(area.x + area.width, width_); ++x) {
            found.push_back(at(x, y));
        }
    }
    return found;
}

int Screenshot::ink(const Area& area) const {
    constexpr int legible_contrast = 48;
    std::map<std::uint32_t, int> counts;
    for (const std::uint32_t pixel : pixels_of(area)) {
        ++counts[pixel];
    }
    const auto ground = std::max_element(counts.begin(), counts.end(),
                                         [](const auto& one, const auto& other) { return one.second < other.second; });
    int inked = 0;
    for (const auto& [colour, pixels] : counts) {
        inked += colour_distance(colour, ground->first) >= legible_contrast ? pixels : 0;
    }
    return inked;
}

int Screenshot::count(const Area& area, std::uint32_t colour) const {
    constexpr int tolerance = 24;
    return static_cast<int>(std::ranges::count_if(
        pixels_of(area), [colour](std::uint32_t pixel) { return colour_distance(pixel, colour) <= tolerance; }));
}

std::string Screenshot::leds(const Area& area) const {
    // As shares of the whole row: a digit's width, the step to the next, and how far its top leans past its foot.
    constexpr double digit = 0.039;
    constexpr double pitch = (1 - digit) / 14;
    constexpr double lean = 0.0089;
    constexpr std::uint32_t lit_red = 0xC8;
    // From the top one clockwise, and then the middle one.
    constexpr std::array<std::array<double, 2>, 7> middles{
        {{0.5, 0}, {1, 0.25}, {1, 0.75}, {0.5, 1}, {0, 0.75}, {0, 0.25}, {0.5, 0.5}}};
    const std::map<std::string, char> symbols{{"1111110", '0'}, {"0110000", '1'}, {"1101101", '2'}, {"1111001", '3'},
                                              {"0110011", '4'}, {"1011011", '5'}, {"1011111", '6'}, {"1110000", '7'},
                                              {"1111111", '8'}, {"1111011", '9'}, {"0000001", '-'}, {"0001000", '.'},
                                              {"0000000", ' '}};
    std::string text;
    for (int position = 0; position < 15; ++position) {
        std::string segments;
        for (const auto& [across, down] : middles) {
            const double share = position * pitch + across * digit + (0.5 - down) * lean;
            const Area spot{area.x + static_cast<int>(share * area.width) - 1,
                            area.y + static_cast<int>(down * area.height) - 1, 3, 3};
            const auto is_lit = [](std::uint32_t pixel) { return pixel >> 16U >= lit_red; };
            segments += std::ranges::any_of(pixels_of(spot), is_lit) ? '1' : '0';
        }
        text += symbols.contains(segments) ? symbols.at(segments) : '?';
    }
    text.erase(0, text.find_first_not_of(' '));
    return text.erase(text.find_last_not_of(' ') + 1);
}

}  // namespace wordtime
