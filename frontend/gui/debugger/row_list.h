// A scrolling list of equally high rows with a cursor, of which only the visible ones are drawn.
#pragma once

#include <functional>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/toolkit/box.h"

namespace wordtime::debug_ui {

class RowList {
public:
    struct Events {
        bool moved = false;  ///< by a key
        bool clicked = false;
        bool entered = false;
    };

    /// Gets the rows from `first` up to, but not with, `end`, and the box of the first.
    using DrawRows = std::function<void(int first, int end, Box box)>;

    /// Fills the rest of the current window.
    Events draw(Context& context, int count, const DrawRows& draw_rows);

    [[nodiscard]] int cursor() const { return cursor_; }
    /// Scrolls to the row if that moves the cursor.
    void set_cursor(int row);

    static float row_height();
    /// Room for the titles of the columns, as wide as the rows will be.
    static Box heading();

private:
    int cursor_ = 0;
    bool cursor_moved_ = false;
};

}  // namespace wordtime::debug_ui
