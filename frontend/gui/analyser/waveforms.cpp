#include "frontend/gui/analyser/waveforms.h"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <initializer_list>
#include <string>

#include "frontend/gui/analyser/ink.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::analyser {
namespace {

using serial::bits_per_digit;
using serial::bits_per_word;
using serial::BitSpan;
using serial::Bus;
using serial::bus_lines;
using serial::WordRecord;

constexpr std::array<ImU32, bus_lines.size()> line_colours{colour::dim,   colour::teal, colour::blue, colour::violet,
                                                           colour::green, colour::text, colour::red};
constexpr BitSpan whole_word{0, serial::last_bit};
/// The opacity of bit times that have not run yet.
constexpr float ahead = 0.35F;

bool carries_number(bool Bus::*line) {
    return line == &Bus::ia || line == &Bus::is || line == &Bus::ws || line == &Bus::bcd;
}

/// Bit times are counted from the start of the first word shown.
class Plot {
public:
    Plot(const Recording& recording, const debug::CodeMap& code, Box box)
        : recording_(recording),
          code_(code),
          names_(box.cut_left(em(4.6F))),
          levels_(box.cut_right(em(1.6F))),
          plot_(box),
          rest_(box) {}

    void draw() {
        const Box ruler = rest_.cut_top(em(1.3F));
        list_.AddRectFilled(rest_.min(), rest_.max(), colour::well);
        draw_grid(ruler);
        draw_instructions("executes", rest_.cut_top(em(1.9F)), false);
        draw_instructions("fetches", rest_.cut_bottom(em(1.9F)), true);

        const float number_height = em(1.2F);
        const auto numbers = std::ranges::count_if(bus_lines, carries_number, &serial::BusLine::level);
        const float wave_height =
            std::floor((rest_.height() - number_height * static_cast<float>(numbers)) / bus_lines.size());
        for (std::size_t line = 0; line < bus_lines.size(); ++line) {
            draw_line(line, rest_.cut_top(wave_height));
            if (carries_number(bus_lines[line].level)) {
                draw_numbers(line, rest_.cut_top(number_height));
            }
        }
        draw_cursor(ruler);
    }

    /// Makes the plot an item, which marks the bit time under the pointer. Gives the move that a click asks for.
    std::optional<int> follow_pointer() const {
        ImGui::SetCursorScreenPos(plot_.min());
        ImGui::Dummy(plot_.size());
        probe::item("bus.plot");
        if (!ImGui::IsItemHovered()) {
            return std::nullopt;
        }
        const int time = static_cast<int>(std::floor((ImGui::GetMousePos().x - x(0)) / bit_width()));
        if (time < 0 || time >= words() * bits_per_word) {
            return std::nullopt;
        }
        list_.AddRectFilled({x(time), plot_.top}, {x(time + 1), plot_.bottom}, colour::faded(colour::text, 0.08F));
        tooltip(fmt::format("Bit time {}, in digit {}. Click to run up to here.", time % bits_per_word,
                            time % bits_per_word / bits_per_digit));
        return ImGui::IsMouseClicked(ImGuiMouseButton_Left) ? std::optional(time + 1 - now()) : std::nullopt;
    }

private:
    int words() const { return static_cast<int>(recording_.words.size()); }
    int now() const { return (words() - 1) * bits_per_word + recording_.ticks; }
    float bit_width() const { return plot_.width() / static_cast<float>(recording_.slots * bits_per_word); }
    /// The word in hand stays at the right.
    float x(int time) const {
        return std::round(plot_.right - static_cast<float>(words() * bits_per_word - time) * bit_width());
    }
    const WordRecord& record(int word) const { return recording_.words[static_cast<std::size_t>(word)]; }
    bool level(std::size_t line, int time) const {
        return record(time / bits_per_word).bus[static_cast<std::size_t>(time % bits_per_word)].*bus_lines[line].level;
    }

    void draw_grid(const Box& ruler) const {
        const WithFont small(Font::small);
        write_in({names_.left, ruler.top, names_.right, ruler.bottom}, "bit time", colour::dim, 0);
        const int labelled = bit_width() * bits_per_digit > em(1.6F) ? bits_per_digit : 4 * bits_per_digit;
        for (int time = 0; time < words() * bits_per_word; time += bits_per_digit) {
            const int bit = time % bits_per_word;
            list_.AddRectFilled({x(time), bit == 0 ? ruler.top : rest_.top}, {x(time) + hairline(), rest_.bottom},
                                bit == 0 ? colour::faint : colour::faded(colour::line, 0.5F));
            if (bit % labelled == 0) {
                write_in({x(time) + em(0.2F), ruler.top, x(time) + em(2), ruler.bottom}, std::to_string(bit),
                         colour::dim, 0);
            }
        }
    }

    /// A box over some bit times of a word, with the first of the texts that fits.
    void draw_tag(int word, BitSpan span, const Box& lane, ImU32 ink, std::initializer_list<std::string> texts,
                  bool has_run) const {
        const int start = word * bits_per_word;
        Box box = Box{x(start + span.first), lane.top, x(start + span.last + 1), lane.bottom}.inset(hairline());
        // A narrow box grows to hold its number. Only single digits have neighbours in the way.
        if (const float lacking = width_of(*std::rbegin(texts)) - box.width();
            lacking > 0 && span.size() > bits_per_digit) {
            box = box.inset(-std::ceil(lacking / 2) - hairline(), 0);
        }
        list_.AddRectFilled(box.min(), box.max(), colour::mixed(colour::well, ink, has_run ? 0.2F : 0.08F), em(0.2F));
        for (const std::string& text : texts) {
            if (width_of(text) <= box.width()) {
                write_in(box, text, colour::faded(ink, has_run ? 1 : 0.6F));
                return;
            }
        }
    }

    void draw_instructions(std::string_view name, const Box& lane, bool fetched) const {
        write_in({names_.left, lane.top, names_.right, lane.bottom}, name, colour::dim, 0);
        const WithFont mono(Font::mono);
        for (int word = 0; word < words(); ++word) {
            const Address address = fetched ? record(word).fetch_address() : record(word).address;
            const std::string instruction = code_.disassembly(address);
            const std::string text = debug::octal_address(address) + "  " + instruction;
            const bool in_hand = word == words() - 1;
            // The same instruction has the same colour where it is fetched and where it executes.
            const bool current = fetched ? word == words() - 2 : in_hand;
            draw_tag(word, whole_word, lane.inset(0, em(0.15F)), current ? colour::gold : colour::text,
                     {text, instruction, debug::octal_address(address)}, !(fetched && in_hand));
            if (in_hand) {
                probe::fact(fmt::format("bus.{}", name), text);
            }
        }
    }

    void draw_line(std::size_t line, const Box& lane) const {
        const Box name{names_.left, lane.top, names_.right, lane.bottom};
        write_in(name, bus_lines[line].name, line_colours[line], 0);
        ImGui::SetCursorScreenPos(name.min());
        ImGui::Dummy(name.size());
        tooltip(bus_lines[line].help);

        const Box wave{lane.left, lane.top + std::round(lane.height() * 0.27F), lane.right, lane.bottom - em(0.15F)};
        std::string drawn;
        for (int time = 0; time < words() * bits_per_word; ++time) {
            const ImU32 ink = colour::faded(line_colours[line], time < now() ? 1 : ahead);
            const bool high = level(line, time);
            const float y = high ? wave.top : wave.bottom - hairline();
            if (high) {
                list_.AddRectFilled({x(time), wave.top}, {x(time + 1), wave.bottom}, colour::faded(ink, 0.16F));
            }
            list_.AddRectFilled({x(time), y}, {x(time + 1), y + hairline()}, ink);
            if (time > 0 ? high != level(line, time - 1) : high) {
                list_.AddRectFilled({x(time), wave.top}, {x(time) + hairline(), wave.bottom}, ink);
            }
            drawn += high ? '1' : '0';
        }
        probe::fact(fmt::format("bus.{}", bus_lines[line].name), drawn);
        if (now() > 0) {
            const WithFont mono(Font::mono);
            write_in({levels_.left, wave.top, levels_.right, wave.bottom}, level(line, now() - 1) ? "1" : "0",
                     line_colours[line]);
        }
    }

    void draw_numbers(std::size_t line, const Box& lane) const {
        const WithFont small(Font::small);
        const auto which = bus_lines[line].level;
        for (int word = 0; word < words(); ++word) {
            const WordRecord& shown = record(word);
            const auto tag = [&](BitSpan span, std::string_view noun, const std::string& number) {
                draw_tag(word, span, lane, line_colours[line], {fmt::format("{} {}", noun, number), number},
                         word * bits_per_word + span.last < now());
            };
            const auto digits = [](int low, int high) {
                return BitSpan{low * bits_per_digit, (high + 1) * bits_per_digit - 1};
            };
            if (which == &Bus::ia) {
                tag(serial::address_bits, "address", fmt::format("{:03o}", shown.fetch_address() % page_words));
            } else if (which == &Bus::is) {
                tag(serial::instruction_bits, "word", fmt::format("{:04o}", shown.fetched_word()));
            } else if (which == &Bus::bcd) {
                for (int digit = 0; digit < register_digits; ++digit) {
                    draw_tag(word, digits(digit, digit), lane, line_colours[line],
                             {fmt::format("{:x}", shown.bcd() >> (digit * bits_per_digit) & 15)},
                             word * bits_per_word + digits(digit, digit).last < now());
                }
            } else if (const unsigned selected = shown.selected_digits(); selected != 0) {
                const int low = std::countr_zero(selected);
                const int high = low + std::popcount(selected) - 1;
                tag(digits(low, high), low == high ? "digit" : "digits",
                    low == high ? std::to_string(low) : fmt::format("{} to {}", low, high));
            }
        }
    }

    void draw_cursor(const Box& ruler) const {
        const float at = x(now());
        if (now() > 0) {
            list_.AddRectFilled({x(now() - 1), ruler.bottom}, {at, plot_.bottom}, colour::faded(colour::gold, 0.14F));
        }
        list_.AddRectFilled({at, ruler.top}, {at + hairline(), plot_.bottom}, colour::gold);
    }

    const Recording& recording_;
    const debug::CodeMap& code_;
    ImDrawList& list_ = *ImGui::GetWindowDrawList();
    Box names_;
    Box levels_;  ///< each line's level in the latest bit time
    Box plot_;
    Box rest_;  ///< what is left of the plot as lanes are cut from it
};

}  // namespace

std::optional<int> draw_waveforms(const Recording& recording, const debug::CodeMap& code, float height) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = std::max(ImGui::GetContentRegionAvail().x, em(20));
    Plot plot(recording, code, {corner.x, corner.y, corner.x + width, corner.y + height});
    plot.draw();
    return plot.follow_pointer();
}

}  // namespace wordtime::analyser
