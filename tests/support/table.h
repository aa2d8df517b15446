// Reads the tab-separated tables in tests/data and emulator/study/tables.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace wordtime::test {

/// The cells of one line, by the names in the header line.
using TableRow = std::map<std::string, std::string>;

/// `name` is a file in either folder, such as "everyday.tsv", or an absolute path.
std::string table_path(const std::string& name);

/// Throws if it is missing or a row has the wrong length.
std::vector<TableRow> read_table(const std::string& name);

/// Keeps empty pieces between separators, and gives none for an empty text.
std::vector<std::string> split(const std::string& text, char separator = ' ');

}  // namespace wordtime::test
