// Tab-separated tables, as editors and spreadsheets save them.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace wordtime {

/// Calls `row` for each line below the header, with the cells of the named columns, in that order and without quotes
/// or outer blanks. Skips blank lines and `#` comments. Throws StudyError, naming `source` and the line, for a missing
/// column, a table with no rows, and any std::runtime_error from `row`.
void read_tab_separated(std::string_view text, std::string_view source, const std::vector<std::string_view>& columns,
                        const std::function<void(const std::vector<std::string>&)>& row);
/// The same, and `row` is also told the line's number.
void read_numbered_rows(std::string_view text, std::string_view source, const std::vector<std::string_view>& columns,
                        const std::function<void(const std::vector<std::string>&, std::size_t)>& row);

}  // namespace wordtime
