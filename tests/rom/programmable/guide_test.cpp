// The table of words and cycles in docs/programmable.md is what the two ROMs measure.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/text/text_file.h"
#include "emulator/text/tidy.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// The row of the table that a source file's words count in.
std::string part_of(const std::string& path) {
    static const std::vector<std::pair<std::string, std::vector<std::string>>> parts{
        {"keys, display, programs", {"system/", "programmable/"}},
        {"+ − × ÷", {"arithmetic/"}},
        {"square root", {"math/root"}},
        {"hyperbolic functions", {"hyperbolic"}},
        {"logarithms and powers", {"math/log", "math/exp", "power", "decades", "half_square"}},
        {"trigonometry", {"tangent", "arcsine", "angle", "radians"}},
        {"shared steps, n!", {"wide/", "stages", "factorial"}}};
    for (const auto& [part, pieces] : parts) {
        if (std::any_of(pieces.begin(), pieces.end(),
                        [&path](const std::string& piece) { return path.find(piece) != std::string::npos; })) {
            return part;
        }
    }
    return "polar, statistics and others";
}

std::map<std::string, double> words_by_part(const Program& program) {
    std::map<std::string, double> words;
    for (const auto& placed : program.source.origins) {
        // As in the listing, a macro's words count where it is used.
        const WordOrigin& origin = placed.second;
        const SourceLine line = origin.expanded_from.empty() ? origin.line : origin.expanded_from.back();
        const auto file = static_cast<std::size_t>(line.file);
        ++words[part_of(program.source.files.at(file).path)];
    }
    return words;
}

double mean_cycles(const Machine& fresh, const std::string& function) {
    static const std::vector<TableRow> cases = read_table("everyday.tsv");
    const Typist typist(fresh.program());
    double cycles = 0;
    int count = 0;
    for (const TableRow& row : cases) {
        if (row.at("function") == function) {
            // Degrees are the mode at power-on.
            const std::string line = row.at("arguments") + " " + split(function).back();
            cycles += static_cast<double>(Machine(fresh).press(typist.keys_for_line(line)));
            ++count;
        }
    }
    return cycles / count;
}

/// The page rounds to tens, and a new placement moves a figure a little.
void expect_about(std::string cell, double measured) {
    std::erase(cell, ',');
    EXPECT_NEAR(cell.empty() ? 0 : std::stod(cell), measured, 15 + 0.03 * measured);
}

TEST(Guide, WordsAndCyclesAreThoseOfTheRoms) {
    const std::string page = read_text_file(WORDTIME_SOURCE_DIR "/docs/programmable.md").text;
    const std::size_t table = page.find("| keys, display, programs");
    ASSERT_NE(table, std::string::npos);
    const std::vector<std::string> lines = split_lines(page.substr(table, page.find("\n\n", table) - table));
    ASSERT_EQ(lines.size(), 8U);
    for (const auto& [rom, column] : {std::pair{"scientific", 2U}, std::pair{"programmable", 3U}}) {
        const Machine fresh(builtin_rom(rom));
        std::map<std::string, double> words = words_by_part(fresh.program());
        for (const std::string& line : lines) {
            SCOPED_TRACE(rom + line);
            std::vector<std::string> cells = split(line, '|');
            for (std::string& cell : cells) {
                cell = std::string(trimmed(cell));
            }
            expect_about(cells.at(column), words[cells.at(1)]);
            if (!cells.at(4).empty()) {
                expect_about(cells.at(column + 3), mean_cycles(fresh, cells.at(4)));
            }
        }
    }
}

}  // namespace
}  // namespace wordtime::test
