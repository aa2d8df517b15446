#include "tests/bench/workload.h"

#include <algorithm>

#include "emulator/program/lookup.h"
#include "tests/support/table.h"

namespace wordtime::test {

std::vector<std::string> everyday_lines(const Program& program, const std::string& function) {
    static const std::vector<TableRow> rows = read_table("everyday.tsv");
    std::vector<std::string> lines;
    for (const TableRow& row : rows) {
        // Such as "rad sin".
        const std::vector<std::string> names = split(row.at("function"));
        const bool known = std::all_of(names.begin(), names.end(), [&program](const std::string& name) {
            return find_function(program.description, name) != nullptr;
        });
        if (known && (function.empty() || function == row.at("function"))) {
            lines.push_back(row.at("arguments") + " " + row.at("function"));
        }
    }
    return lines;
}

}  // namespace wordtime::test
