#include "frontend/gui/debugger/cell_grid.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/debug/register_text.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

using debug::Part;

float digit_width() { return em(1.13F); }
float group_gap() { return em(0.35F); }

const debug::Breakpoint* watch_on(const Part& part, const Debugger& debugger) {
    for (const debug::Breakpoint& point : debugger.breakpoints().all()) {
        if (point.part && point.part->name() == part.name()) {
            return &point;
        }
    }
    return nullptr;
}

}  // namespace

float CellGrid::digits_width() { return register_digits * digit_width() + 2 * group_gap(); }

Box CellGrid::digit_box(const Box& row, int digit) {
    const float gaps = digit == 13 ? 0 : digit > 2 ? group_gap() : 2 * group_gap();
    const float left = row.left + static_cast<float>(register_digits - 1 - digit) * digit_width() + gaps;
    return {left, row.top, left + digit_width() - hairline(), row.bottom - 2 * hairline()};
}

void CellGrid::begin(Context& context) {
    context_ = &context;
    const Debugger& debugger = context.debugger();
    now_ = debugger.cpu();
    before_ = context.idling() ? now_ : debugger.previous_cpu();
    next_ = context.idling() ? debug::Explanation() : debug::explain(debugger.cpu_with_key(), debugger.code());
    has_variables_ = context.has_variables();
    cells_.clear();
    read_ = written_ = changed_ = "";
}

void CellGrid::add_cell(const Cell& cell, const Box& face, const std::string& help) {
    const bool read = debug::touches(next_.reads, cell.part, now_);
    const bool written = debug::touches(next_.writes, cell.part, now_);
    const bool changed = cell.part.kind != Part::Kind::pc && cell.part.bits(before_, 0) != cell.part.bits(now_, 0);
    const bool hovered = pointer_in(cell.box);
    const ImU32 ground = changed ? colour::mixed(colour::well, changed_colour, 0.16F) : colour::well;
    fill(face, read ? colour::mixed(colour::well, read_colour, 0.36F) : ground, em(0.15F));
    if (changed) {
        outline(face, changed_colour, em(0.15F));
    }
    if (written) {
        fill(Box(face).cut_bottom(2 * hairline()), write_colour);
    }
    const ImU32 ink = cell.part.bits(now_, 0) != 0 || read ? colour::text : colour::faint;
    put(face, Font::mono, changed ? changed_colour : ink, cell.part.text(now_), 0.5F);

    if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        cursor_ = cells_.size();
    }
    if (hovered || (cursor_ == cells_.size() && context_->bench().has_keyboard())) {
        outline(face, hovered && cursor_ != cells_.size() ? colour::faint : colour::text, em(0.15F));
    }
    if (hovered && !context_->bench().has_keyboard()) {
        hint(help + (changed ? fmt::format(" It was {}.", cell.part.text(before_)) : "") + " Click to edit or watch.");
    }
    if (probe::enabled()) {
        probe::area("debug.cell." + cell.part.name(), face.min(), face.max());
        read_ += read ? cell.part.name() + " " : "";
        written_ += written ? cell.part.name() + " " : "";
        changed_ += changed ? cell.part.name() + " " : "";
    }
    cells_.push_back(cell);
}

void CellGrid::add_register(const Part& part, const Box& row) {
    const Register contents = part.bits(now_, 0);
    for (int digit = register_digits - 1; digit >= 0; --digit) {
        Part one = part;
        one.digits = {digit, digit};
        const Box box = digit_box(row, digit);
        add_cell({one, part, box}, box, pointer_in(box) ? one.name() + "." : "");
    }
    if (watch_on(part, context_->debugger()) != nullptr) {
        outline(Box(row).cut_left(digits_width()).inset(-hairline(), 0).moved(0, -hairline()), colour::red, em(0.15F));
    }

    Box rest = row;
    rest.cut_left(digits_width() + em(0.5F));
    const std::string number = debug::number_text(contents);
    const std::string mantissa = debug::mantissa_text(contents);
    // Where the point of a working value stands is only a guess, and the source may know better.
    put(rest.moved(0, -hairline()), Font::text, number.empty() || contents == 0 ? colour::faint : colour::dim,
        number.empty() && !has_variables_ ? mantissa : number);
    if (pointer_in(rest)) {
        hint(fmt::format("As sign, mantissa and exponent: {}\nAs a working value, with the point after digit 12: {}",
                         number.empty() ? "no number" : number, mantissa));
    }
    probe::fact("debug.register." + part.name(), debug::digits_text(contents));
    probe::fact("debug.number." + part.name(), number);
}

void CellGrid::add_scalar(const Part& part, const Box& box, const std::string& title, const std::string& help) {
    Box rest = box;
    rest.cut_bottom(2 * hairline());
    const std::size_t digits =
        part.kind == Part::Kind::p || part.kind == Part::Kind::data_address ? 2 : part.text(now_).size();
    const Box face = rest.cut_left(digit_width() - hairline() + static_cast<float>(digits - 1) * em(0.5F));
    add_cell({part, part, box}, face, help);
    if (watch_on(part, context_->debugger()) != nullptr) {
        outline(face.inset(-hairline()), colour::red, em(0.15F));
    }
    put(rest.inset(em(0.3F), 0), Font::small, part.bits(now_, 0) != 0 ? colour::text : colour::dim, title);
    probe::fact("debug.register." + part.name(), part.text(now_));
}

void CellGrid::end() {
    probe::fact("debug.read", read_);
    probe::fact("debug.written", written_);
    probe::fact("debug.changed", changed_);
    cursor_ = std::min(cursor_, cells_.size() - 1);
    if (pointer_in(cells_[cursor_].box) && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
        ask_value();
    }
    if (!context_->has_keys()) {
        return;
    }
    move(columns_moved(), rows_moved(1));
    for (const ImWchar character : ImGui::GetIO().InputQueueCharacters) {
        context_->attempt([&] { type(character < 0x80 ? static_cast<char>(character) : '\0'); });
    }
    if (key_pressed(ImGuiKey_Enter)) {
        ask_value();
    }
}

void CellGrid::move(int columns, int rows) {
    if (columns == 0 && rows == 0) {
        return;
    }
    const Box from = cells_[cursor_].box;
    float nearest = FLT_MAX;
    for (std::size_t index = 0; index < cells_.size(); ++index) {
        const float across = cells_[index].box.left - from.left;
        const float down = cells_[index].box.top - from.top;
        const bool lies_that_way =
            rows != 0 ? down * static_cast<float>(rows) > 0 : down == 0 && across * static_cast<float>(columns) > 0;
        // The next row comes before any cell further down, however far to the side it is.
        const float distance = std::abs(across) + 100 * std::abs(down);
        if (lies_that_way && distance < nearest) {
            nearest = distance;
            cursor_ = index;
        }
    }
    const Box& to = cells_[cursor_].box;
    const float top = ImGui::GetWindowPos().y;
    if (to.top < top || to.bottom > top + ImGui::GetWindowHeight()) {
        ImGui::SetScrollFromPosY(to.centre().y - top);
    }
    context_->bench().request_frame();
}

void CellGrid::type(char character) {
    const Cell& cell = cells_[cursor_];
    if (character == 'w' || character == 'W') {
        toggle_watch();
    } else if (character >= '0' && character <= '9') {
        const bool is_one_digit = cell.part.is_register() || cell.part.kind == Part::Kind::status_bit ||
                                  cell.part.kind == Part::Kind::carry || cell.part.kind == Part::Kind::display_on;
        if (!is_one_digit) {
            ask_value(std::string(1, character));
            return;
        }
        context_->debugger().set(cell.part.name(), std::string(1, character));
        cursor_ += cell.part.is_register() && cell.part.digits.low > 0 ? 1U : 0U;
    }
}

void CellGrid::ask_value(const std::string& typed) const {
    const Part& part = cells_[cursor_].whole;
    const auto accept = [context = context_, name = part.name()](const std::string& line, const debug::Match*) {
        const debug::Assignment assignment =
            line.find('=') == std::string::npos ? debug::Assignment{name, line} : debug::split_assignment(line);
        context->debugger().set(assignment.part, assignment.value);
    };
    const std::string advice =
        part.is_register() ? "Digits fill it from the right; 1.5 or -2e7 is stored as a number. " : "";
    const std::string value = part.is_register() ? debug::spaced_text(part.bits(now_, 0)) : part.text(now_);
    context_->ask({.title = "Set " + part.name(),
                   .advice = advice + "For any other part, write a[x] = 998. Stepping back undoes it.",
                   .line = typed.empty() ? value : typed,
                   .accept = accept,
                   .selected = typed.empty()});
}

void CellGrid::toggle_watch() const {
    Debugger& debugger = context_->debugger();
    const Part& part = cells_[cursor_].whole;
    if (const debug::Breakpoint* const point = watch_on(part, debugger)) {
        debugger.breakpoints().remove(point->id);
    } else {
        debugger.breakpoints().add(debug::Breakpoint::Kind::watch, part.name(), debugger.code());
    }
}

}  // namespace wordtime::debug_ui
