#include "microcode/source/story_terms.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/cpu/instructions/field.h"
#include "emulator/real/functions.h"
#include "emulator/text/letter_case.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

using story::Term;
using story::TermIndex;

/// In the order of RegisterName.
constexpr std::string_view register_letters = "abcdefm";
constexpr std::array<std::string_view, 7> reading_names = {"p", "carry", "cycle", "pi", "key_x", "key_y", "truth"};
/// Enough that a constant is as good in a story as in the assembler.
constexpr int constant_digits = 290;

/// The weakest first, and within a level the longest.
const std::array<std::vector<std::string_view>, 5> operator_levels = {
    {{"||"}, {"&&"}, {"==", "!=", "<=", ">=", "=", "#", "<", ">"}, {"+", "-"}, {"*", "/", "%"}}};

/// With the number of their arguments.
std::map<std::string, std::size_t> story_functions() {
    std::map<std::string, std::size_t> functions = {{"exponent", 1}, {"sign", 1}, {"number", 1}, {"fixed", 2},
                                                    {"signed", 2},   {"sig", 2},  {"if", 3}};
    for (const auto& [name, function] : unary_functions()) {
        functions[name] = 1;
    }
    for (const auto& [name, function] : binary_functions()) {
        functions[name] = 2;
    }
    return functions;
}

bool is_register_name(const std::string& name) {
    return name.size() == 1 && register_letters.find(name.front()) != std::string_view::npos;
}

bool is_reading_name(const std::string& name) {
    return std::find(reading_names.begin(), reading_names.end(), name) != reading_names.end();
}

void check_arguments(const Name& name, std::size_t wanted, std::size_t given) {
    if (wanted != given) {
        throw SourceError(
            name.span,
            fmt::format("'{}' takes {} argument{}, but is given {}", name.text, wanted, wanted == 1 ? "" : "s", given),
            wanted == 0 ? "write it without brackets" : "put them in brackets, with commas between");
    }
}

}  // namespace

bool is_built_in_story_name(const std::string& name) {
    return is_register_name(name) || is_reading_name(name) || name == "data" || numbered_status_bit(name);
}

TermIndex TermReader::expression(Cursor& cursor, std::vector<std::string> parameters) {
    locals_ = std::move(parameters);
    forms_used_.clear();
    depth_ = 0;
    return binary(cursor, 0);
}

story::Wording TermReader::wording(Cursor& cursor, std::string_view what) {
    const std::size_t quote = cursor.position();
    cursor.string(what);
    const std::size_t end = cursor.since(quote).end - 1;
    const std::string& bytes = cursor.text().bytes;

    story::Wording wording;
    for (std::size_t begin = quote + 1;;) {
        const std::size_t dollar = std::min(bytes.find("$(", begin), end);
        Text literal{'"' + bytes.substr(begin, dollar - begin) + " \"", {}};  // the blank shields the closing quote
        literal.provenance.resize(literal.bytes.size());
        wording.texts.push_back(Cursor(literal).string(what));
        wording.texts.back().pop_back();
        if (dollar == end) {
            return wording;
        }
        Cursor inside(cursor.text(), {dollar + 2, end});
        wording.values.push_back(expression(inside));
        begin = inside.position() + 1;
        inside.expect(")");
    }
}

TermIndex TermReader::binary(Cursor& cursor, std::size_t level) {
    if (level == operator_levels.size()) {
        return signed_power(cursor);
    }
    const std::vector<std::string_view>& symbols = operator_levels[level];
    for (TermIndex left = binary(cursor, level + 1);;) {
        const auto found = std::find_if(symbols.begin(), symbols.end(),
                                        [&](std::string_view symbol) { return cursor.accept(symbol); });
        if (found == symbols.end()) {
            return left;
        }
        left = operation(*found == "=" ? "==" : *found == "#" ? "!=" : *found, {left, binary(cursor, level + 1)});
    }
}

TermIndex TermReader::signed_power(Cursor& cursor) {
    if (++depth_ > max_expression_depth) {
        throw SourceError({cursor.position(), cursor.position() + 1},
                          fmt::format("brackets nest more than {} deep", max_expression_depth),
                          "simplify the expression");
    }
    TermIndex value = 0;
    if (cursor.accept("-")) {
        value = operation("negate", {signed_power(cursor)});
    } else if (cursor.accept("!")) {
        value = operation("!", {signed_power(cursor)});
    } else if (cursor.accept("+")) {
        value = signed_power(cursor);
    } else {
        value = operand(cursor);
        while (cursor.accept("[")) {
            value = digits_of(value, cursor);
            cursor.expect("]");
        }
        value = cursor.accept("^") ? operation("^", {value, signed_power(cursor)}) : value;
    }
    --depth_;
    return value;
}

TermIndex TermReader::operand(Cursor& cursor) {
    const std::size_t begin = cursor.position();
    if (cursor.accept("(")) {
        const TermIndex value = binary(cursor, 0);
        cursor.expect(")");
        return value;
    }
    if (cursor.accept("@") || is_digit(cursor.peek())) {
        if (lower_case(cursor.label().text).ends_with('e') && (cursor.accept("-") || cursor.accept("+"))) {
            cursor.token();
        }
        return constant(cursor, cursor.since(begin));
    }
    const Name name = cursor.name("a number, a name or '('");
    return cursor.peek() == '(' ? call(name, cursor) : named(name, cursor);
}

TermIndex TermReader::digits_of(TermIndex value, Cursor& cursor) {
    const std::size_t begin = cursor.position();
    const std::string word = cursor.token().text;
    if (const std::optional<Field> field = find_field(word); field && cursor.peek() == ']') {
        return add({.kind = Term::Kind::field, .index = static_cast<int>(*field), .operands = {value}});
    }
    cursor.move_to(begin);
    const TermIndex high = binary(cursor, 0);
    return operation("[]", {value, high, cursor.accept(":") ? binary(cursor, 0) : high});
}

TermIndex TermReader::named(const Name& name, Cursor& cursor) {
    const std::string& text = name.text;
    if (const auto local = std::find(locals_.rbegin(), locals_.rend(), text); local != locals_.rend()) {
        return add({.kind = Term::Kind::local, .index = static_cast<int>(locals_.rend() - local - 1)});
    }
    if (loop_counter(workspace_, name)) {
        return constant(cursor, name.span);
    }
    if (forms.contains(text)) {
        return use_form(name, {});
    }
    if (notes.contains(text) || is_reading_name(text)) {
        return add({notes.contains(text) ? Term::Kind::note : Term::Kind::reading, text});
    }
    if (is_register_name(text)) {
        return add({.kind = Term::Kind::working_register, .index = static_cast<int>(register_letters.find(text))});
    }
    if (text == "data") {
        cursor.expect("[");
        const TermIndex address = binary(cursor, 0);
        cursor.expect("]");
        return add({.kind = Term::Kind::data_register, .operands = {address}});
    }
    if (symbols_.is_defined(Space::data, text)) {
        return add({.kind = Term::Kind::data_register, .operands = {constant(cursor, name.span)}});
    }
    if (symbols_.is_defined(Space::status, text) || numbered_status_bit(text)) {
        Cursor again(cursor.text(), name.span);
        return add({.kind = Term::Kind::status_bit, .index = symbols_.status_bit(again)});
    }
    if (!symbols_.is_defined(Space::constant, text)) {
        fail_unknown(name);
    }
    return constant(cursor, name.span);
}

TermIndex TermReader::call(const Name& name, Cursor& cursor) {
    static const std::map<std::string, std::size_t> functions = story_functions();
    cursor.expect("(");
    if (name.text == "sum") {
        return sum(cursor);
    }
    // A form without parameters may share its name with a function: `sign`, `number`.
    const bool is_function = functions.contains(name.text);
    const bool is_form =
        forms.contains(name.text) && (!is_function || at(script_.forms, forms.at(name.text)).parameters > 0);
    if (!is_form && !is_function) {
        std::vector<std::string> names = names_in(functions);
        std::transform(forms.begin(), forms.end(), std::back_inserter(names), [](const auto& f) { return f.first; });
        throw SourceError(name.span, fmt::format("no form or function is named '{}'", name.text),
                          suggestion(name.text, names, "declare it with '.form'"));
    }
    std::vector<TermIndex> arguments;
    do {
        arguments.push_back(binary(cursor, 0));
    } while (cursor.accept(","));
    cursor.expect(")");
    if (is_form) {
        return use_form(name, std::move(arguments));
    }
    check_arguments(name, functions.at(name.text), arguments.size());
    return operation(name.text, std::move(arguments));
}

TermIndex TermReader::sum(Cursor& cursor) {
    std::string counter = cursor.name("the name of the sum's counter").text;
    std::vector<TermIndex> operands;
    for (int bound = 0; bound < 2; ++bound) {
        cursor.expect(",");
        operands.push_back(binary(cursor, 0));
    }
    cursor.expect(",");
    locals_.push_back(std::move(counter));
    operands.push_back(binary(cursor, 0));
    locals_.pop_back();
    cursor.expect(")");
    return operation("sum", std::move(operands));
}

TermIndex TermReader::use_form(const Name& name, std::vector<TermIndex> arguments) {
    const int form = forms.at(name.text);
    check_arguments(name, static_cast<std::size_t>(at(script_.forms, form).parameters), arguments.size());
    forms_used_.insert(form);
    return add({.kind = Term::Kind::form, .index = form, .operands = std::move(arguments)});
}

/// What the assembler's own expressions make of that part of the line.
TermIndex TermReader::constant(const Cursor& cursor, Span span) {
    Cursor part(cursor.text(), span);
    return add({Term::Kind::number, symbols_.expression(part).decimal(constant_digits)});
}

TermIndex TermReader::operation(std::string_view name, std::vector<TermIndex> operands) {
    return add({.kind = Term::Kind::operation, .text = std::string(name), .operands = std::move(operands)});
}

TermIndex TermReader::add(const Term& term) {
    const auto [found, is_new] = known_.emplace(term, count_of(script_.terms));
    if (is_new) {
        script_.terms.push_back(term);
    }
    return found->second;
}

void TermReader::fail_unknown(const Name& name) const {
    std::vector<std::string> names = names_in(forms);
    names.insert(names.end(), notes.begin(), notes.end());
    names.insert(names.end(), reading_names.begin(), reading_names.end());
    for (const Space space : {Space::status, Space::data}) {
        const std::vector<std::string> more = names_in(symbols_.numbers(space));
        names.insert(names.end(), more.begin(), more.end());
    }
    throw SourceError(name.span, fmt::format("no variable, note, register or constant is named '{}'", name.text),
                      suggestion(name.text, names,
                                 "declare it with '.variable' or set it with '.note'; a macro's parameter needs {}"));
}

}  // namespace wordtime::assembler
