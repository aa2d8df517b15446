#include "microcode/formats/number_lists.h"

#include <algorithm>
#include <utility>

#include "emulator/cpu/types.h"
#include "emulator/text/text_file.h"
#include "microcode/source/cursor.h"

namespace wordtime::formats {
namespace {

using assembler::is_digit;
using assembler::is_name_byte;

constexpr std::size_t deepest_brackets = 200;
constexpr std::size_t longest_declaration = 200;
/// One element in so many may be no number before a list counts as something else.
constexpr std::size_t elements_per_fault = 8;
/// A ROM may be cut into rows, up to a page of high and low bytes each.
constexpr std::size_t longest_row = std::size_t{2} * page_words;

/// What stands between two commas.
struct Element {
    std::string_view start;  ///< its first token
    std::size_t numbers = 0;
    std::size_t rows = 0;  ///< lists inside it
    bool is_odd = false;   ///< it has an operator, or something else that changes a value
    std::string names;
};

/// An open bracket.
struct Group {
    NumberList list;
    std::size_t earlier_lists = 0;  ///< those found before it was opened
    Element element;
    std::size_t elements = 0;
    std::size_t faults = 0;
    std::size_t rows = 0;
    bool has_comma = false;
    bool ragged = false;  ///< its rows cannot be the parts of one ROM
    std::size_t row_length = 0;
    bool short_row = false;  ///< which only the last may be
};

class ListFinder {
public:
    explicit ListFinder(std::string_view text) : rest_(text) { groups_.push_back({{.opening = text.substr(0, 0)}}); }

    NumberLists run() {
        while (!rest_.empty()) {
            take_token();
        }
        while (groups_.size() > 1) {
            groups_.back().list.closed = false;
            close();
        }
        // The numbers may stand there with no brackets at all.
        end_group(groups_.back());
        return std::move(found_);
    }

private:
    std::string_view take(std::size_t length) {
        const std::string_view token = rest_.substr(0, length);
        rest_.remove_prefix(token.size());
        return token;
    }

    void skip_past(std::string_view end, std::size_t from) {
        const std::size_t found = rest_.find(end, from);
        take(found == std::string_view::npos ? found : found + end.size());
    }

    Element& element_with(std::string_view token) {
        Element& element = groups_.back().element;
        element.start = element.start.empty() ? token : element.start;
        return element;
    }

    void take_token() {
        const char first = rest_.front();
        if (rest_.starts_with("/*")) {
            skip_past("*/", 2);
        } else if (rest_.starts_with("//") || first == '#') {
            take_line();
        } else if (first == '"' || first == '\'' || first == '`') {
            element_with(take(quoted_length())).is_odd = true;
        } else if (is_name_byte(first)) {
            take_name_or_number();
        } else if ((first == '(' || first == '[' || first == '{') && groups_.size() < deepest_brackets) {
            open();
        } else if ((first == ')' || first == ']' || first == '}') && groups_.size() > 1) {
            take(1);
            close();
        } else if (first == ',') {
            groups_.back().has_comma = true;
            element_with(take(1));
            end_element(groups_.back());
        } else if (first == ';') {
            Element& element = element_with(take(1));
            // In Rust's `[u16; 768]` it is part of a type; elsewhere a new declaration follows.
            const bool in_type = groups_.back().list.opening == "[";
            found_.is_rust = found_.is_rust || in_type;
            element.names.resize(in_type ? element.names.size() : 0);
            element.is_odd = true;
        } else if (std::string_view("+-*/%|^~=?").find(first) != std::string_view::npos || rest_.starts_with("<<") ||
                   rest_.starts_with(">>")) {
            element_with(take(1)).is_odd = true;
        } else {
            take(1);
        }
    }

    /// A comment or a line for the preprocessor. A condition among the numbers leaves it open which of them count.
    void take_line() {
        const std::string_view line = take(rest_.find('\n'));
        const std::string_view word = line.front() == '#' ? trimmed(line.substr(1)) : std::string_view();
        if (line.starts_with("#if") || word.starts_with("ifdef") || line.starts_with("#include")) {
            element_with(line).is_odd = groups_.size() > 1;
        }
    }

    /// A quote that is not closed on its line, like that of a lifetime in Rust, stands alone.
    [[nodiscard]] std::size_t quoted_length() const {
        for (std::size_t at = 1; at < rest_.size() && (rest_[at] != '\n' || rest_.front() == '`'); ++at) {
            if (rest_[at] == rest_.front()) {
                return at + 1;
            }
            at += rest_[at] == '\\' ? 1U : 0U;
        }
        return 1;
    }

    void take_name_or_number() {
        const bool numeric = is_digit(rest_.front());
        std::size_t length = 1;
        while (length < rest_.size() &&
               (is_name_byte(rest_[length]) || (numeric && (rest_[length] == '\'' || rest_[length] == '.')))) {
            ++length;
        }
        const std::string_view token = take(length);
        Element& element = element_with(token);
        // Arduino names each byte by its bits.
        if (numeric || (length > 1 && token.front() == 'B' && token.find_first_not_of("01", 1) == token.npos)) {
            found_.numbers.push_back(token);
            ++element.numbers;
        } else {
            found_.is_rust = found_.is_rust || token == "pub" || token == "u16" || token == "u10" || token == "u8";
            add_names(element, lower_case(token.substr(0, longest_declaration)) + ' ');
        }
    }

    static void add_names(Element& element, const std::string& names) {
        element.names += names;
        element.names.erase(0, element.names.size() - std::min(element.names.size(), longest_declaration));
    }

    void open() {
        const std::string_view bracket = take(1);
        const Element& outer = element_with(bracket);
        // As in `rom = new Uint16Array([`.
        const bool wrapped = groups_.back().list.opening == "(" && !groups_.back().has_comma;
        groups_.push_back({.list = {.first = found_.numbers.size(),
                                    .opening = bracket,
                                    .declaration = (wrapped ? groups_.back().list.declaration : "") + outer.names},
                           .earlier_lists = found_.lists.size()});
    }

    void close() {
        Group group = std::move(groups_.back());
        groups_.pop_back();
        Group& outer = groups_.back();
        if (!group.has_comma && group.element.rows == 0) {
            outer.element.numbers += group.element.numbers;
            // An index is no wrapping: `table[3]`.
            outer.element.is_odd = outer.element.is_odd || group.element.is_odd ||
                                   (group.list.opening == "[" && !outer.element.names.empty());
            add_names(outer.element, group.element.names);
            return;
        }
        const bool is_list = end_group(group);
        ++outer.element.rows;
        outer.element.is_odd = outer.element.is_odd || !is_list || !group.list.fault.empty();
        outer.ragged = outer.ragged || outer.short_row || group.list.count > longest_row ||
                       (outer.row_length != 0 && group.list.count > outer.row_length) || !outer.element.names.empty();
        outer.short_row = group.list.count < outer.row_length;
        outer.row_length = std::max(outer.row_length, group.list.count);
        outer.element.names.clear();
    }

    static void end_element(Group& group) {
        const Element element = std::exchange(group.element, {});
        ++group.elements;
        group.rows += element.rows;
        if (element.is_odd || element.numbers + element.rows != 1) {
            ++group.faults;
            group.list.fault = group.list.fault.empty() ? element.start : group.list.fault;
        }
    }

    /// Returns whether it is a list of numbers. A list of rows takes their place.
    bool end_group(Group& group) {
        if (!group.element.start.empty()) {
            end_element(group);
        }
        group.list.count = found_.numbers.size() - group.list.first;
        const bool of_rows = group.rows == group.elements && !group.ragged;
        const bool of_pages = of_rows && group.row_length >= page_words;
        if ((group.rows > 0 && !of_rows) || group.list.count < 2 ||
            (elements_per_fault * group.faults > group.elements && !of_pages)) {
            return false;
        }
        if (of_rows) {
            for (std::size_t row = found_.lists.size(); row > group.earlier_lists; --row) {
                const std::string_view fault = found_.lists[row - 1].fault;
                group.list.fault = fault.empty() ? group.list.fault : fault;
            }
            found_.lists.resize(group.earlier_lists);
        }
        found_.lists.push_back(group.list);
        return true;
    }

    std::string_view rest_;
    std::vector<Group> groups_;
    NumberLists found_;
};

}  // namespace

NumberLists find_number_lists(std::string_view text) { return ListFinder(text).run(); }

}  // namespace wordtime::formats
