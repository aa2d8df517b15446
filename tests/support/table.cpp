#include "tests/support/table.h"

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace wordtime::test {

std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> pieces(text.empty() ? 0 : 1);
    for (const char character : text) {
        if (character == separator) {
            pieces.emplace_back();
        } else {
            pieces.back() += character;
        }
    }
    return pieces;
}

std::string table_path(const std::string& name) {
    if (name.starts_with('/')) {
        return name;
    }
    const std::string shipped = WORDTIME_SOURCE_DIR "/emulator/study/tables/" + name;
    return std::filesystem::exists(shipped) ? shipped : WORDTIME_SOURCE_DIR "/tests/data/" + name;
}

std::vector<TableRow> read_table(const std::string& name) {
    const std::string path = table_path(name);
    std::ifstream file(path);
    std::string line;
    if (!std::getline(file, line)) {
        throw std::runtime_error("cannot read " + path);
    }
    const std::vector<std::string> header = split(line, '\t');

    std::vector<TableRow> rows;
    while (std::getline(file, line)) {
        const std::vector<std::string> cells = split(line, '\t');
        if (cells.size() != header.size()) {
            throw std::runtime_error(
                fmt::format("{}:{}: {} cells under {} headings", path, rows.size() + 2, cells.size(), header.size()));
        }
        TableRow& row = rows.emplace_back();
        for (std::size_t column = 0; column < header.size(); ++column) {
            row[header[column]] = cells[column];
        }
    }
    return rows;
}

}  // namespace wordtime::test
