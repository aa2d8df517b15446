#include "frontend/gui/calculator/face.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/machine/shift_keys.h"
#include "frontend/gui/calculator/keypad.h"
#include "frontend/gui/calculator/readout.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/theme.h"

namespace wordtime {
namespace {

constexpr Box face_outline{0, 0, 360, 360 / Face::aspect};
constexpr Box strip_outline{0, 0, 360, 175};
constexpr ImU32 silver = rgb(0xCFCBC0);

void draw_case(const Painter& painter, const Box& outline) {
    painter.blurred(outline.moved(0, 2), 22, 5, rgb(0x000000, 170));
    painter.rounded(outline, 18, 24, {rgb(0x6A6860), rgb(0x2C2B29)});
    painter.rounded(outline.inset(1), 17, 23, {rgb(0x3B3A37), rgb(0x242322)});
    painter.rounded(outline.inset(5), 13, 19, {rgb(0x1B1B1B), rgb(0x121212)});
    painter.rounded(outline.inset(6), 12, 18, {rgb(0x2B2A29), rgb(0x1E1D1D)});
}

/// The keyboard's plate, in its bright trim.
void draw_plate(const Painter& painter, const Box& box) {
    painter.rounded(box.inset(-1), 9, {rgb(0x000000, 150)});
    painter.rounded(box, 8, {silver, rgb(0x77746C)});
    painter.rounded(box.inset(1.2F), 7, {rgb(0x484741), rgb(0x383733)});
}

/// Makes the box an ImGui item that any mouse button can press.
void sense(const Painter& painter, const std::string& name, const Box& box) {
    const Box pixels = painter.to_pixels(box);
    ImGui::SetCursorScreenPos(pixels.min());
    ImGui::InvisibleButton(
        name.c_str(), {std::max(pixels.width(), 1.0F), std::max(pixels.height(), 1.0F)},
        ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle);
    probe::item(name);
}

/// Returns whether it was clicked.
bool draw_nameplate(const Painter& painter, const Box& box, const std::string& rom_name) {
    sense(painter, "nameplate", box);
    const ImU32 ink = colour::mixed(plane_ink("gold"), rgb(0xFFFFFF), ImGui::IsItemHovered() ? 0.5F : 0);
    const float y = box.centre().y;
    painter.text({box.left, y}, "WORDTIME", {10.5F, silver, 150, 0, LetterStyle::spaced});
    painter.text({box.right - 11, y}, rom_name.empty() ? "ROM" : rom_name, {10.5F, ink, 160, 1, LetterStyle::spaced});
    painter.polygon(
        std::array{ImVec2(box.right - 7, y - 1), ImVec2(box.right, y - 1), ImVec2(box.right - 3.5F, y + 3.5F)}, ink);
    return ImGui::IsItemActivated();
}

std::optional<std::size_t> draw_switch(const Painter& painter, const Box& box, const FaceState& state) {
    const std::vector<SwitchPosition>& positions = state.description.switch_positions;
    const float pitch = std::min(54.0F, box.width() / static_cast<float>(positions.size()));
    // The power-on position is on the right, as RUN is on the HP-55.
    const auto cell = [&](std::size_t index) {
        const float right = box.right - pitch * static_cast<float>(index);
        return Box{right - pitch, box.top, right, box.bottom};
    };
    const Box slot{cell(positions.size() - 1).left + 8, box.bottom - 10, box.right - 8, box.bottom - 1};
    painter.rounded(slot.inset(-0.8F).moved(0, 0.6F), 4, {rgb(0x000000, 120), rgb(0xFFFFFF, 50)});
    painter.rounded(slot, 3, {rgb(0x050505), rgb(0x151515)});

    std::optional<std::size_t> moved_to;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        const bool chosen = index == state.switch_position;
        const float middle = cell(index).centre().x;
        painter.text({middle, box.top + 6}, positions[index].name,
                     {9, chosen ? rgb(0xF5F2E9) : rgb(0xA29E93), pitch - 4});
        if (chosen) {
            const Box knob{middle - 17, slot.top - 1, middle + 17, slot.bottom + 1};
            painter.rounded(knob, 2.5F, {rgb(0xE2DED3), rgb(0x8C887E)});
            for (int ridge = -3; ridge <= 3; ++ridge) {
                const float x = middle + 4 * static_cast<float>(ridge);
                painter.rounded({x - 0.6F, knob.top + 2, x + 0.6F, knob.bottom - 2}, 0, {rgb(0x000000, 90)});
            }
        }
        sense(painter, "switch." + positions[index].name, cell(index));
        if (ImGui::IsItemActivated()) {
            moved_to = index;
        }
    }
    return moved_to;
}

std::vector<KeyCode> keys_of_click(const Description& description, KeyCode key) {
    for (const ImGuiMouseButton button : {ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
        if (ImGui::IsMouseClicked(button)) {
            return keys_in_plane(description, static_cast<std::size_t>(button), key);
        }
    }
    return {key};
}

}  // namespace

FaceInput Face::draw(const Box& area, const FaceState& state) {
    lettering_.forget_unused();
    const Box& outline = state.strip ? strip_outline : face_outline;
    const float unit = std::max(0.1F, std::min(area.width() / outline.width(), area.height() / outline.height()));
    const ImVec2 origin{std::round(area.centre().x - outline.width() * unit / 2),
                        std::round(area.centre().y - outline.height() * unit / 2)};
    const Painter painter(*ImGui::GetWindowDrawList(), lettering_, origin, unit);

    draw_case(painter, outline);
    Box rest = outline.inset(14);
    draw_stack(painter, rest.cut_top(76), state.reading, state.numbers);
    rest.cut_top(7);
    const Box display = rest.cut_top(64);
    draw_display(painter, display, state.leds, state.reading);
    FaceInput input{.display = painter.to_pixels(display)};
    sense(painter, "readout", {outline.left, outline.top, outline.right, display.bottom});
    input.menu_wanted = ImGui::IsItemClicked(ImGuiMouseButton_Right);
    if (state.strip) {
        return input;
    }

    rest.cut_top(9);
    input.nameplate_clicked =
        draw_nameplate(painter, rest.cut_bottom(22).inset(13, 0).moved(0, 3), state.description.name);
    draw_plate(painter, rest);
    rest = rest.inset(14, 0);
    rest.cut_bottom(14);
    if (state.description.switch_positions.size() > 1) {
        rest.cut_top(6);
        input.switch_moved_to = draw_switch(painter, rest.cut_top(23), state);
    }
    for (const KeyPlace& key : place_keys(state.description, rest)) {
        sense(painter, fmt::format("key.{:02o}", key.code), key.box.inset(-2));
        if (ImGui::IsItemActivated()) {
            input.clicked = keys_of_click(state.description, key.code);
        }
        if (ImGui::IsItemHovered()) {
            input.hovered = key.code;
        }
        const bool held = std::find(state.keys_down.begin(), state.keys_down.end(), key.code) != state.keys_down.end();
        draw_key(painter, state.description, key,
                 {held || ImGui::IsItemActive(), ImGui::IsItemHovered(), state.reading.plane});
    }
    return input;
}

}  // namespace wordtime
