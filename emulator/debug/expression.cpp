#include "emulator/debug/expression.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "emulator/debug/part.h"
#include "emulator/debug/scanner.h"
#include "emulator/debug/story/variables.h"
#include "emulator/machine/inferred.h"
#include "emulator/machine/input_error.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/quantities.h"

namespace wordtime::debug {
namespace {

using Evaluator = Expression::Evaluator;

/// A register that holds no number gives NaN, which is neither true nor equal to anything.
bool is_true(double value) { return value != 0 && !std::isnan(value); }

struct BinaryOperator {
    std::string_view sign;
    int strength = 0;
    double (*apply)(double, double) = nullptr;
};

// A sign stands before any shorter one that it begins with. `=` and `#` are HP's spellings.
constexpr int strongest = 4;
constexpr std::array<BinaryOperator, 15> operators = {{
    {"||", 0, [](double x, double y) -> double { return is_true(x) || is_true(y); }},
    {"&&", 1, [](double x, double y) -> double { return is_true(x) && is_true(y); }},
    {"==", 2, [](double x, double y) -> double { return x == y; }},
    {"=", 2, [](double x, double y) -> double { return x == y; }},
    {"!=", 2, [](double x, double y) -> double { return x != y; }},
    {"#", 2, [](double x, double y) -> double { return x != y; }},
    {"<=", 2, [](double x, double y) -> double { return x <= y; }},
    {">=", 2, [](double x, double y) -> double { return x >= y; }},
    {"<", 2, [](double x, double y) -> double { return x < y; }},
    {">", 2, [](double x, double y) -> double { return x > y; }},
    {"+", 3, [](double x, double y) { return x + y; }},
    {"-", 3, [](double x, double y) { return x - y; }},
    {"*", 4, [](double x, double y) { return x * y; }},
    {"/", 4, [](double x, double y) { return x / y; }},
    {"%", 4, [](double x, double y) { return std::fmod(x, y); }},
}};

Evaluator constant(double value) {
    return [value](const CpuState&, Cycles) { return value; };
}

Evaluator value_of(const Part& part) {
    return [part](const CpuState& state, Cycles) { return part.value(state); };
}

/// Whether the name, with this after it, is a variable of the ROM's. That hides a label or a name for a register, but
/// not the processor's own names.
bool names_variable(std::string_view name, Scanner after, const Program& program) {
    const std::vector<std::string> names = story::variable_names(program);
    return std::find(names.begin(), names.end(), name) != names.end() && !after.take("[") &&
           !take_part(name, after, Program());
}

std::string variable_text(const Program& program, std::string_view name, const CpuState& state) {
    const std::optional<story::VariableValue> variable = story::read_variable(program, name, state);
    return variable && variable->value ? *variable->value : "no value";
}

class Parser {
public:
    Parser(std::string_view text, const Program& program) : scanner_(text), program_(program) {}

    Evaluator whole() {
        Evaluator result = binary(0);
        if (!scanner_.at_end()) {
            scanner_.fail("an operator such as == or &&");
        }
        return result;
    }

private:
    const BinaryOperator* take_operator(int strength) {
        for (const BinaryOperator& candidate : operators) {
            if (candidate.strength == strength && scanner_.take(candidate.sign)) {
                return &candidate;
            }
        }
        return nullptr;
    }

    Evaluator binary(int strength) {
        if (strength > strongest) {
            return unary();
        }
        Evaluator result = binary(strength + 1);
        while (const BinaryOperator* const found = take_operator(strength)) {
            result = [found, left = std::move(result), right = binary(strength + 1)](const CpuState& state,
                                                                                     Cycles cycle) {
                return found->apply(left(state, cycle), right(state, cycle));
            };
        }
        return result;
    }

    Evaluator unary() {
        if (scanner_.take("!")) {
            return [inner = unary()](const CpuState& state, Cycles cycle) -> double {
                return !is_true(inner(state, cycle));
            };
        }
        if (scanner_.take("-")) {
            return [inner = unary()](const CpuState& state, Cycles cycle) { return -inner(state, cycle); };
        }
        if (scanner_.take("(")) {
            Evaluator inner = binary(0);
            scanner_.expect(")");
            return inner;
        }
        if (const std::optional<double> number = scanner_.take_number()) {
            return constant(*number);
        }
        const std::string_view name = scanner_.take_name();
        if (name.empty()) {
            scanner_.fail("a register, a name or a number");
        }
        return named(name);
    }

    Evaluator named(std::string_view name) {
        if (lower_case(name) == "cycle") {
            return [](const CpuState&, Cycles cycle) { return static_cast<double>(cycle); };
        }
        if (lower_case(name) == "number" && scanner_.take("(")) {
            return as_number();
        }
        if (names_variable(name, scanner_, program_)) {
            return [&program = program_, variable = std::string(name)](const CpuState& state, Cycles) {
                return parse_double(variable_text(program, variable, state))
                    .value_or(std::numeric_limits<double>::quiet_NaN());
            };
        }
        if (const std::optional<Part> part = take_part(name, scanner_, program_)) {
            return value_of(*part);
        }
        for (const Label& label : program_.source.labels) {
            if (label.name == name) {
                return constant(label.address);
            }
        }
        if (lower_case(name) == "inferred") {
            return [&words = program_.image.words](const CpuState& state, Cycles) -> double {
                return inferred_behaviour(state, words[state.pc % rom_words]).has_value();
            };
        }
        fail_unknown_part(name, program_);
    }

    Evaluator as_number() {
        std::optional<Part> part = take_part(scanner_.take_name(), scanner_, program_);
        if (!part || !part->is_whole_register()) {
            throw InputError("number() takes a whole register, as in number(c)");
        }
        scanner_.expect(")");
        part->holds_number = true;
        return value_of(*part);
    }

    Scanner scanner_;
    const Program& program_;
};

}  // namespace

Expression::Expression(std::string_view text, const Program& program) {
    if (text.size() > max_length) {
        throw InputError(fmt::format("the expression has {} characters; the limit is {}", text.size(), max_length));
    }
    evaluate_ = Parser(text, program).whole();
    Scanner scanner(text);
    const std::string name(scanner.take_name());
    if (names_variable(name, scanner, program)) {
        if (scanner.at_end()) {
            write_ = [&program, name](const CpuState& state) { return variable_text(program, name, state); };
        }
    } else if (const std::optional<Part> part = take_part(name, scanner, program); part && scanner.at_end()) {
        write_ = [part](const CpuState& state) { return part->text(state); };
    }
}

std::string Expression::text(const CpuState& state, Cycles cycle) const {
    return write_ ? write_(state) : fmt::format("{:.15g}", value(state, cycle));
}

bool Expression::holds(const CpuState& state, Cycles cycle) const { return is_true(value(state, cycle)); }

}  // namespace wordtime::debug
