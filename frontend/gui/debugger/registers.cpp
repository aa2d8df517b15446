// The processor's registers digit by digit, and the data registers.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "frontend/gui/debugger/cell_grid.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

using debug::Part;

float row_height() { return em(1.2F); }

std::vector<std::string> names_of(const std::map<std::string, int>& names, int number) {
    std::vector<std::string> found;
    for (const auto& [name, named] : names) {
        if (named == number) {
            found.push_back(name);
        }
    }
    return found;
}

std::string data_name(int address, const Program& program) {
    for (const auto& [name, place] : program.description.values) {
        if (place.kind == Location::Kind::data_register && place.index == address) {
            return name;
        }
    }
    return fmt::format("{}", fmt::join(names_of(program.source.data_names, address), ", "));
}

/// A click takes the keyboard, so that the digits typed next go into the cell and not into the calculator.
void take_keyboard_on_click(Context& context, const Box& box, const char* title) {
    if (pointer_in(box) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        context.bench().show_panel(title, true);
    }
}

class Registers : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        const float width = std::max(ImGui::GetContentRegionAvail().x, em(22));
        Box box = reserve({width, em(0.8F) * 3 + row_height() * 14 + em(0.3F)});
        grid_.begin(context());
        const Box ruler = box.cut_top(em(0.8F) * 3);
        draw_ruler({ruler.left + name_width(), ruler.top, ruler.right, ruler.bottom});
        take_keyboard_on_click(context(), box, "Registers");

        for (int index = 0; index <= static_cast<int>(RegisterName::m); ++index) {
            const Part part{.index = index};
            draw_register(part, std::string(1, static_cast<char>(part.name()[0] - 'a' + 'A')),
                          box.cut_top(row_height()));
        }
        const int selected = std::min<int>(debugger().cpu().data_address, data_registers - 1);
        const Box data_row = box.cut_top(row_height());
        draw_register({.kind = Part::Kind::data_register, .index = selected}, fmt::format("[{}]", selected), data_row);
        box.cut_top(em(0.3F));
        draw_scalars(box);
        grid_.end();
    }

private:
    static float name_width() { return em(1.8F); }

    void draw_register(const Part& part, const std::string& name, Box row) {
        const Box title = row.cut_left(name_width()).moved(0, -hairline());
        const bool is_data = part.kind == Part::Kind::data_register;
        put(title, is_data ? Font::small : Font::bold, part.index < 3 && !is_data ? colour::text : colour::dim, name);
        if (pointer_in(title)) {
            constexpr std::array<const char*, 7> roles = {"Arithmetic, and the digits of the display",
                                                          "Arithmetic, and the mask of the display",
                                                          "Arithmetic, and the way to every other register; usually X",
                                                          "The first level of the stack behind C; usually Y",
                                                          "The second level of the stack; usually Z",
                                                          "The top of the stack; usually T",
                                                          "A scratch register"};
            hint(is_data ? "The data register that the latch selects. The Storage tab has them all."
                         : roles.at(static_cast<std::size_t>(part.index)));
        }
        grid_.add_register(part, row);
    }

    void draw_field(const Box& row, Field field, std::string_view caption, bool is_used) const {
        const DigitRange range = field_digits(field, 0);
        const Box span{CellGrid::digit_box(row, range.high).left, row.top, CellGrid::digit_box(row, range.low).right,
                       row.bottom};
        const ImU32 ink = is_used ? colour::gold : colour::faint;
        const float half = text_width(Font::small, caption) / 2 + em(0.25F);
        const float y = std::round(span.centre().y);
        if (span.width() > 2 * half + em(0.5F)) {
            fill({span.left, y, span.centre().x - half, y + hairline()}, ink);
            fill({span.centre().x + half, y, span.right, y + hairline()}, ink);
            fill({span.left, y, span.left + hairline(), y + em(0.25F)}, ink);
            fill({span.right - hairline(), y, span.right, y + em(0.25F)}, ink);
        }
        put(span.inset(-em(0.2F), 0), Font::small, is_used ? colour::gold : colour::dim, caption, 0.5F);
        if (pointer_in(span)) {
            hint(fmt::format("[{}] selects {}", field_name(field), field_in_words(field)));
        }
    }

    void draw_ruler(Box box) const {
        const Instruction next = decode(debugger().machine().next_word());
        const auto field = [&](const Box& row, Field which, std::string_view caption) {
            draw_field(row, which, caption, next.has_field() && next.field() == which && !context().idling());
        };
        draw_legend({box.left + CellGrid::digits_width() + em(0.5F), box.top, box.right, box.bottom});
        const Box upper = box.cut_top(em(0.8F)).moved(0, -em(0.15F));
        field(upper, Field::ms, "ms");
        field(upper, Field::x, "x");
        const Box lower = box.cut_top(em(0.8F)).moved(0, -em(0.15F));
        field(lower, Field::s, "s");
        field(lower, Field::m, "m");
        field(lower, Field::xs, "xs");

        put(box.moved(-name_width(), -hairline()), Font::small, colour::gold, "P");
        for (int digit = 0; digit < register_digits; ++digit) {
            const Box cell = CellGrid::digit_box(box, digit);
            const bool pointed_at = digit == debugger().cpu().p;
            if (pointed_at) {
                fill(cell.inset(0, -hairline()), colour::gold, em(0.15F));
            }
            put(cell.inset(-hairline(), 0), Font::small, pointed_at ? colour::desk : colour::faint,
                std::to_string(digit), 0.5F);
        }
    }

    void draw_legend(Box box) const {
        if (context().bench().has_keyboard()) {
            for (const char* key : {"0–9: type over", "Enter: whole value", "W: watch   Esc: leave"}) {
                put(box.cut_top(em(0.8F)).moved(0, -em(0.2F)), Font::small, colour::gold, key);
            }
            return;
        }
        const auto entry = [&box](ImU32 ink, const char* text, bool is_bar) {
            Box row = box.cut_top(em(0.8F)).moved(0, -em(0.2F));
            const Box swatch = row.cut_left(em(0.6F)).inset(0, em(0.15F));
            fill(is_bar ? Box(swatch).cut_bottom(2 * hairline()) : swatch, ink);
            put(row.inset(em(0.3F), 0), Font::small, colour::dim, text);
        };
        entry(colour::mixed(colour::well, read_colour, 0.55F), "will be read", false);
        entry(write_colour, "will be written", true);
        entry(changed_colour, "has changed", false);
    }

    /// Routines give the same scratch bit different names. The one that stands nearest the next line is meant.
    [[nodiscard]] std::string nearest_name(const std::vector<std::string>& names) const {
        constexpr int reach = 40;
        const std::optional<SourceLine> here = code().line_of(debugger().cpu().pc);
        for (int distance = 0; names.size() > 1 && here && distance <= reach; ++distance) {
            for (const int line : {here->line + distance, here->line - distance}) {
                const std::string_view text = code().text({here->file, line});
                for (const std::string& name : names) {
                    if (debug::code_mentions(text, name)) {
                        return name;
                    }
                }
            }
        }
        return names.size() == 1 ? names.front() : "";
    }

    void draw_scalars(Box box) {
        constexpr int columns = 4;
        // The last four are the scratch bits of the built-in ROMs, which have the long names.
        constexpr int first_wide_bit = 8;
        int placed = 0;
        const float width = std::floor(box.width() / columns);
        const auto add = [&](const Part& part, const std::string& title, const std::string& help) {
            const int row = placed / columns;
            const int span = part.kind == Part::Kind::status_bit && part.index >= first_wide_bit ? 2 : 1;
            const Box cell = Box{0, 0, width * static_cast<float>(span), row_height()}.moved(
                box.left + static_cast<float>(placed % columns) * width,
                box.top + static_cast<float>(row) * row_height());
            grid_.add_scalar(part, cell, title, help);
            placed += span;
        };
        add({Part::Kind::p}, "P", "The digit pointer.");
        add({Part::Kind::carry}, "carry", "Set by the last word. A jump is taken only while it is clear.");
        add({Part::Kind::pc}, "address", "The address of the next word, in octal.");
        add({Part::Kind::return_address}, "return", "Where 'return' goes in the current page, in octal.");
        add({Part::Kind::data_address}, "data latch", "The data register that is selected.");
        add({Part::Kind::display_on}, "display", "Whether the display is lit.");
        add({Part::Kind::key}, debugger().cpu().key_down ? "key, down" : "key", "The code of the last key, in octal.");
        ++placed;
        for (int bit = 0; bit < status_bits; ++bit) {
            const std::vector<std::string> names = names_of(debugger().program().source.status_names, bit);
            add({Part::Kind::status_bit, bit},
                fmt::format("s{} {}", bit, bit == 0 && names.empty() ? "key" : nearest_name(names)),
                fmt::format("Status bit {}{}{}.", bit, names.empty() ? "" : ": ", fmt::join(names, ", ")));
        }
    }

    CellGrid grid_;
};

class Storage : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        const CpuState& cpu = debugger().cpu();
        const int fitted = std::min<int>(cpu.fitted_registers, data_registers);
        if (fitted == 0) {
            placeholder("This calculator has no data registers.");
            return;
        }
        const float room = ImGui::GetContentRegionAvail().x;
        float longest_name = 0;
        for (int address = 0; address < fitted; ++address) {
            longest_name = std::max(longest_name, text_width(Font::small, data_name(address, debugger().program())));
        }
        const float other_width = em(2) + CellGrid::digits_width() + em(8);
        const float name_width = std::min(longest_name + em(0.6F), std::max(em(4.6F), room - other_width + em(3)));
        const int columns = std::max(1, static_cast<int>(room / (other_width + name_width)));
        const int rows = (fitted + columns - 1) / columns;
        const float width = std::floor(room / static_cast<float>(columns));
        const Box box = reserve({room, static_cast<float>(rows) * row_height()});
        take_keyboard_on_click(context(), box, "Storage");
        grid_.begin(context());
        for (int address = 0; address < fitted; ++address) {
            const int row_index = address / columns;
            Box row = Box{0, 0, width, row_height()}.moved(box.left + static_cast<float>(address % columns) * width,
                                                           box.top + static_cast<float>(row_index) * row_height());
            const bool selected = address == cpu.data_address;
            put(row.cut_left(em(2)), Font::small, selected ? colour::gold : colour::dim, fmt::format("[{}]", address));
            const Box title = row.cut_left(name_width);
            put_or_hint(title.inset(em(0.1F), 0), Font::small, selected ? colour::gold : colour::text,
                        data_name(address, debugger().program()));
            probe::area(fmt::format("debug.storage.name.{}", address), title.min(), title.max());
            grid_.add_register({.kind = Part::Kind::data_register, .index = address}, row);
        }
        grid_.end();
    }

private:
    CellGrid grid_;
};

}  // namespace

void add_registers(const SharedContext& context) {
    install<Registers>(context, "Registers", Place::side);
    Workbench& bench = context->bench();
    bench.add_command({"Edit the registers", "Ctrl+E", [&bench] { bench.show_panel("Registers", true); }});
}

void add_storage(const SharedContext& context) { install<Storage>(context, "Storage", Place::bottom); }

}  // namespace wordtime::debug_ui
