// A scrolling page of source or disassembly, with breakpoints, counts and the program counter in its margin.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/syntax.h"
#include "frontend/gui/toolkit/box.h"

namespace wordtime::debug_ui {

struct CodeRow {
    int number = 0;        ///< a line or an address; they rise from row to row
    std::string margin;    ///< the number as it is shown
    std::string location;  ///< as a breakpoint takes it
    std::string text;
    std::vector<Address> starts;
    std::vector<Address> words;
};

/// A paragraph of comment lines becomes one row, so that it can be wrapped to any width. The macros that the
/// levels stand in have their arguments filled in.
std::vector<CodeRow> source_rows(int file, const std::vector<debug::SourceLevel>& levels, const debug::CodeMap& code);
std::vector<CodeRow> disassembly_rows(const debug::CodeMap& code);

class CodeView {
public:
    /// What the user did in this frame.
    struct Events {
        bool browsed = false;  ///< scrolled, or moved the cursor
        bool toggle_breakpoint = false;
        bool follow_jump = false;
        bool menu = false;
    };

    void set_rows(std::vector<CodeRow> rows);
    /// The same rows with other text. The cursor and the page stay where they are.
    void reword(std::vector<CodeRow> rows);
    /// Moves the cursor to the row that holds this line or address, and scrolls it into view.
    void go_to(int number);
    /// Null if there are no rows.
    [[nodiscard]] const CodeRow* cursor() const { return rows_.empty() ? nullptr : &rows_[cursor_]; }

    /// `next` is the line or address of the next word, if it is among the rows.
    Events draw(Context& context, std::optional<int> next);

private:
    void lay_out(float width);
    [[nodiscard]] float margin_width() const { return em(5.6F) + numbers_width_; }
    float scroll_to_cursor(float scroll, float height);
    void take_keys(float height, Events& events);
    void take_pointer(std::size_t index, const Box& box, Events& events);
    void draw_row(Context& context, std::size_t index, Box box, bool is_next, std::uint64_t most_runs) const;

    std::vector<CodeRow> rows_;
    std::vector<std::vector<SetWord>> typeset_;
    std::vector<float> tops_;  ///< of each row, and of the end
    ImVec2 laid_out_for_;      ///< a width and an em
    float numbers_width_ = 0;
    std::size_t cursor_ = 0;
    bool cursor_moved_ = false;
    bool rows_are_new_ = false;
};

}  // namespace wordtime::debug_ui
