#include "microcode/source/places.h"

#include <fmt/format.h>

#include "emulator/cpu/instructions/field.h"
#include "emulator/text/text_file.h"

namespace wordtime::assembler {
namespace {

/// One number or constant, or an expression in brackets: `-` here, like `:`, means "down to".
int read_digit(Cursor& cursor, Symbols& symbols) {
    const std::size_t begin = cursor.position();
    int depth = 0;
    while (!cursor.at_end() && cursor.peek() != ']' && (depth > 0 || (cursor.peek() != '-' && cursor.peek() != ':'))) {
        depth += cursor.peek() == '(' ? 1 : cursor.peek() == ')' ? -1 : 0;
        cursor.token();
    }
    Cursor digit(cursor.text(), {begin, cursor.position()});
    const long value = symbols.integer(digit, "a digit's place", 0, register_digits - 1);
    digit.expect_end();
    return static_cast<int>(value);
}

DigitRange read_digits(Cursor& cursor, Symbols& symbols) {
    const std::size_t begin = cursor.position();
    const std::optional<Field> field = find_field(lower_case(cursor.token().text));
    if (field && cursor.peek() == ']') {
        if (*field == Field::p || *field == Field::wp) {
            throw SourceError(cursor.since(begin), "this field moves with P", "name the digits, as in [3] or [3-0]");
        }
        return field_digits(*field, 0);
    }
    cursor.move_to(begin);
    const int high = read_digit(cursor, symbols);
    const DigitRange digits{high, cursor.accept("-") || cursor.accept(":") ? read_digit(cursor, symbols) : high};
    if (digits.empty()) {
        throw SourceError(cursor.since(begin), "these digits are in the wrong order",
                          fmt::format("put the high one first: [{}-{}]", digits.low, digits.high));
    }
    return digits;
}

}  // namespace

Location read_place(Cursor& cursor, Symbols& symbols) {
    const Name name = cursor.name("a register or a status bit");
    const std::string word = lower_case(name.text);
    const std::size_t working = word.size() == 1 ? std::string_view("abcdefm").find(word) : std::string_view::npos;
    Location location{.kind = Location::Kind::data_register};
    if (working != std::string_view::npos) {
        location = {.index = static_cast<int>(working)};
    } else if (word == "data" && cursor.accept("[")) {
        location.index = static_cast<int>(symbols.integer(cursor, "a data register", 0, data_registers - 1));
        cursor.expect("]");
    } else if (symbols.is_defined(Space::data, name.text)) {
        Cursor alone(cursor.text(), name.span);
        location.index = symbols.data_register(alone);
    } else if (symbols.is_defined(Space::status, name.text) || numbered_status_bit(name.text)) {
        Cursor alone(cursor.text(), name.span);
        return {.kind = Location::Kind::status_bit, .index = symbols.status_bit(alone)};
    } else {
        throw SourceError(name.span, fmt::format("'{}' is no register and no status bit", name.text),
                          "use a to f, m, data[N], s0 to s11, or a name from '.data' or '.status'");
    }
    if (cursor.accept("[")) {
        const DigitRange digits = read_digits(cursor, symbols);
        cursor.expect("]");
        location.high_digit = digits.high;
        location.low_digit = digits.low;
    }
    return location;
}

Condition read_condition(Cursor& cursor, Symbols& symbols) {
    Condition condition{read_place(cursor, symbols)};
    cursor.expect("=");
    long largest = 1;
    if (condition.location.kind != Location::Kind::status_bit) {
        const int digits = condition.location.high_digit - condition.location.low_digit + 1;
        largest = std::stol(std::string(static_cast<std::size_t>(digits), '9'));
    }
    for (const char digit : std::to_string(symbols.integer(cursor, "this place", 0, largest))) {
        condition.value = condition.value << 4U | static_cast<Register>(digit - '0');
    }
    return condition;
}

}  // namespace wordtime::assembler
