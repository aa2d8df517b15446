#include "frontend/session/led_meter.h"

#include <algorithm>
#include <cmath>
#include <string>

namespace wordtime {
namespace {

unsigned segments_of(char symbol) {
    constexpr std::array<unsigned, 10> digits{0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
    if (symbol >= '0' && symbol <= '9') {
        return digits.at(static_cast<std::size_t>(symbol - '0'));
    }
    return symbol == '-' ? 0x40 : symbol == '.' ? 0x80 : 0;
}

/// Calls `light(position, segment)` for each segment that A and B ask for.
template <typename Light>
void for_each_segment(const CpuState& state, const Light& light) {
    std::string text = display_text(state);
    // A second point, as in the HP-55's timer, takes the place of a blank.
    if (text.size() > display_positions && text.find(' ') != std::string::npos) {
        text.erase(text.find(' '), 1);
    }
    text.resize(display_positions, ' ');
    for (std::size_t position = 0; position < text.size(); ++position) {
        for (std::size_t segment = 0; segment < LedPosition().size(); ++segment) {
            if ((segments_of(text[position]) >> segment & 1U) != 0) {
                light(position, segment);
            }
        }
    }
}

}  // namespace

void LedMeter::add(const CpuState& state) {
    ++cycles_;
    if (state.display_on) {
        for_each_segment(state, [this](std::size_t position, std::size_t segment) { ++lit_[position][segment]; });
    }
}

LedPicture LedMeter::picture() const {
    LedPicture picture{};
    for (std::size_t position = 0; position < picture.size(); ++position) {
        std::transform(lit_[position].begin(), lit_[position].end(), picture[position].begin(), [this](int lit) {
            // The eye's response is roughly the square root, and an idle loop's short gaps go unseen.
            const double seen = std::sqrt(std::min(1.0, 1.5 * lit / std::max(cycles_, 1)));
            return static_cast<std::uint8_t>(std::lround(seen * led_levels));
        });
    }
    return picture;
}

LedPicture still_picture(const CpuState& state) {
    LedPicture picture{};
    for_each_segment(state, [&](std::size_t position, std::size_t segment) {
        picture[position][segment] = state.display_on ? led_levels : 1;
    });
    return picture;
}

}  // namespace wordtime
