#include "frontend/gui/calculator/keypad.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/keyboard.h"
#include "emulator/machine/shift_keys.h"
#include "frontend/gui/toolkit/theme.h"
#include "frontend/session/legend_text.h"

namespace wordtime {
namespace {

constexpr int rows = 8;
constexpr int first_number_row = 4;
constexpr KeyCode enter_key = 076;
constexpr float key_height = 39;
constexpr float key_gap = 13;

struct Plastic {
    Shade top;
    Shade front;
    ImU32 ink;
    bool light;
};

constexpr Plastic black{{rgb(0x37373A), rgb(0x262628)}, {rgb(0x19191B), rgb(0x111112)}, rgb(0xF5F2E9), false};
constexpr Plastic ivory{{rgb(0xF1EBDA), rgb(0xDFD7C1)}, {rgb(0xC9C0A9), rgb(0xB8AF98)}, rgb(0x1F1D1A), true};
constexpr Plastic stone{{rgb(0xBDB6A2), rgb(0xA9A28D)}, {rgb(0xA49D89), rgb(0x948D7A)}, rgb(0x191816), true};
constexpr Plastic gold{{rgb(0xF4B644), rgb(0xE09C28)}, {rgb(0xBC7F1A), rgb(0xA56D13)}, rgb(0x241A06), true};
constexpr Plastic blue{{rgb(0x6CB6E8), rgb(0x4C9AD2)}, {rgb(0x397DB0), rgb(0x2E6A97)}, rgb(0x081A28), true};

const Plastic& plastic_of(const Description& description, const KeyPlace& key) {
    if (const std::size_t plane = plane_shifted_by(description, key.code); plane != 0) {
        return description.planes[plane].colour == "blue" ? blue : gold;
    }
    if (key.row < first_number_row) {
        return black;
    }
    return key.column == 0 ? stone : ivory;
}

std::string text_on(const Description& description, std::size_t plane, KeyCode key) {
    const Legend* legend = legend_on(description, plane, key);
    return legend != nullptr ? legend->text : "";
}

/// Signs and digits are printed larger than words.
float legend_size(const std::string& text, const KeyPlace& key) {
    if (legend_letters(text).size() > 1) {
        return 13.5F;
    }
    if (key.row < first_number_row) {
        return 15.5F;
    }
    return key.column == 0 ? 20 : 17.5F;
}

}  // namespace

ImU32 plane_ink(const std::string& colour_name) {
    if (colour_name == "blue") {
        return rgb(0x7CC4F6);
    }
    return colour_name == "gold" ? rgb(0xF5BB4E) : rgb(0xE6E1D3);
}

std::vector<KeyPlace> place_keys(const Description& description, const Box& area) {
    // The top row is the one with five keys, and on the HP-80 its codes are those of the row of 1, 2 and 3.
    const bool traded = legend_on(description, 0, 030) != nullptr && legend_on(description, 0, 000) == nullptr;
    const float row_pitch = area.height() / rows;
    const float narrow = (area.width() - 4 * key_gap) / 5;
    const float wide = (area.width() - narrow - 3 * key_gap - 9) / 3;

    std::vector<KeyPlace> keys;
    int row = -1;
    int column = 0;
    float left = 0;
    for (KeyCode code : keyboard_codes) {
        if (code % 8 == 6) {
            ++row;
            column = 0;
            left = area.left;
        }
        if (traded && (code / 8 == 0 || code / 8 == 3)) {
            code ^= 030U;
        }
        const bool number = row >= first_number_row && column > 0;
        left += number && column == 1 ? 9 : 0;
        const float width = code == enter_key ? 2 * narrow + key_gap : number ? wide : narrow;
        const float bottom = area.top + static_cast<float>(row + 1) * row_pitch;
        keys.push_back({code, {left, bottom - key_height, left + width, bottom}, row, column++});
        left += width + key_gap;
    }
    return keys;
}

void draw_key(const Painter& painter, const Description& description, const KeyPlace& key, const KeyLook& look) {
    const Plastic& plastic = plastic_of(description, key);
    const bool printed_front = description.planes.size() > 2;
    const float travel = look.down ? 2 : 0;
    const Box body{key.box.left, key.box.top + travel, key.box.right, key.box.bottom};
    const Box top{body.left, body.top, body.right, body.bottom - (printed_front ? 14.5F : 9) + travel};
    const auto lit = [&](Shade shade) {
        const ImU32 light = look.down ? rgb(0x000000) : rgb(0xFFFFFF);
        const float share = look.down ? 0.16F : look.hovered ? 0.09F : 0;
        return Shade{colour::mixed(shade.top, light, share), colour::mixed(shade.bottom, light, share)};
    };

    painter.blurred(key.box.moved(0, look.down ? 1 : 3), 6, 3, rgb(0x000000, look.down ? 70 : 120));
    painter.rounded(key.box.inset(-1.3F), 5.8F, {rgb(0x070708)});
    painter.rounded(body, 4.5F, lit(plastic.front));
    painter.rounded(top, 4.5F, 2.5F,
                    {colour::mixed(plastic.top.top, rgb(0xFFFFFF), plastic.light ? 0.55F : 0.24F),
                     colour::mixed(plastic.top.bottom, rgb(0xFFFFFF), plastic.light ? 0.25F : 0.1F)});
    painter.rounded({top.left + 0.6F, top.top + 1, top.right - 0.6F, top.bottom - 0.8F}, 4, 2.2F, lit(plastic.top));

    // While a shift is pending, the legends that do not apply recede.
    const auto ink_for = [&](std::size_t plane, ImU32 ink) {
        const bool shift_key = plane_shifted_by(description, key.code) != 0;
        return look.plane == 0 || look.plane == plane || shift_key ? ink : colour::faded(ink, 0.3F);
    };
    const float middle = key.box.centre().x;
    // A key has room for two shifted legends. Those of further planes take its top while their shift is pending.
    const std::size_t top_plane = look.plane > 2 ? look.plane : 0;
    const std::string main =
        description.legends.empty() ? fmt::format("@{:02o}", key.code) : text_on(description, top_plane, key.code);
    painter.text({middle, top.centre().y + 0.3F}, main == "." ? "•" : main,
                 {legend_size(main, key), ink_for(top_plane, plastic.ink), top.width() - 6});
    if (description.planes.size() > 1) {
        painter.text({middle, key.box.top - 9.5F}, text_on(description, 1, key.code),
                     {11.5F, ink_for(1, plane_ink(description.planes[1].colour)), key.box.width() + key_gap - 4});
    }
    if (printed_front) {
        const std::string& colour_name = description.planes[2].colour;
        const ImU32 on_light = colour_name == "blue" ? rgb(0x0A3F78) : rgb(0x5E3A00);
        painter.text({middle, (top.bottom + body.bottom) / 2}, text_on(description, 2, key.code),
                     {10.5F, ink_for(2, plastic.light ? on_light : plane_ink(colour_name)), body.width() - 5});
    }
}

}  // namespace wordtime
