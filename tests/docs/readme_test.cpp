// The README's figures, held to what `figures` measures.
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "emulator/text/quantities.h"
#include "emulator/text/text_file.h"
#include "tests/support/run_program.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// Any edit moves code, and with it the cycles of other functions by a few.
constexpr double cycles_of_placement = 3;

const nlohmann::json& everyday_figures(const std::string& rom) {
    static std::map<std::string, nlohmann::json> all;
    if (!all.contains(rom)) {
        all[rom] = nlohmann::json::parse(run_wordtime({"figures", table_path("everyday.tsv"), "--beside",
                                                       table_path("hp-figures.tsv"), "--rom", rom, "--json"})
                                             .out)[0];
    }
    return all[rom];
}

/// The figures of each function, for a heading that names one of our ROMs or one of HP's models.
std::map<std::string, nlohmann::json> functions_under(const std::string& heading) {
    const std::string name = split(std::string(trimmed_of(heading, " `[*"))).at(0);
    const std::string who = name.substr(0, name.find_first_of("`]*"));
    const bool ours = !who.starts_with("HP-");
    std::map<std::string, nlohmann::json> functions;
    const std::string rom = ours && who != "Wordtime" ? who : "scientific";
    for (const nlohmann::json& function : everyday_figures(rom)["functions"]) {
        for (const nlohmann::json& figures : ours ? nlohmann::json::array({function}) : function["models"]) {
            if (ours ? figures["measured"] > 0 : figures["model"] == who) {
                functions[function["function"]] = figures;
            }
        }
    }
    return functions;
}

struct Measured {
    double value = 0;
    double slack = 0;
};

/// What a row of this name should show under the heading. Nothing for a row that is no figure of `figures`.
std::optional<Measured> measured_for(const std::string& row, const std::string& heading) {
    const std::map<std::string, std::string> functions{{"+", "add"},       {"×", "mul"},       {"÷", "div"},
                                                       {"√", "sqrt"},      {"ln", "ln"},       {"eˣ", "exp"},
                                                       {"sin", "deg sin"}, {"tan", "deg tan"}, {"yˣ", "pow"}};
    if (row.starts_with("cycles for ")) {
        return Measured{functions_under(heading).at(functions.at(split(row).at(2)))["mean_cycles"],
                        cycles_of_placement};
    }
    if (!row.starts_with("worst error") && !row.starts_with("correctly rounded")) {
        return std::nullopt;
    }
    double worst = 0;
    double percent = 0;
    const std::map<std::string, nlohmann::json> all = functions_under(heading);
    for (const auto& [name, figures] : all) {
        worst = std::max(worst, figures["max_ulp"].get<double>());
        percent += figures["percent_correctly_rounded"].get<double>() / static_cast<double>(all.size());
    }
    return Measured{row.starts_with("worst error") ? worst : percent};
}

TEST(Readme, ItsTablesHaveTheFiguresOfFigures) {
    std::vector<std::string> headings;
    int checked = 0;
    for (const std::string& line : split_lines(read_text_file(WORDTIME_SOURCE_DIR "/README.md").text)) {
        const std::vector<std::string> cells = split(line, '|');
        if (!line.starts_with('|') || headings.empty()) {
            headings = line.starts_with('|') ? cells : std::vector<std::string>{};
            continue;
        }
        for (std::size_t column = 2; column + 1 < cells.size(); ++column) {
            std::string text(trimmed_of(cells[column], " %*"));
            std::erase(text, ',');
            const std::optional<double> shown = parse_double(text);
            const std::optional<Measured> measured =
                shown ? measured_for(std::string(trimmed(cells[1])), headings.at(column)) : std::nullopt;
            if (measured) {
                const std::size_t point = std::min(text.find('.'), text.size() - 1);
                const double last_place = std::pow(0.1, static_cast<double>(text.size() - 1 - point));
                EXPECT_NEAR(*shown, measured->value, measured->slack + 0.51 * last_place) << headings[column] << line;
                ++checked;
            }
        }
    }
    EXPECT_GE(checked, 12);
}

}  // namespace
}  // namespace wordtime::test
