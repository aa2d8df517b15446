#include "frontend/gui/analyser/shift_registers.h"

#include <fmt/format.h>

#include <string>

#include "frontend/gui/analyser/ink.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::analyser {
namespace {

using serial::bits_per_digit;
using serial::bits_per_word;

float row_height() { return em(1.3F); }

/// Turns the bits back to where they stand between words.
Register unwound(Register contents, int ticks) {
    constexpr Register word_mask = (Register{1} << bits_per_word) - 1;
    return (contents << ticks | contents >> (bits_per_word - ticks)) & word_mask;
}

/// Bits move to the right, leave there, and come in again at the left.
void draw_bits(const Box& box, Register value, Register changed, const serial::BitStepper& stepper) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float cell_width = box.width() / bits_per_word;
    const bool room_for_text = cell_width >= width_of("0");
    for (int place = 0; place < bits_per_word; ++place) {
        const int bit = (place + stepper.ticks()) % bits_per_word;
        const float right = box.right - static_cast<float>(place) * cell_width;
        const Box cell{std::round(right - cell_width), box.top, std::round(right), box.bottom - hairline()};
        list.AddRectFilled(
            cell.min(), cell.max(),
            bit / bits_per_digit % 2 == 0 ? colour::well : colour::mixed(colour::well, colour::raised, 0.8F));
        const bool high = (value >> bit & 1) != 0;
        const ImU32 ink = (changed >> bit & 1) != 0 ? colour::gold : high ? colour::text : colour::faint;
        if (room_for_text) {
            write_in({cell.left, box.top, cell.right, box.bottom}, high ? "1" : "0", ink);
        } else {
            const Box bar = cell.inset(hairline(), high ? em(0.25F) : em(0.55F));
            list.AddRectFilled(bar.min(), bar.max(), ink);
        }
    }
    // What is left of this line has been through the gates in this word time.
    const float seam = std::round(box.left + static_cast<float>(stepper.ticks()) * cell_width);
    list.AddRectFilled({seam, box.top}, {seam + hairline(), box.bottom}, colour::gold);
}

void draw_register(RegisterName name, Box row, const serial::BitStepper& stepper, const CpuState& before) {
    const std::string letter(1, "ABCDEFM"[static_cast<std::size_t>(name)]);
    const Register value = unwound(stepper.board().arithmetic().contents(name), stepper.ticks());
    const Register changed = value ^ before.*register_member(name);
    const std::string digits =
        fmt::format("{:x} {:010x} {:03x}", value >> 52, value >> 12 & 0xff'ffff'ffff, value & 0xfff);
    write_in(row.cut_left(em(1.4F)), letter, colour::dim, 0);
    write_in(row.cut_right(width_of(digits) + em(0.8F)), digits, changed != 0 ? colour::gold : colour::text, 1);
    draw_bits(row, value, changed, stepper);
    probe::fact("bus.register." + letter, digits);
}

}  // namespace

float shift_registers_height() {
    return row_height() * serial::working_registers + ImGui::GetTextLineHeightWithSpacing();
}

void draw_shift_registers(const serial::BitStepper& stepper, const CpuState& before) {
    const serial::Adder& adder = stepper.board().arithmetic().adder();
    label("Shift registers: bits leave at the right and return at the left", colour::dim);
    const std::string adder_text =
        fmt::format("adder: carry {:d}, holding register {:04b}", adder.carry(), adder.holding());
    if (stepper.board().arithmetic().wiring().uses_adder &&
        ImGui::GetContentRegionAvail().x > ImGui::GetItemRectSize().x + width_of(adder_text) + em(2)) {
        ImGui::SameLine();
        right_label(adder_text);
    }

    const WithFont mono(Font::mono);
    ImGui::Dummy({std::max(ImGui::GetContentRegionAvail().x, em(20)), row_height() * serial::working_registers});
    Box box{ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y, ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y};
    for (int index = 0; index < serial::working_registers; ++index) {
        draw_register(static_cast<RegisterName>(index), box.cut_top(row_height()), stepper, before);
    }
}

}  // namespace wordtime::analyser
