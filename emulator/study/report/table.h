// A table of figures, for a terminal, a Markdown page or the window.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace wordtime {

struct TextTable {
    enum class Align : std::uint8_t { left, right };

    struct Column {
        std::string heading;
        Align align = Align::right;
        std::string help;  ///< where the heading alone is not clear
    };

    std::vector<Column> columns;
    std::vector<std::vector<std::string>> rows;  ///< each with a cell for every column

    /// Removes the columns in which every cell is empty.
    void drop_empty_columns();
    void drop_column(const std::string& heading);

    /// Without a line of headings if they are all empty.
    [[nodiscard]] std::string text(const std::string& indent = "") const;
    [[nodiscard]] std::string markdown() const;
};

inline constexpr TextTable::Align align_left = TextTable::Align::left;

}  // namespace wordtime
