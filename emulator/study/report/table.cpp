#include "emulator/study/report/table.h"

#include <algorithm>

#include "emulator/study/report/plain_text.h"

namespace wordtime {
namespace {

using Cells = std::vector<std::string>;

/// The headings and then the rows, escaped and padded to their columns' widths.
std::vector<Cells> padded_lines(const TextTable& table, std::string (*escape)(std::string_view), std::size_t least) {
    std::vector<Cells> lines{Cells{}};
    for (const TextTable::Column& column : table.columns) {
        lines.front().push_back(column.heading);
    }
    lines.insert(lines.end(), table.rows.begin(), table.rows.end());
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        std::size_t width = least;
        for (Cells& line : lines) {
            line.at(i) = escape(line.at(i));
            width = std::max(width, text_length(line[i]));
        }
        for (Cells& line : lines) {
            const bool left = table.columns[i].align == TextTable::Align::left;
            line[i].insert(left ? line[i].size() : 0, width - text_length(line[i]), ' ');
        }
    }
    return lines;
}

std::string joined(const Cells& cells, std::string_view between) {
    std::string line;
    for (const std::string& cell : cells) {
        line += &cell == &cells.front() ? "" : between;
        line += cell;
    }
    return line;
}

void erase_column(TextTable& table, std::size_t index) {
    table.columns.erase(table.columns.begin() + static_cast<std::ptrdiff_t>(index));
    for (Cells& row : table.rows) {
        row.erase(row.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

}  // namespace

void TextTable::drop_empty_columns() {
    for (std::size_t i = columns.size(); i-- > 0;) {
        if (std::all_of(rows.begin(), rows.end(), [i](const Cells& row) { return row[i].empty(); })) {
            erase_column(*this, i);
        }
    }
}

void TextTable::drop_column(const std::string& heading) {
    for (std::size_t i = columns.size(); i-- > 0;) {
        if (columns[i].heading == heading) {
            erase_column(*this, i);
        }
    }
}

std::string TextTable::text(const std::string& indent) const {
    std::string all;
    for (const Cells& cells : padded_lines(*this, plain_text, 0)) {
        const std::string line = joined(cells, "  ");
        if (const std::size_t last = line.find_last_not_of(' '); last != std::string::npos) {
            all += indent + line.substr(0, last + 1) + '\n';
        }
    }
    return all;
}

std::string TextTable::markdown() const {
    std::vector<Cells> lines = padded_lines(*this, markdown_text, 3);
    Cells rule;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        rule.emplace_back(text_length(lines.front()[i]), '-');
        rule.back().back() = columns[i].align == Align::right ? ':' : '-';
    }
    lines.insert(lines.begin() + 1, rule);
    std::string all;
    for (const Cells& cells : lines) {
        all += "| " + joined(cells, " | ") + " |\n";
    }
    return all;
}

}  // namespace wordtime
