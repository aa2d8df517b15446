#include "frontend/gui/debugger/code_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

bool continues_paragraph(std::string_view before, std::string_view line) {
    constexpr std::size_t full_line = 100;
    const auto is_prose = [](std::string_view text) { return text.starts_with("; ") && !text.starts_with(";  "); };
    return before.size() >= full_line && is_prose(before) && is_prose(line);
}

/// At most five characters.
std::string short_count(std::uint64_t count) {
    return count < 100'000      ? std::to_string(count)
           : count < 10'000'000 ? fmt::format("{}k", count / 1000)
                                : fmt::format("{}M", count / 1'000'000);
}

void draw_breakpoint(const Box& box, const debug::Breakpoint* point) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float radius = em(0.3F);
    if (point == nullptr) {
        if (pointer_in(box)) {
            list.AddCircleFilled(box.centre(), radius, colour::faded(colour::red, 0.35F));
        }
        return;
    }
    const ImU32 ink = point->logged.empty() ? colour::red : colour::blue;
    if (!point->enabled) {
        list.AddCircle(box.centre(), radius, ink, 0, hairline());
    } else if (point->condition.empty()) {
        list.AddCircleFilled(box.centre(), radius, ink);
    } else {
        list.AddNgonFilled(box.centre(), radius * 1.25F, ink, 4);
    }
    if (pointer_in(box)) {
        hint(fmt::format("Breakpoint {}: {}", point->id, point->text()));
    }
}

}  // namespace

std::vector<CodeRow> source_rows(int file, const std::vector<debug::SourceLevel>& levels, const debug::CodeMap& code) {
    std::vector<CodeRow> rows;
    const std::vector<std::string>& lines = code.program().source.files.at(static_cast<std::size_t>(file)).lines;
    for (SourceLine line{file, 1}; line.line <= std::ssize(lines); ++line.line) {
        const std::string_view text = code.text(line);
        if (continues_paragraph(code.text({file, line.line - 1}), text)) {
            rows.back().text += text.substr(1);
        } else {
            rows.push_back({line.line, std::to_string(line.line), code.line_name(line),
                            debug::text_in_view(line, levels, code), code.starts_of(line), code.words_of(line)});
        }
    }
    return rows;
}

std::vector<CodeRow> disassembly_rows(const debug::CodeMap& code) {
    std::vector<CodeRow> rows;
    rows.reserve(rom_words);
    for (Address address = 0; address < rom_words; ++address) {
        rows.push_back({address,
                        fmt::format("{:04o}   {:04o}", address, code.word(address)),
                        '@' + debug::octal_address(address),
                        code.program().image.used[address] ? code.listing_line(address) : "        ; empty",
                        {address},
                        {address}});
    }
    return rows;
}

void CodeView::set_rows(std::vector<CodeRow> rows) {
    rows_ = std::move(rows);
    cursor_ = 0;
    laid_out_for_ = {};
    rows_are_new_ = true;
}

void CodeView::reword(std::vector<CodeRow> rows) {
    rows_ = std::move(rows);
    laid_out_for_ = {};
}

void CodeView::go_to(int number) {
    const auto after =
        std::partition_point(rows_.begin(), rows_.end(), [number](const CodeRow& row) { return row.number <= number; });
    cursor_ = static_cast<std::size_t>(std::max<std::ptrdiff_t>(after - rows_.begin() - 1, 0));
    cursor_moved_ = true;
}

void CodeView::lay_out(float width) {
    if (laid_out_for_.x == width && laid_out_for_.y == em()) {
        return;
    }
    laid_out_for_ = {width, em()};
    numbers_width_ =
        std::max(text_width(Font::small, "000"), rows_.empty() ? 0 : text_width(Font::small, rows_.back().margin));
    // A very narrow panel cuts lines off, since wrapping would leave a word to a row.
    typeset_.clear();
    tops_.assign(1, 0);
    for (const CodeRow& row : rows_) {
        typeset_.push_back(typeset(row.text, std::max(em(22), width - margin_width() - em(0.3F))));
        tops_.push_back(tops_.back() + static_cast<float>(rows_of(typeset_.back())) * code_row_height());
    }
    cursor_moved_ = true;
}

/// The page stays still while the cursor is well inside it, so that a loop can be watched going round.
float CodeView::scroll_to_cursor(float scroll, float height) {
    const float context = std::min(3 * code_row_height(), height / 4);
    const float least = tops_[cursor_ + 1] + context - height;
    const float most = tops_[cursor_] - context;
    const bool is_near = !std::exchange(rows_are_new_, false) && scroll > least - context && scroll < most + context;
    const float wanted = is_near ? std::min(std::max(scroll, least), most) : tops_[cursor_] - height / 3;
    return std::round(std::clamp(wanted, 0.0F, std::max(0.0F, tops_.back() - height)));
}

void CodeView::take_keys(float height, Events& events) {
    const int last = static_cast<int>(rows_.size()) - 1;
    const int moved = rows_moved(std::max(1, static_cast<int>(height / code_row_height()) - 4)) +
                      (key_pressed(ImGuiKey_End) ? last : 0) - (key_pressed(ImGuiKey_Home) ? last : 0);
    if (moved != 0) {
        cursor_ = static_cast<std::size_t>(std::clamp(static_cast<int>(cursor_) + moved, 0, last));
        cursor_moved_ = events.browsed = true;
    }
    events.follow_jump = key_pressed(ImGuiKey_Enter);
}

void CodeView::take_pointer(std::size_t index, const Box& box, Events& events) {
    const bool left = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    if (!pointer_in(box) || (!left && !ImGui::IsMouseClicked(ImGuiMouseButton_Right))) {
        return;
    }
    const bool in_margin = ImGui::GetMousePos().x < box.left + margin_width();
    cursor_ = index;
    events = {.browsed = true,
              .toggle_breakpoint = left && in_margin,
              .follow_jump = !in_margin && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left),
              .menu = !left};
}

void CodeView::draw_row(Context& context, std::size_t index, Box box, bool is_next, std::uint64_t most_runs) const {
    const CodeRow& row = rows_[index];
    if (is_next) {
        fill(box, colour::faded(colour::gold, context.idling() ? 0.07F : 0.17F));
    } else if (index == cursor_) {
        fill(box, colour::faded(colour::text, 0.08F));
    }
    const auto is_inferred = [&context](Address word) { return context.debugger().inferred_words().contains(word); };
    if (std::any_of(row.words.begin(), row.words.end(), is_inferred)) {
        const Box flag = Box(box).cut_top(code_row_height()).cut_right(em(4));
        fill(box, colour::faded(colour::red, 0.14F));
        put(flag, Font::small, colour::red, "inferred");
    }
    probe::area("debug.row." + row.location, box.min(), box.max());
    draw_words(typeset_[index], {box.left + margin_width(), box.top});

    Box margin = box.cut_top(code_row_height()).cut_left(margin_width());
    draw_breakpoint(margin.cut_left(em(1.2F)), context.debugger().breakpoints().at_any_of(row.starts));
    put(margin.cut_left(numbers_width_), Font::small, index == cursor_ ? colour::text : colour::faint, row.margin, 1);
    const Box arrow = margin.cut_right(em(1.2F));
    // A macro's use is marked too while the next word is in its body.
    if (is_next || std::find(row.words.begin(), row.words.end(), context.debugger().cpu().pc) != row.words.end()) {
        put(arrow, Font::small, colour::gold, is_next ? "▶" : "▷", 0.5F);
    }
    if (const std::uint64_t runs = debug::total_at(row.starts, context.counts()); runs != 0) {
        const ImU32 ink = heat_colour(runs, most_runs);
        fill(margin.cut_right(em(0.2F)), ink);
        margin.cut_right(em(0.25F));
        put(margin, Font::small, colour::mixed(ink, colour::text, 0.35F), short_count(runs), 1);
        probe::fact("debug.runs." + row.location, std::to_string(runs));
        if (pointer_in(margin)) {
            hint(fmt::format("{}: {}, in {} cycles. Click for a breakpoint.", context.counts_title(),
                             format_count(runs), format_count(debug::total_at(row.words, context.counts()))));
        }
    }
}

CodeView::Events CodeView::draw(Context& context, std::optional<int> next) {
    Events events;
    ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::well);
    ImGui::BeginChild("code", {}, {}, ImGuiWindowFlags_NoNav | ImGuiWindowFlags_AlwaysVerticalScrollbar);
    ImGui::PopStyleColor();
    if (!rows_.empty()) {
        const ImVec2 corner = ImGui::GetWindowPos();
        const float width = ImGui::GetContentRegionAvail().x;
        const float height = ImGui::GetWindowHeight();
        lay_out(width);
        ImGui::Dummy({width, tops_.back()});
        if (context.has_keys()) {
            take_keys(height, events);
        }
        // ImGui scrolls a frame late, so this frame is drawn where it is about to be.
        float scroll = ImGui::GetScrollY();
        if (std::exchange(cursor_moved_, false)) {
            scroll = scroll_to_cursor(scroll, height);
            ImGui::SetScrollY(scroll);
        } else if (ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)) {
            events.browsed = ImGui::GetIO().MouseWheel != 0 || ImGui::IsMouseDown(ImGuiMouseButton_Left);
        }

        const std::uint64_t most_runs = *std::max_element(context.counts().begin(), context.counts().end());
        auto index =
            static_cast<std::size_t>(std::upper_bound(tops_.begin() + 1, tops_.end(), scroll) - tops_.begin()) - 1;
        for (; index < rows_.size() && tops_[index] < scroll + height; ++index) {
            const Box box = Box{0, tops_[index], width, tops_[index + 1]}.moved(corner.x, corner.y - scroll);
            take_pointer(index, box, events);
            draw_row(context, index, box, rows_[index].number == next, most_runs);
        }
    }
    ImGui::EndChild();
    return events;
}

}  // namespace wordtime::debug_ui
