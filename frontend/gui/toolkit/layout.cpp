#include "frontend/gui/toolkit/layout.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/theme.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

constexpr ImGuiWindowFlags no_scrolling = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

float gap() { return em(0.4F); }

void begin_pane(Place place, const Box& box, ImGuiWindowFlags flags) {
    begin_fixed_window(fmt::format("pane {}", static_cast<int>(place)).c_str(), box, flags);
}

// For the mouse only: the keyboard changes tabs by commands, and its cursor stays among the panel's own items.
bool tab(const std::string& title, bool chosen, float padding = em(0.55F)) {
    ImGui::Dummy({ImGui::CalcTextSize(title.c_str()).x + 2 * padding, ImGui::GetFrameHeight()});
    probe::item("tab." + title);
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddText({min.x + padding, min.y + ImGui::GetStyle().FramePadding.y - hairline()},
                 chosen || ImGui::IsItemHovered() ? colour::text : colour::dim, title.c_str());
    if (chosen) {
        list.AddRectFilled({min.x, max.y - 2 * hairline()}, max, colour::gold);
    }
    return ImGui::IsItemClicked();
}

void rule_under_last_item() {
    const float left = ImGui::GetWindowPos().x;
    const float y = ImGui::GetItemRectMax().y;
    ImGui::GetWindowDrawList()->AddRectFilled({left, y}, {left + ImGui::GetWindowWidth(), y + hairline()},
                                              colour::raised);
}

/// How far the pointer is from the divider's middle while it is being dragged.
ImVec2 drag_divider(const char* id, const Box& box, ImGuiMouseCursor cursor) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2());
    begin_fixed_window(id, box, ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav | no_scrolling);
    ImGui::InvisibleButton(id, box.size());
    probe::item(id);
    const bool dragged = ImGui::IsItemActive();
    if (dragged || ImGui::IsItemHovered()) {
        ImGui::SetMouseCursor(cursor);
        ImGui::GetWindowDrawList()->AddRectFilled(box.min(), box.max(), colour::faded(colour::gold, 0.35F));
    }
    ImGui::End();
    ImGui::PopStyleVar();
    if (!dragged || !ImGui::IsMousePosValid()) {
        return {};
    }
    return {ImGui::GetMousePos().x - box.centre().x, ImGui::GetMousePos().y - box.centre().y};
}

}  // namespace

void Layout::add(std::string title, Place place, std::unique_ptr<Panel> panel) {
    const bool is_drawer = place == Place::drawer;
    place = is_drawer ? Place::bottom : place;
    const auto after = std::find_if(entries_.begin(), entries_.end(),
                                    [place](const std::unique_ptr<Entry>& entry) { return entry->place > place; });
    Entry& entry =
        **entries_.insert(after, std::make_unique<Entry>(Entry{std::move(title), place, std::move(panel), is_drawer}));
    if (place != Place::page) {
        front_.emplace(place, &entry);
    }
}

std::vector<Layout::Entry*> Layout::in(Place place) const {
    std::vector<Entry*> found;
    for (const std::unique_ptr<Entry>& entry : entries_) {
        if (entry->place == place && entry->panel->offered()) {
            found.push_back(entry.get());
        }
    }
    return found;
}

std::vector<std::string> Layout::titles() const {
    std::vector<std::string> found;
    for (const std::unique_ptr<Entry>& entry : entries_) {
        if (entry->place >= Place::main) {
            found.push_back(entry->title);
        }
    }
    return found;
}

std::vector<Layout::Drawer> Layout::drawers() const {
    std::vector<Drawer> found;
    for (Entry* entry : in(Place::bottom)) {
        if (entry->is_drawer) {
            found.push_back({entry->title, *entry->panel});
        }
    }
    return found;
}

std::string Layout::draw_drawer(const Box& box, const std::string& title) {
    std::string next = title;
    show(title, false);
    begin_pane(Place::bottom, box, no_scrolling);
    ImGui::SetCursorPosY(em(0.3F));
    for (const Drawer& drawer : drawers()) {
        next = tab(drawer.title, drawer.title == title) ? drawer.title : next;
        ImGui::SameLine(0, 0);
    }
    rule_under_last_item();
    ImGui::SetCursorPosX(box.width() - em(2.3F));
    next = tab("×", false) ? "" : next;
    ImGui::Spacing();
    draw_front(Place::bottom);
    end_pane(Place::bottom, box);
    return next;
}

void Layout::update() {
    if (Entry*& front = front_[Place::bottom]; front != nullptr && !front->panel->offered()) {
        bring_forward(*in(Place::bottom).front());
    }
    for (const std::unique_ptr<Entry>& entry : entries_) {
        entry->panel->update();
    }
}

void Layout::bring_forward(Entry& entry) {
    front_[Place::page] = nullptr;
    front_[entry.place] = &entry;
    // A panel that is out of sight must not keep the keys.
    if (last_used_ != nullptr && last_used_ != &entry &&
        (entry.place == last_used_->place || entry.place == Place::page || last_used_->place == Place::page)) {
        release_keyboard();
        last_used_ = &entry;
    }
}

void Layout::give_keyboard(Entry& entry) {
    bring_forward(entry);
    last_used_ = &entry;
    has_keyboard_ = keyboard_moved_ = true;
}

void Layout::show(std::string_view title, bool take_keyboard) {
    for (const std::unique_ptr<Entry>& entry : entries_) {
        if (entry->title == title) {
            take_keyboard ? give_keyboard(*entry) : bring_forward(*entry);
        }
    }
}

void Layout::show_next_page() {
    std::vector<Entry*> pages = in(Place::page);
    pages.insert(pages.begin(), nullptr);
    const auto next = std::find(pages.begin(), pages.end(), front_[Place::page]) + 1;
    release_keyboard();
    last_used_ = front_[Place::page] = next == pages.end() ? nullptr : *next;
}

void Layout::pass_keyboard(int direction) {
    if (!has_keyboard_) {
        take_keyboard();
        return;
    }
    const auto current = std::find_if(entries_.begin(), entries_.end(), [this](const std::unique_ptr<Entry>& entry) {
        return entry.get() == last_used_;
    });
    const std::ptrdiff_t count = std::ssize(entries_);
    auto next = current;
    do {
        next = entries_.begin() + (next - entries_.begin() + direction + count) % count;
    } while (!(*next)->panel->offered());
    give_keyboard(**next);
}

void Layout::take_keyboard() {
    if (last_used_ != nullptr) {
        give_keyboard(*last_used_);
        return;
    }
    for (const Place place : {Place::page, Place::main, Place::bottom}) {
        if (front_[place] != nullptr) {
            give_keyboard(*front_[place]);
            return;
        }
    }
}

void Layout::release_keyboard() {
    has_keyboard_ = false;
    hide_keyboard_cursor();
}

std::string Layout::keyboard_owner() const { return has_keyboard_ ? last_used_->title : ""; }

void Layout::draw_page_tabs() {
    if (in(Place::page).empty()) {
        return;
    }
    if (tab("Debugger", front_[Place::page] == nullptr) && front_[Place::page] != nullptr) {
        release_keyboard();
        last_used_ = front_[Place::page] = nullptr;
    }
    for (Entry* page : in(Place::page)) {
        ImGui::SameLine();
        if (tab(page->title, page == front_[Place::page])) {
            bring_forward(*page);
        }
    }
}

void Layout::draw_panel(Entry& entry) {
    drawing_ = &entry;
    if (keyboard_moved_ && last_used_ == &entry) {
        keyboard_moved_ = false;
        show_keyboard_cursor();
    }
    const float top = ImGui::GetCursorScreenPos().y;
    ImGui::PushID(entry.title.c_str());
    entry.panel->draw();
    ImGui::PopID();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && ImGui::GetMousePos().y >= top &&
        ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows | ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)) {
        last_used_ = &entry;
    }
    drawing_ = nullptr;
}

void Layout::end_pane(Place place, const Box& box) {
    if (has_keyboard_ && last_used_->place == place) {
        ImDrawList& list = *ImGui::GetWindowDrawList();
        list.PushClipRectFullScreen();
        list.AddRect(box.min(), box.max(), colour::faded(colour::gold, 0.7F), ImGui::GetStyle().WindowRounding, 0,
                     hairline());
        list.PopClipRect();
    }
    ImGui::End();
}

void Layout::draw_strip(Place place, Box& area) {
    if (in(place).empty()) {
        return;
    }
    const Box box = area.cut_top(std::max(strip_heights_[place], em(2)));
    area.cut_top(gap());
    begin_pane(place, box, no_scrolling);
    ImGui::BeginGroup();
    for (Entry* entry : in(place)) {
        draw_panel(*entry);
    }
    ImGui::EndGroup();
    strip_heights_[place] = ImGui::GetItemRectSize().y + 2 * ImGui::GetStyle().WindowPadding.y;
    end_pane(place, box);
}

void Layout::draw_front(Place place) {
    if (Entry* entry = front_[place]) {
        if (begin_flat_child(entry->title.c_str())) {
            draw_panel(*entry);
        }
        ImGui::EndChild();
        probe::item("panel." + entry->title);
    }
}

void Layout::draw_tabbed(Place place, const Box& box) {
    begin_pane(place, box, no_scrolling);
    ImGui::SetCursorPosY(em(0.3F));
    // In a narrow pane the tabs move closer together.
    float spare = ImGui::GetContentRegionAvail().x;
    for (Entry* entry : in(place)) {
        spare -= ImGui::CalcTextSize(entry->title.c_str()).x;
    }
    const float padding =
        std::clamp(std::floor(spare / static_cast<float>(2 * in(place).size())), em(0.15F), em(0.55F));
    for (Entry* entry : in(place)) {
        if (tab(entry->title, entry == front_[place], padding)) {
            bring_forward(*entry);
        }
        ImGui::SameLine(0, 0);
    }
    rule_under_last_item();
    ImGui::NewLine();
    ImGui::Spacing();
    draw_front(place);
    end_pane(place, box);
}

void Layout::draw_side(Box& area) {
    if (in(Place::side).empty()) {
        return;
    }
    const float widest = std::max(em(12), area.width() - em(12));
    const float width = std::clamp(em(dividers.side_width), em(12), widest);
    const Box box = area.cut_right(width);
    begin_pane(Place::side, box, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::BeginGroup();
    for (Entry* entry : in(Place::side)) {
        label(entry->title, has_keyboard_ && entry == last_used_ ? colour::gold : colour::dim);
        draw_panel(*entry);
    }
    ImGui::EndGroup();
    strip_heights_[Place::side] = ImGui::GetItemRectSize().y + 2 * ImGui::GetStyle().WindowPadding.y;
    end_pane(Place::side, box);
    const float narrowed = drag_divider("divider.side", area.cut_right(gap()), ImGuiMouseCursor_ResizeEW).x;
    if (narrowed != 0) {
        dividers.side_width = std::clamp(width - narrowed, em(12), widest) / em(100) * 100;
    }
}

void Layout::draw(Box area) {
    if (front_[Place::page] != nullptr) {
        begin_pane(Place::page, area, no_scrolling);
        draw_front(Place::page);
        end_pane(Place::page, area);
        return;
    }
    draw_strip(Place::toolbar, area);
    draw_strip(Place::timeline, area);

    // On a low screen the side pane takes the whole height, rather than cut off what it holds.
    const float height = area.height();
    const float bottom_height = std::round(height * dividers.bottom_share);
    const bool side_is_tall = strip_heights_[Place::side] > height - bottom_height - gap();
    if (side_is_tall) {
        draw_side(area);
    }
    draw_tabbed(Place::bottom, area.cut_bottom(bottom_height));
    const float lowered = drag_divider("divider.bottom", area.cut_bottom(gap()), ImGuiMouseCursor_ResizeNS).y;
    dividers.bottom_share = std::clamp(dividers.bottom_share - lowered / height, 0.12F, 0.85F);
    if (!side_is_tall) {
        draw_side(area);
    }
    draw_tabbed(Place::main, area);
}

}  // namespace wordtime
