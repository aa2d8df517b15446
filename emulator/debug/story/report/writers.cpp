#include "emulator/debug/story/report/writers.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "emulator/real/real.h"
#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/text/json_text.h"

namespace wordtime::story {
namespace {

using Align = TextTable::Align;
using Json = nlohmann::ordered_json;

constexpr std::size_t sentence_width = 100;
constexpr std::string_view cut_short_note = "The story is too long to tell whole: it stops here, and the key does not.";

std::size_t before_point(const std::string& number) { return std::min(number.find_first_of(".e"), number.size()); }

std::string digits_text(std::optional<double> digits) {
    return !digits ? "" : std::isinf(*digits) ? "all" : fmt::format("{:.1f}", *digits);
}

std::string wrapped_lines(const std::string& text, const std::string& indent) {
    std::string lines;
    std::string line;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find(' ', begin), text.size());
        const std::string word = text.substr(begin, end - begin);
        if (!line.empty() && indent.size() + text_length(line) + text_length(word) >= sentence_width) {
            lines += indent + std::exchange(line, "") + '\n';
        }
        line += (line.empty() ? "" : " ") + word;
        begin = end + 1;
    }
    return line.empty() ? lines : lines + indent + line + '\n';
}

std::string cycles_text(Cycles cycles) { return format_count(cycles) + (cycles == 1 ? " cycle" : " cycles"); }

std::string table_title(const Table& table) {
    return table.roles.estimate.empty() || !table.target
               ? table.title
               : fmt::format("{} ({} closes in on {})", table.title, table.roles.estimate, *table.target);
}

/// Each phase, and each table after the last phase that began before its last row, in the order in which they end:
/// a chain follows its links.
template <typename OnPhase, typename OnTable>
void in_order_of_telling(const KeyStory& told, const OnPhase& on_phase, const OnTable& on_table) {
    const std::vector<Phase>& phases = told.story.phases;
    std::vector<std::vector<const Table*>> after(phases.size());
    for (const Table& table : told.method_tables()) {
        std::size_t last = table.phase;
        while (last + 1 < phases.size() && phases[last + 1].depth > phases[table.phase].depth &&
               phases[last + 1].first < table.rows.back().cycle) {
            ++last;
        }
        after[last].push_back(&table);
    }
    for (std::size_t index = 0; index < phases.size(); ++index) {
        on_phase(phases[index]);
        std::stable_sort(after[index].begin(), after[index].end(), [](const Table* one, const Table* other) {
            return one->rows.back().cycle < other->rows.back().cycle;
        });
        for (const Table* table : after[index]) {
            const bool needs_no_title = table == after[index].front() && table_title(*table) == phases[index].title;
            on_table(*table, phases[table->phase].depth, needs_no_title ? "" : table_title(*table));
        }
    }
}

Json json_of(const Value& value) { return value ? Json(*value) : Json(); }

Json json_of(const Table& table) {
    Json rows = Json::array();
    for (const Row& row : table.rows) {
        Json values = Json::array();
        for (const Value& value : row.values) {
            values.push_back(json_of(value));
        }
        Json& entry = rows.emplace_back(Json{{"cycle", row.cycle}, {"values", values}});
        if (!row.label.empty()) {
            entry["label"] = row.label;
        }
        if (row.correct_digits && std::isfinite(*row.correct_digits)) {
            entry["correct_digits"] = std::round(*row.correct_digits * 100) / 100;
        }
    }
    return {{"title", table.title},
            {"phase", table.phase},
            {"columns", table.columns},
            {"estimate", table.roles.estimate.empty() ? Json() : Json(table.roles.estimate)},
            {"target", json_of(table.target)},
            {"rows", rows}};
}

}  // namespace

Table rounded_table(Table table, int significant) {
    for (Row& row : table.rows) {
        for (Value& value : row.values) {
            if (value && std::ssize(*value) > significant) {
                value = Real::parse(*value, 10).decimal(significant);
            }
        }
    }
    return table;
}

TextTable text_table(const Table& table) {
    TextTable text{{{"cycle"}, {"", Align::left}}};
    std::vector<std::size_t> widest(table.columns.size());
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const bool all_whole = std::all_of(table.rows.begin(), table.rows.end(), [&](const Row& row) {
            return !row.values[column] || before_point(*row.values[column]) == row.values[column]->size();
        });
        text.columns.push_back({table.columns[column], all_whole ? Align::right : Align::left});
        for (const Row& row : table.rows) {
            widest[column] = std::max(widest[column], before_point(row.values[column].value_or("")));
        }
    }
    text.columns.push_back({"digits", Align::right, "Correct digits: -log10 of the relative error"});
    for (const Row& row : table.rows) {
        std::vector<std::string>& cells = text.rows.emplace_back(std::vector{format_count(row.cycle), row.label});
        for (std::size_t column = 0; column < row.values.size(); ++column) {
            const Value& value = row.values[column];
            cells.push_back(value ? std::string(widest[column] - before_point(*value), ' ') + *value : "");
        }
        cells.push_back(digits_text(row.correct_digits));
    }
    text.drop_empty_columns();
    return text;
}

std::string missing_story_note(const KeyStory& told) {
    return told.story.phases.size() > 1 || !told.method_tables().empty()
               ? ""
               : "The ROM tells no story of this key. A source tells one with .phase, .table and .row, and an image "
                 "with a side file.";
}

std::string story_text(const KeyStory& told) {
    std::string text = fmt::format("{}\n{}\n{}\n", plain_text(told.headline()), plain_text(told.source()), told.cost());
    const auto margin = [](int depth) { return std::string(2 * static_cast<std::size_t>(std::min(depth, 20)), ' '); };
    const auto add_table = [&](const Table& table, int depth, const std::string& title) {
        text += '\n' + (title.empty() ? "" : margin(depth + 1) + plain_text(title) + '\n');
        text += text_table(table).text(margin(depth + 1));
    };
    if (const std::string note = missing_story_note(told); !note.empty()) {
        text += '\n' + wrapped_lines(note, "");
    } else {
        in_order_of_telling(
            told,
            [&](const Phase& phase) {
                text += fmt::format("\n{}{}: {}\n", margin(phase.depth), plain_text(phase.title),
                                    cycles_text(phase.cycles()));
                text += wrapped_lines(plain_text(phase.sentence), margin(phase.depth + 1));
            },
            add_table);
    }
    text += told.story.cut_short ? fmt::format("\n{}\n", cut_short_note) : "";
    if (told.has_result_table) {
        const Table& result = told.story.tables.back();
        text += fmt::format("\n{}\n{}", result.title, text_table(result).text(margin(1)));
    }
    return text;
}

std::string story_markdown(const KeyStory& told) {
    std::string text =
        fmt::format("## {}\n\n{}. {}.\n", markdown_text(told.headline()), markdown_text(told.source()), told.cost());
    const auto add_table = [&](const Table& table, int /*depth*/, const std::string& title) {
        text += title.empty() ? "" : fmt::format("\n{}:\n", markdown_text(title));
        text += '\n' + text_table(table).markdown();
    };
    if (const std::string note = missing_story_note(told); !note.empty()) {
        text += '\n' + note + '\n';
    } else {
        in_order_of_telling(
            told,
            [&](const Phase& phase) {
                text += fmt::format(
                    "\n{} {}: {}\n\n{}\n", std::string(3 + static_cast<std::size_t>(std::min(phase.depth, 3)), '#'),
                    markdown_text(phase.title), cycles_text(phase.cycles()), markdown_text(phase.sentence));
            },
            add_table);
    }
    text += told.story.cut_short ? fmt::format("\n{}\n", cut_short_note) : "";
    if (told.has_result_table) {
        text += fmt::format("\n### {}\n", told.story.tables.back().title);
        add_table(told.story.tables.back(), 0, "");
    }
    return text;
}

std::string story_csv(const KeyStory& told) {
    std::vector<std::string> columns;
    std::string csv = "phase,table,row,cycle,label,correct digits";
    for (const Table& table : told.story.tables) {
        for (const std::string& column : table.columns) {
            if (std::find(columns.begin(), columns.end(), column) == columns.end()) {
                columns.push_back(column);
                csv += ',' + csv_text(column);
            }
        }
    }
    csv += '\n';
    for (const Table& table : told.story.tables) {
        for (std::size_t index = 0; index < table.rows.size(); ++index) {
            const Row& row = table.rows[index];
            csv += fmt::format("{},{},{},{},{},{}", csv_text(told.story.phases[table.phase].title),
                               csv_text(table.title), index + 1, row.cycle, csv_text(row.label),
                               std::isfinite(row.correct_digits.value_or(0)) ? digits_text(row.correct_digits) : "");
            for (const std::string& column : columns) {
                csv += ',' + table.cell(row, column).value_or("");
            }
            csv += '\n';
        }
    }
    return csv;
}

std::string story_json(const KeyStory& told) {
    Json json{{"x", format_number(told.x)},
              {"cycles", told.cycles},
              {"error", told.error},
              {"rom", told.rom},
              {"function", told.function},
              {"method", told.method},
              {"arguments", Json::array()},
              {"angle", told.angle ? Json(angle_mode_name(*told.angle)) : Json()},
              {"unrounded", json_of(told.story.unrounded)},
              {"true_value", json_of(told.truth)},
              {"cut_short", told.story.cut_short},
              {"phases", Json::array()},
              {"tables", Json::array()}};
    for (const Number& argument : told.arguments) {
        json["arguments"].push_back(format_number(argument));
    }
    for (const Phase& phase : told.story.phases) {
        json["phases"].push_back({{"title", phase.title},
                                  {"sentence", phase.sentence},
                                  {"depth", phase.depth},
                                  {"cycle", phase.first},
                                  {"cycles", phase.cycles()}});
    }
    for (const Table& table : told.story.tables) {
        json["tables"].push_back(json_of(table));
    }
    return json_text(json) + '\n';
}

}  // namespace wordtime::story
