#include "emulator/study/tab_separated.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/study/method.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/tidy.h"

namespace wordtime {
namespace {

std::vector<std::string_view> split_at(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        pieces.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return pieces;
}

std::string_view bare(std::string_view cell) { return trimmed_of(cell, " \t\r\""); }

std::size_t column_index(const std::vector<std::string_view>& header, std::string_view name) {
    const auto found = std::find_if(header.begin(), header.end(),
                                    [name](std::string_view cell) { return lower_case(bare(cell)) == name; });
    if (found == header.end()) {
        throw StudyError(fmt::format(
            "the header has no column '{}': the first line must name the columns, with tabs between them", name));
    }
    return static_cast<std::size_t>(found - header.begin());
}

}  // namespace

void read_tab_separated(std::string_view text, std::string_view source, const std::vector<std::string_view>& columns,
                        const std::function<void(const std::vector<std::string>&)>& row) {
    read_numbered_rows(text, source, columns,
                       [&row](const std::vector<std::string>& cells, std::size_t) { row(cells); });
}

void read_numbered_rows(std::string_view text, std::string_view source, const std::vector<std::string_view>& columns,
                        const std::function<void(const std::vector<std::string>&, std::size_t)>& row) {
    std::vector<std::size_t> indices;
    std::size_t line_number = 0;
    bool has_rows = false;
    for (const std::string_view line : split_at(text, '\n')) {
        ++line_number;
        if (bare(line).empty() || bare(line).starts_with('#')) {
            continue;
        }
        const std::vector<std::string_view> cells = split_at(line, '\t');
        try {
            if (indices.empty()) {
                for (const std::string_view name : columns) {
                    indices.push_back(column_index(cells, name));
                }
                continue;
            }
            std::vector<std::string> wanted;
            wanted.reserve(indices.size());
            for (const std::size_t index : indices) {
                wanted.emplace_back(index < cells.size() ? bare(cells[index]) : "");
            }
            row(wanted, line_number);
            has_rows = true;
        } catch (const std::runtime_error& error) {
            throw StudyError(fmt::format("{}:{}: {}", source, line_number, error.what()));
        }
    }
    if (!has_rows) {
        throw StudyError(fmt::format("{}: the table has no rows", source));
    }
}

}  // namespace wordtime
