#include "frontend/gui/calculator/readout.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/text/utf8.h"
#include "frontend/gui/calculator/keypad.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/theme.h"

namespace wordtime {
namespace {

constexpr float digit_width = 11.6F;
constexpr float digit_height = 24;
constexpr float digit_pitch = 20.4F;
constexpr float stroke = 1.15F;  // half a segment's thickness
constexpr float lean = 0.11F;

constexpr ImU32 led_dark = rgb(0xFF2A14, 13);
constexpr ImU32 led_glow = rgb(0xFF1A08, 60);
constexpr ImU32 led_lit = rgb(0xFF3A22);
constexpr ImU32 led_core = rgb(0xFFB08A, 150);

/// A segment's ends, as shares of the digit's width and height.
struct Segment {
    ImVec2 from;
    ImVec2 to;
};

constexpr std::size_t point_segment = 7;
const std::array<Segment, point_segment> segments{{
    {{0, 0}, {1, 0}},
    {{1, 0}, {1, 0.5F}},
    {{1, 0.5F}, {1, 1}},
    {{0, 1}, {1, 1}},
    {{0, 0.5F}, {0, 1}},
    {{0, 0}, {0, 0.5F}},
    {{0, 0.5F}, {1, 0.5F}},
}};

ImVec2 place(ImVec2 corner, ImVec2 share) {
    return {corner.x + share.x * digit_width + (0.5F - share.y) * digit_height * lean,
            corner.y + share.y * digit_height};
}

/// A bar with pointed ends.
void draw_bar(const Painter& painter, ImVec2 from, ImVec2 to, float half, float gap, ImU32 ink) {
    const float length = std::hypot(to.x - from.x, to.y - from.y);
    const ImVec2 along{(to.x - from.x) / length, (to.y - from.y) / length};
    const auto at = [&](float distance, float aside) {
        return ImVec2(from.x + along.x * distance - along.y * aside, from.y + along.y * distance + along.x * aside);
    };
    const std::array<ImVec2, 6> corners{
        at(gap, 0),          at(gap + half, -half),         at(length - gap - half, -half),
        at(length - gap, 0), at(length - gap - half, half), at(gap + half, half)};
    painter.polygon(corners, ink);
}

void draw_digit(const Painter& painter, ImVec2 corner, const LedPosition& position) {
    const auto brightness = [&](std::size_t segment) { return static_cast<float>(position.at(segment)) / led_levels; };
    for (std::size_t index = 0; index < segments.size(); ++index) {
        if (position.at(index) > 0) {
            const ImVec2 from = place(corner, segments.at(index).from);
            const ImVec2 to = place(corner, segments.at(index).to);
            const Box bounds{std::min(from.x, to.x), from.y, std::max(from.x, to.x), to.y};
            painter.blurred(bounds.inset(-2.5F), 3, 4.5F, colour::faded(led_glow, brightness(index)));
        }
    }
    for (std::size_t index = 0; index < segments.size(); ++index) {
        const ImVec2 from = place(corner, segments.at(index).from);
        const ImVec2 to = place(corner, segments.at(index).to);
        draw_bar(painter, from, to, stroke, 0.45F, colour::mixed(led_dark, led_lit, brightness(index)));
        if (position.at(index) > 0) {
            draw_bar(painter, from, to, stroke * 0.4F, 1.8F, colour::faded(led_core, brightness(index)));
        }
    }
    if (const float lit = brightness(point_segment); lit > 0) {
        const ImVec2 centre = place(corner, {0.5F, 0.95F});
        const Box dot = Box{centre.x, centre.y, centre.x, centre.y}.inset(-2.1F);
        painter.blurred(dot.inset(-2), 4, 4, colour::faded(led_glow, lit));
        painter.rounded(dot, 1.6F, {colour::faded(led_lit, lit)});
        painter.rounded(dot.inset(1.1F), 1, {colour::faded(led_core, lit)});
    }
}

/// A window sunk into the case.
void draw_recess(const Painter& painter, const Box& box, Shade shade) {
    painter.rounded(box.inset(-1).moved(0, 0.6F), 8, {rgb(0x000000, 160), rgb(0xFFFFFF, 46)});
    painter.rounded(box, 7, shade);
}

void draw_annunciators(const Painter& painter, const Box& box, const Reading& reading) {
    float left = box.left;
    float right = box.right;
    for (const Annunciator& annunciator : reading.annunciators) {
        const float slot = std::clamp(7.5F * static_cast<float>(character_count(annunciator.text)), 46.0F, 76.0F);
        TextStyle style{9.5F, rgb(0xF0503A), slot - 5, 0};
        float x = left;
        if (annunciator.kind == Annunciator::Kind::mode) {
            left += slot;
        } else {
            x = right;
            right -= slot;
            style.anchor = 1;
            style.ink = annunciator.kind == Annunciator::Kind::error ? rgb(0xFFC2A8) : plane_ink(annunciator.colour);
            style.size = annunciator.kind == Annunciator::Kind::shift ? 12 : style.size;
        }
        if (left <= right) {
            painter.text({x, box.centre().y}, annunciator.text, style);
        }
    }
}

}  // namespace

void draw_stack(const Painter& painter, const Box& box, const Reading& reading, const NumberStyle& style) {
    draw_recess(painter, box, {rgb(0x0E0E0F), rgb(0x161617)});
    const Box inside = box.inset(13, 6);
    const float row_height = inside.height() / 4;
    const auto row = [&](float index) { return inside.top + (index + 0.5F) * row_height; };
    const TextStyle name_style{9.5F, rgb(0x87837A), 60, 0};
    TextStyle value_style{12.5F, rgb(0xB9B4A7), 132, 0, LetterStyle::digits};

    if (const auto last_x = reading.values.find("lastx"); last_x != reading.values.end()) {
        painter.text({inside.right, row(2)}, "LAST X", {8.5F, name_style.ink, 60, 1});
        painter.text({inside.right, row(3)}, style.format(last_x->second),
                     {12.5F, name_style.ink, 132, 1, LetterStyle::digits});
    }
    float index = 0;
    for (const auto& [name, title] : {std::pair{"t", "T"}, {"z", "Z"}, {"y", "Y"}, {"x", "X"}}) {
        const std::string value = reading.values.contains(name) ? style.format(reading.values.at(name)) : "";
        value_style.ink = index == 3 ? rgb(0xF2EDDF) : value_style.ink;
        painter.text({inside.left, row(index)}, title, name_style);
        // The sign hangs to the left, so that the digits line up.
        painter.text({inside.left + 13, row(index)}, value.starts_with('-') ? value : ' ' + value, value_style);
        const Box place =
            painter.to_pixels({inside.left + 13, row(index - 0.5F), inside.left + 145, row(index + 0.5F)});
        probe::area(name, place.min(), place.max());
        probe::fact(name, reading.text_of(name).value_or(""));
        probe::fact(std::string("shown.") + name, value);
        ++index;
    }
}

void draw_display(const Painter& painter, const Box& box, const LedPicture& leds, const Reading& reading) {
    draw_recess(painter, box, {rgb(0x140303), rgb(0x2E0807)});
    painter.blurred(box.inset(22, 16).moved(0, -4), 14, 14, rgb(0x5A0C08, 44));

    const float width = digit_pitch * (display_positions - 1) + digit_width;
    ImVec2 corner{box.centre().x - width / 2, box.top + 14};
    const Box digits = painter.to_pixels({corner.x, corner.y, corner.x + width, corner.y + digit_height});
    probe::area("leds", digits.min(), digits.max());
    for (const LedPosition& position : leds) {
        draw_digit(painter, corner, position);
        corner.x += digit_pitch;
    }
    const Box lamps{box.left + 13, box.bottom - 21, box.right - 13, box.bottom - 4};
    probe::area("annunciators", painter.to_pixels(lamps).min(), painter.to_pixels(lamps).max());
    draw_annunciators(painter, lamps, reading);

    // The room's light on the glass.
    painter.rounded({box.left + 2, box.top + 2, box.right - 2, box.top + 24}, 5, 0,
                    {rgb(0xFFFFFF, 17), rgb(0xFFFFFF, 0)});
}

}  // namespace wordtime
