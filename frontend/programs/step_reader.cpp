#include "frontend/programs/step_reader.h"

#include <algorithm>
#include <cctype>
#include <map>

#include "emulator/text/letter_case.h"

namespace wordtime::programs {
namespace {

constexpr std::size_t longest_code = 3;
constexpr std::size_t longest_legend = 6;

bool is_figure(char byte) { return byte >= '0' && byte <= '9'; }
bool is_letter(char byte) { return std::isalpha(static_cast<unsigned char>(byte)) != 0; }
bool is_code_part(const ListingWord& word) { return word.text.size() == 2 && number_in(word) >= 0; }

std::size_t leading_figures(std::string_view text) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_figure) - text.begin());
}

/// With blanks and tabs for all that only separates: rules, colons, and a spreadsheet's commas and quotes.
std::string with_plain_gaps(std::string line) {
    for (std::size_t at = line.find("\xC2\xA0"); at != std::string::npos; at = line.find("\xC2\xA0", at)) {
        line.replace(at, 2, " ");
    }
    const std::size_t start = std::min(line.find_first_not_of(" \t\""), line.size());
    const std::size_t figures = leading_figures(std::string_view(line).substr(start));
    const std::size_t after = line.find_first_not_of('"', start + figures);
    if (figures > 0 && after < line.size() && (line[after] == ',' || line[after] == ';')) {
        const char separator = line[after];
        std::replace(line.begin(), line.end(), separator, '\t');
        std::erase(line, '"');
    }
    line.resize(std::min({line.find(';'), line.find("//"), line.size()}));
    std::replace(line.begin(), line.end(), ':', '\t');
    if (line.find_first_not_of(" \t") == line.find('|') || line.find(" | ") != std::string::npos) {
        std::replace(line.begin(), line.end(), '|', '\t');
    }
    return line;
}

/// A mark that most step numbers have after them, as in "01." or "01-"; otherwise 0.
char mark_after_numbers(const std::vector<std::vector<ListingWord>>& lines) {
    std::map<char, int> counts;
    int numbered = 0;
    for (const std::vector<ListingWord>& words : lines) {
        const std::string& first = words.front().text;
        if (const std::size_t figures = leading_figures(first); figures >= 2 || (figures == 1 && words.size() <= 3)) {
            ++numbered;
            ++counts[first.c_str()[figures]];
        }
    }
    for (const char mark : {'.', '-', ')'}) {
        if (2 * counts[mark] > numbered) {
            return mark;
        }
    }
    return 0;
}

/// Parts a step's number from what clings to it: "24." is step 24, the point, unless every number has that mark.
std::vector<ListingWord> with_numbers_apart(const std::vector<ListingWord>& words, char mark) {
    std::vector<ListingWord> apart;
    for (const ListingWord& word : words) {
        const std::size_t figures = leading_figures(word.text);
        const std::string rest = word.text.substr(figures);
        const bool marked = figures > 0 && mark != 0 && rest.starts_with(mark) && (apart.empty() || rest.size() == 1);
        const bool clings =
            figures >= 2 && !rest.empty() && (rest == "." || (apart.empty() && leading_figures(rest.substr(1)) == 0));
        apart.push_back(word);
        if (marked || clings) {
            apart.back().text.resize(figures);
            if (rest.size() > (marked ? 1U : 0U)) {
                apart.push_back({rest.substr(marked ? 1 : 0), word.line});
            }
        }
    }
    return apart;
}

/// "GTO 4 3" is not GTO 43, but "ST0 3" is STO 3.
bool joins_numbers(ListingWords words) {
    for (std::size_t index = 1; index < words.size(); ++index) {
        if (number_in(words[index - 1]) >= 0 && is_figure(words[index].text.front())) {
            return true;
        }
    }
    return false;
}

std::size_t code_parts(ListingWords words) {
    const ListingWords first = words.first(std::min(words.size(), longest_code));
    return static_cast<std::size_t>(std::find_if_not(first.begin(), first.end(), is_code_part) - first.begin());
}

}  // namespace

std::vector<std::vector<ListingWord>> words_by_line(const std::vector<std::string>& lines) {
    std::vector<std::vector<ListingWord>> all;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const std::string line = with_plain_gaps(lines[index]);
        std::vector<ListingWord> words;
        std::size_t end = 0;
        for (std::size_t begin = 0; (begin = line.find_first_not_of(" \t\f\v", end)) != std::string::npos;) {
            const bool wide_gap = end == 0 || begin > end + 1 || line[end] != ' ';
            end = std::min(line.find_first_of(" \t\f\v", begin), line.size());
            words.push_back({line.substr(begin, end - begin), static_cast<int>(index) + 1, wide_gap});
        }
        if (!words.empty() && !words.front().text.starts_with('#')) {
            all.push_back(std::move(words));
        }
    }
    const char mark = mark_after_numbers(all);
    for (std::vector<ListingWord>& words : all) {
        words = with_numbers_apart(words, mark);
    }
    return all;
}

int number_in(const ListingWord& word) {
    return word.text.size() <= 3 && leading_figures(word.text) == word.text.size() ? std::stoi(word.text) : -1;
}

std::string text_of(ListingWords words) {
    std::string text;
    for (const ListingWord& word : words) {
        text += (text.empty() ? "" : " ") + word.text;
    }
    return text;
}

bool StepReading::contradicts_code() const {
    const std::string published = published_code(function);
    return !code.empty() && !published.empty() && code != published;
}

bool StepReading::contradicts_shift() const {
    const std::string published = published_code(function);
    return shift != 0 && !published.empty() && !published.starts_with(shift == 'f' ? "14" : "15");
}

int StepReading::doubt() const { return legend.empty() ? 3 : contradicts_code() ? 2 : 0; }

std::vector<StepReading> readings_of(ListingWords words, const Spellings& spellings) {
    std::vector<StepReading> readings;
    for (std::size_t before = 0; before <= code_parts(words); ++before) {
        const std::string code = text_of(words.first(before));
        if (std::string function = function_of_code(code); !function.empty()) {
            readings.push_back({.function = std::move(function), .code = code, .length = before});
        }
        const ListingWords rest = words.subspan(before);
        bool found = false;
        for (std::size_t size = 1; size <= std::min(rest.size(), longest_legend); ++size) {
            // A legend runs on into the next column only if it must.
            if ((found && rest[size - 1].begins_cell) || joins_numbers(rest.first(size))) {
                break;
            }
            const std::string legend = text_of(rest.first(size));
            const auto [function, shift] = spellings.meaning_of(legend);
            if (function.empty()) {
                continue;
            }
            found = true;
            readings.push_back({function, legend, code, shift, before + size});
            for (std::size_t after = 1; before == 0 && after <= code_parts(rest.subspan(size)); ++after) {
                readings.push_back({function, legend, text_of(rest.subspan(size, after)), shift, size + after});
            }
        }
    }
    std::stable_sort(readings.begin(), readings.end(),
                     [](const StepReading& left, const StepReading& right) { return left.length > right.length; });
    return readings;
}

bool can_follow(const StepReading& step, ListingWords rest, const Spellings& spellings) {
    if (rest.empty()) {
        return true;
    }
    const std::string& first = rest.front().text;
    const bool marked = std::string_view("#(['\"{").find(first.front()) != std::string_view::npos || first == "--";
    // What stands after a code is a legend that was not understood.
    if (step.legend.empty()) {
        return marked;
    }
    if (rest.front().begins_cell && (!step.code.empty() || code_parts(rest) < rest.size())) {
        return true;
    }
    if (!step.code.empty() && !step.contradicts_code()) {
        return !is_code_part(rest.front()) || rest.size() > 1;
    }
    // "x <= y" is no multiplication with a comment, nor is "2 ENTER" one step.
    const std::string second_step = rest.size() <= longest_legend ? spellings.meaning_of(text_of(rest)).function : "";
    const bool is_prose = first.size() > 1 && is_letter(first.front());
    const bool may_be_cut = lower_case(step.legend).ends_with('x') && step.function == "mul";
    return (second_step.empty() || second_step == step.function) &&
           (is_prose || (!may_be_cut && (marked || is_letter(first.front()) || first == "->" || first == "=" ||
                                         (first == "-" && rest.size() > 1))));
}

}  // namespace wordtime::programs
