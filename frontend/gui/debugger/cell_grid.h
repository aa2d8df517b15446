// Parts of the processor as cells that light up, and that the mouse and the keyboard can edit or watch.
#pragma once

#include <string>
#include <vector>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/toolkit/box.h"

namespace wordtime::debug_ui {

/// Each frame: begin(), then the parts, always in the same order, then end().
class CellGrid {
public:
    void begin(Context& context);
    /// Fourteen digits from the left of the row, and then the value as a number.
    void add_register(const debug::Part& part, const Box& row);
    /// A status bit, the pointer or the like, after its name.
    void add_scalar(const debug::Part& part, const Box& box, const std::string& title, const std::string& help);
    void end();

    /// Where a digit stands in a register's row.
    static Box digit_box(const Box& row, int digit);
    static float digits_width();

private:
    struct Cell {
        debug::Part part;
        debug::Part whole;
        Box box;
    };

    void add_cell(const Cell& cell, const Box& face, const std::string& help);
    void move(int columns, int rows);
    void type(char character);
    void ask_value(const std::string& typed = "") const;
    void toggle_watch() const;

    Context* context_ = nullptr;
    CpuState now_;
    CpuState before_;
    debug::Explanation next_;
    bool has_variables_ = false;
    std::vector<Cell> cells_;
    std::size_t cursor_ = 0;
    std::string read_, written_, changed_;  ///< for tests
};

}  // namespace wordtime::debug_ui
