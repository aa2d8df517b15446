#include "frontend/session/paste.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "emulator/text/tidy.h"
#include "frontend/session/amount.h"

namespace wordtime {
namespace {

constexpr std::size_t stack_levels = 4;
constexpr std::size_t longest_paste = 64 * most_pasted_cells;

/// A comma parts cells only where no number could have it: before a space, or beside a quote.
std::vector<std::string_view> split_cells(std::string_view text) {
    std::vector<std::string_view> cells;
    for (std::size_t start = 0, at = 0; at <= text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        if (rest.empty() || rest[0] == '\t' || rest[0] == '\n' || rest[0] == ';' || rest.starts_with(", ") ||
            rest.starts_with(",\"") || (rest[0] == ',' && text.substr(0, at).ends_with('"'))) {
            cells.push_back(trimmed(text.substr(start, at - start)));
            start = at + 1;
        }
    }
    std::erase(cells, "");
    return cells;
}

/// "1 / 2" or "6.02 * 1023" can be keyed, but would not give what its writer meant.
bool is_infix(const std::vector<std::string_view>& tokens) {
    return tokens.size() > 2 && looks_like_number(tokens[0]) &&
           tokens[1].find_first_not_of("+-*/") == std::string::npos && looks_like_number(tokens.back());
}

Pasted read_cells(const std::vector<std::string_view>& cells, const NumberStyle& locale) {
    Pasted pasted;
    std::vector<Amount> amounts;
    std::set<char> marks;
    std::set<std::string> left_out;
    std::size_t cell = 0;
    try {
        for (; cell < cells.size(); ++cell) {
            const Amount& amount = amounts.emplace_back(read_amount(cells[cell]));
            left_out.insert(amount.left_out.begin(), amount.left_out.end());
            if (const std::optional<char> mark = amount.decimal_mark()) {
                marks.insert(*mark);
            }
        }
        for (cell = 0; cell < cells.size(); ++cell) {
            pasted.numbers.push_back(
                amounts[cell].value(marks.size() == 1 ? std::optional(*marks.begin()) : std::nullopt));
        }
    } catch (const InputError& error) {
        throw InputError(cells.size() == 1 ? error.what() : fmt::format("in cell {}, {}", cell + 1, error.what()));
    }

    std::vector<std::string> remarks;
    if (!left_out.empty()) {
        remarks.push_back(fmt::format("left out {}", fmt::join(left_out, " ")));
    }
    if (marks.empty() && locale.separator == '.' && std::ranges::any_of(amounts, [](const Amount& amount) {
            return amount.is_doubtful() && amount.digits.find('.') != std::string::npos;
        })) {
        remarks.emplace_back("took the point for a decimal point");
    }
    if (cells.size() > stack_levels) {
        remarks.emplace_back("the stack keeps the last four");
    }
    if (cells.size() > 1 || !remarks.empty() || pasted.numbers[0].negative != cells[0].starts_with('-')) {
        remarks.insert(remarks.begin(), cells.size() > 1 ? fmt::format("Pasted {} numbers", cells.size())
                                                         : "Pasted " + format_plain(pasted.numbers[0]));
    }
    pasted.remark = fmt::format("{}", fmt::join(remarks, "; "));
    return pasted;
}

}  // namespace

Pasted read_pasted(std::string_view text, const Typist& typist, const NumberStyle& locale) {
    const std::string plain = in_plain_characters(text.substr(0, longest_paste));
    const std::vector<std::string_view> cells = split_cells(plain);
    if (cells.size() > most_pasted_cells || text.size() > longest_paste) {
        throw InputError(fmt::format("the text is too long: {} numbers are the most", most_pasted_cells));
    }
    if (cells.empty()) {
        throw InputError("the clipboard holds no text");
    }
    try {
        return read_cells(cells, locale);
    } catch (const InputError&) {
        const std::vector<std::string_view> tokens = split_tokens(plain);
        // As a line, a cell with a space in it would become two numbers, and a dash for "none" a subtraction.
        if (cells.size() > 1 && looks_like_number(tokens.back())) {
            throw;
        }
        if (is_infix(tokens)) {
            throw InputError(fmt::format("{} has a sign between its numbers; here it comes after them, as in 2 3 +",
                                         quoted_input(trimmed(plain))));
        }
        try {
            typist.keys_for_line(plain);
            const std::string line = fmt::format("{}", fmt::join(tokens, " "));
            return {{}, line, "Ran " + quoted_input(line)};
        } catch (const InputError&) {
            // "2 3 plsu" was meant as a line, and "5 million" as a number.
            if (cells.size() == 1 && tokens.size() > 2 && looks_like_number(tokens[1])) {
                throw;
            }
        }
        throw;
    }
}

}  // namespace wordtime
