#include "frontend/gui/debugger/row_list.h"

#include <algorithm>
#include <utility>

#include "frontend/gui/debugger/drawing.h"

namespace wordtime::debug_ui {

float RowList::row_height() { return em(1.25F); }

Box RowList::heading() {
    return reserve({ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize, em(0.9F)});
}

void RowList::set_cursor(int row) { cursor_moved_ = std::exchange(cursor_, row) != row || cursor_moved_; }

RowList::Events RowList::draw(Context& context, int count, const DrawRows& draw_rows) {
    Events events;
    const auto top_of = [](int row) { return static_cast<float>(row) * row_height(); };
    ImGui::BeginChild("rows", {}, {}, ImGuiWindowFlags_NoNav);
    const ImVec2 corner = ImGui::GetWindowPos();
    const float width = ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize;
    const float height = ImGui::GetWindowHeight();
    ImGui::Dummy({width, top_of(count)});

    int moved = 0;
    if (context.has_keys()) {
        moved = rows_moved(static_cast<int>(height / row_height())) + (key_pressed(ImGuiKey_End) ? count : 0) -
                (key_pressed(ImGuiKey_Home) ? count : 0);
        events = {.moved = moved != 0 && count > 0, .entered = key_pressed(ImGuiKey_Enter) && count > 0};
    }
    set_cursor(std::clamp(cursor_ + moved, 0, std::max(0, count - 1)));

    // ImGui scrolls a frame late, so this frame is drawn where it is about to be.
    float scroll = ImGui::GetScrollY();
    if (std::exchange(cursor_moved_, false)) {
        scroll = std::min(std::max(scroll, top_of(cursor_ + 2) - height), top_of(cursor_ - 1));
        scroll = std::clamp(scroll, 0.0F, std::max(0.0F, top_of(count) - height));
        ImGui::SetScrollY(scroll);
    }
    const int first = std::min(count, static_cast<int>(scroll / row_height()));
    const int end = std::min(count, static_cast<int>((scroll + height) / row_height()) + 1);
    const auto box_of = [&](int row) {
        return Box{0, top_of(row) - scroll, width, top_of(row + 1) - scroll}.moved(corner.x, corner.y);
    };
    for (int row = first; row < end; ++row) {
        const bool hovered = pointer_in(box_of(row));
        if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
            cursor_ = row;
            events.clicked = true;
        }
        if (const bool marked = row == cursor_ && context.bench().has_keyboard(); marked || hovered) {
            fill(box_of(row), colour::faded(colour::text, marked ? 0.12F : 0.05F), em(0.2F));
        }
    }
    draw_rows(first, end, box_of(first));
    ImGui::EndChild();
    return events;
}

}  // namespace wordtime::debug_ui
