#include "emulator/program/formula.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"

namespace wordtime {
namespace {

using StepKind = Formula::Kind;

constexpr int deepest_formula = 100;
constexpr std::string_view formula_digits = "0123456789";
constexpr std::string_view name_letters = "abcdefghijklmnopqrstuvwxyz_0123456789";

struct FormulaFunction {
    std::string_view name;
    Formula::Step step;
};

/// The helpers, and the standard operations that are functions of one number.
std::vector<FormulaFunction> formula_functions() {
    std::vector<FormulaFunction> functions{{"abs", {StepKind::abs, 1}},     {"floor", {StepKind::floor, 1}},
                                           {"ceil", {StepKind::ceil, 1}},   {"round", {StepKind::round, 1}},
                                           {"trunc", {StepKind::trunc, 1}}, {"frac", {StepKind::frac, 1}},
                                           {"cbrt", {StepKind::cbrt, 1}},   {"gamma", {StepKind::gamma, 1}},
                                           {"atan2", {StepKind::atan2, 2}}, {"ten_digits", {StepKind::ten_digits, 1}},
                                           {"min", {StepKind::min, 2}},     {"max", {StepKind::max, 2}}};
    for (const OperationInfo& about : operations()) {
        if (about.arguments == 1) {
            functions.push_back({about.name, {StepKind::operation, 1, about.operation}});
        }
    }
    return functions;
}

[[noreturn]] void refuse_name(const std::string& message, std::string_view name, const std::vector<std::string>& valid,
                              std::string_view more = "") {
    const std::string nearest = nearest_names(name, valid, 1).front();
    const bool close = edit_distance(std::string(name), nearest) <= 2;
    throw FormulaError(message + (close ? fmt::format("; did you mean '{}'?", nearest) : ""),
                       fmt::format("the valid names are: {}{}", fmt::join(valid, " "), more));
}

/// By recursive descent, with the precedence of the assembler's expressions.
class FormulaReader {
public:
    explicit FormulaReader(std::string_view text) : text_(lower_case(text)), rest_(text_) {}

    std::vector<Formula::Step> read() {
        sum();
        if (peek() != '\0' || !rest_.empty()) {
            fail_expecting("an operator");
        }
        return std::move(steps_);
    }

private:
    char peek() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
        return rest_.empty() ? '\0' : rest_.front();
    }

    bool accept(char symbol) {
        const bool found = peek() == symbol;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(char symbol) {
        if (!accept(symbol)) {
            fail_expecting(fmt::format("'{}'", symbol));
        }
    }

    /// The longest run of these characters, or at most `most`.
    std::string take(std::string_view characters, std::size_t most = std::string_view::npos) {
        const std::string_view run = rest_.substr(0, std::min(rest_.find_first_not_of(characters), most));
        rest_.remove_prefix(run.size());
        return std::string(run);
    }

    [[noreturn]] void fail_expecting(std::string_view what) const {
        throw FormulaError(
            fmt::format("the formula needs {} {}", what, rest_.empty() ? "at its end" : fmt::format("at '{}'", rest_)),
            "write it in quotes, with x, y, numbers, + - * / ^ and brackets, as in computes=\"sqrt(x^2 + y^2)\"");
    }

    void apply(Operation operation) { steps_.push_back({StepKind::operation, info(operation).arguments, operation}); }

    void sum() {
        product();
        for (char sign = peek(); accept('+') || accept('-'); sign = peek()) {
            product();
            apply(sign == '+' ? Operation::add : Operation::sub);
        }
    }

    void product() {
        signed_power();
        for (char sign = peek(); accept('*') || accept('/'); sign = peek()) {
            signed_power();
            apply(sign == '*' ? Operation::mul : Operation::div);
        }
    }

    void signed_power() {
        if (++depth_ > deepest_formula) {
            throw FormulaError(fmt::format("the formula nests more than {} deep", deepest_formula), "simplify it");
        }
        if (accept('-')) {
            signed_power();
            steps_.push_back({StepKind::negate, 1});
        } else {
            operand();
            if (accept('^')) {
                signed_power();
                apply(Operation::pow);
            }
        }
        --depth_;
    }

    void operand() {
        if (accept('(')) {
            sum();
            expect(')');
        } else if (peek() == '.' || formula_digits.find(peek()) != std::string_view::npos) {
            number();
        } else if (const std::string name = take(name_letters); name.empty()) {
            fail_expecting("a number, a name or '('");
        } else if (accept('(')) {
            call(name);
        } else {
            value(name);
        }
    }

    void number() {
        std::string digits = take(formula_digits);
        digits += take(".", 1);
        digits += take(formula_digits);
        if (digits != "." && !take("e", 1).empty()) {
            digits += 'e' + take("+-", 1);
            digits += take(formula_digits, 3);
        }
        if (digits == "." || std::string_view("e+-").find(digits.back()) != std::string_view::npos) {
            fail_expecting("a digit");
        }
        steps_.push_back({.digits = digits});
    }

    void value(const std::string& name) {
        if (name == "x" || name == "y") {
            steps_.push_back({name == "x" ? StepKind::x : StepKind::y});
        } else if (name == "pi") {
            apply(Operation::pi);
        } else if (name == "e") {
            steps_.push_back({.digits = "1"});
            apply(Operation::exp);
        } else if (steps_.empty() && peek() == '\0') {
            std::vector<std::string> standard;
            for (const OperationInfo& about : named_operations()) {
                standard.emplace_back(about.name);
            }
            refuse_name(fmt::format("no standard function is named '{}'", name), name, standard,
                        "; or give a formula, as in computes=\"cbrt(x)\"");
        } else {
            throw FormulaError(fmt::format("a formula has no value named '{}'", name),
                               "it has x, y, pi and e; a function takes brackets, as in sqrt(x)");
        }
    }

    void call(const std::string& name) {
        std::vector<std::string> names;
        for (const FormulaFunction& function : formula_functions()) {
            if (function.name == name) {
                for (int given = 1; given <= function.step.operands; ++given) {
                    sum();
                    expect(given < function.step.operands ? ',' : ')');
                }
                steps_.push_back(function.step);
                return;
            }
            names.emplace_back(function.name);
        }
        refuse_name(fmt::format("a formula has no function named '{}'", name), name, names);
    }

    std::string text_;
    std::string_view rest_;
    std::vector<Formula::Step> steps_;
    int depth_ = 0;
};

}  // namespace

int Formula::arguments() const {
    return std::any_of(steps.begin(), steps.end(), [](const Step& step) { return step.kind == Kind::y; }) ? 2 : 1;
}

bool Formula::uses_angles() const {
    return std::any_of(steps.begin(), steps.end(), [](const Step& step) {
        return step.kind == Kind::atan2 ||
               (step.kind == Kind::operation && info(step.operation).angle != AngleRole::none);
    });
}

Formula parse_formula(std::string_view text) { return {std::string(text), FormulaReader(text).read()}; }

}  // namespace wordtime
