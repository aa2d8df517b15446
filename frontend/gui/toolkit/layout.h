// Arranges the workbench's panels in tabs and panes, and knows which of them has the keyboard.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/gui/toolkit/box.h"
#include "frontend/gui/toolkit/workbench.h"

namespace wordtime {

class Layout {
public:
    /// Where the user has dragged the dividers.
    struct Dividers {
        float side_width = 29;      ///< in em
        float bottom_share = 0.3F;  ///< of the height under the timeline
    };

    void add(std::string title, Place place, std::unique_ptr<Panel> panel);
    /// The panels that have a tab or a heading, in reading order.
    [[nodiscard]] std::vector<std::string> titles() const;

    struct Drawer {
        std::string title;
        Panel& panel;
    };
    /// Those that are offered.
    [[nodiscard]] std::vector<Drawer> drawers() const;
    /// Draws one under the tabs of all. Returns the title of the one to show next; empty if the user has closed it.
    std::string draw_drawer(const Box& box, const std::string& title);

    void update();
    /// The tabs that choose between the debugger and the other pages, for the top bar.
    void draw_page_tabs();
    void draw(Box area);

    void show(std::string_view title, bool take_keyboard);
    void show_next_page();
    /// Moves the keyboard on to the next panel (1) or the one before (-1).
    void pass_keyboard(int direction);
    /// Gives the keyboard to the panel that was last used.
    void take_keyboard();
    void release_keyboard();
    /// The title of the panel that has the keyboard; empty while the calculator has it.
    [[nodiscard]] std::string keyboard_owner() const;
    [[nodiscard]] bool current_panel_has_keyboard() const { return has_keyboard_ && drawing_ == last_used_; }

    Dividers dividers;

private:
    struct Entry {
        std::string title;
        Place place = Place::main;
        std::unique_ptr<Panel> panel;
        bool is_drawer = false;
    };

    [[nodiscard]] std::vector<Entry*> in(Place place) const;
    void bring_forward(Entry& entry);
    void give_keyboard(Entry& entry);
    void draw_panel(Entry& entry);
    void draw_strip(Place place, Box& area);
    void draw_tabbed(Place place, const Box& box);
    void draw_side(Box& area);
    void draw_front(Place place);
    void end_pane(Place place, const Box& box);

    std::vector<std::unique_ptr<Entry>> entries_;  ///< sorted by place
    std::map<Place, Entry*> front_;                ///< for Place::page, null is the debugger
    std::map<Place, float> strip_heights_;         ///< as measured in the last frame
    Entry* last_used_ = nullptr;
    Entry* drawing_ = nullptr;
    bool has_keyboard_ = false;
    bool keyboard_moved_ = false;
};

}  // namespace wordtime
