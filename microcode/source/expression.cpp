// Expressions are worked out as they are read.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emulator/real/functions.h"
#include "emulator/text/text_file.h"
#include "microcode/source/limits.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {
namespace {

/// What a transcendental function costs, in the steps of an addition.
constexpr int slow_steps = 40;
constexpr long largest_sum_index = 1'000'000'000;

/// Gives a variable a value until the end of the scope.
template <typename Value>
class Scoped {
public:
    Scoped(Value& variable, Value value) : variable_(variable), saved_(std::exchange(variable, value)) {}
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;
    ~Scoped() { variable_ = saved_; }

private:
    Value& variable_;
    Value saved_;
};

Real truth(bool value) { return Real(value ? 1 : 0); }

}  // namespace

class Evaluator {
public:
    Evaluator(Symbols& symbols, Cursor& cursor) : symbols_(symbols), cursor_(cursor) {}

    Real either() {
        Real value = both();
        while (cursor_.accept("||")) {
            const Scoped<bool> live(live_, live_ && value.is_zero());
            const bool right = !both().is_zero();
            value = truth(right || !value.is_zero());
        }
        return value;
    }

private:
    Real both() {
        Real value = comparison();
        while (cursor_.accept("&&")) {
            const Scoped<bool> live(live_, live_ && !value.is_zero());
            const bool right = !comparison().is_zero();
            value = truth(right && !value.is_zero());
        }
        return value;
    }

    Real comparison() {
        const Real left = terms();
        for (const std::string_view symbol : {"==", "!=", "<=", ">=", "=", "#", "<", ">"}) {
            if (cursor_.accept(symbol)) {
                const int order = left.compare(terms());
                const bool differs = symbol == "!=" || symbol == "#";
                return truth(differs ? order != 0
                                     : symbol.find(order < 0   ? '<'
                                                   : order > 0 ? '>'
                                                               : '=') != std::string_view::npos);
            }
        }
        return left;
    }

    Real terms() {
        const std::size_t begin = cursor_.position();
        Real value = factors();
        while (cursor_.peek() == '+' || (cursor_.peek() == '-' && !cursor_.looks_at("->"))) {
            const Real::Binary operation = cursor_.token().text == "+" ? mpfr_add : mpfr_sub;
            value = checked(value.apply(operation, factors()), begin);
        }
        return value;
    }

    Real factors() {
        const std::size_t begin = cursor_.position();
        Real value = signed_power();
        while (cursor_.peek() == '*' || cursor_.peek() == '/' || cursor_.peek() == '%') {
            const char symbol = cursor_.token().text.front();
            const Real right = signed_power();
            if (live_ && symbol != '*' && right.is_zero()) {
                throw SourceError(cursor_.since(begin), "this divides by zero", "check the divisor");
            }
            Real result = checked(value.apply(symbol == '*' ? mpfr_mul : mpfr_div, right), begin);
            if (symbol == '%') {
                result = value.apply(mpfr_sub, result.apply(mpfr_rint_floor).apply(mpfr_mul, right));
            }
            value = result;
        }
        return value;
    }

    Real signed_power() {
        const std::size_t begin = cursor_.position();
        const Scoped<int> depth(symbols_.depth_, symbols_.depth_ + 1);
        if (symbols_.depth_ > max_expression_depth) {
            throw SourceError({begin, begin + 1},
                              fmt::format("brackets and constants nest more than {} deep", max_expression_depth),
                              "simplify the expression");
        }
        spend(1, begin);
        if (cursor_.accept("-")) {
            return signed_power().apply(mpfr_neg);
        }
        if (cursor_.accept("+")) {
            return signed_power();
        }
        if (cursor_.accept("!")) {
            return truth(signed_power().is_zero());
        }
        const Real base = operand();
        if (!cursor_.accept("^")) {
            return base;
        }
        spend(slow_steps, begin);
        return checked(base.apply(mpfr_pow, signed_power()), begin);
    }

    Real operand() {
        const std::size_t begin = cursor_.position();
        if (cursor_.accept("(")) {
            const Real value = either();
            cursor_.expect(")");
            return value;
        }
        if (cursor_.accept("@")) {
            const Name digits = cursor_.token();
            if (digits.text.empty() || digits.text.find_first_not_of("01234567") != std::string::npos) {
                throw SourceError(cursor_.since(begin), fmt::format("'@{}' is not an octal number", digits.text),
                                  "after '@' use the digits 0 to 7");
            }
            return checked(Real::parse(digits.text, 8), begin);
        }
        if (is_digit(cursor_.peek())) {
            return checked(decimal(), begin);
        }
        const Name name = cursor_.name("a number, a constant or '('");
        return cursor_.peek() == '(' && cursor_.position() == name.span.end ? call(name) : constant(name);
    }

    Real decimal() {
        const std::size_t begin = cursor_.position();
        std::string text = lower_case(cursor_.label().text);
        if (text.back() == 'e' && (cursor_.accept("-") || cursor_.accept("+"))) {
            cursor_.token();
            text = lower_case(cursor_.text_of(cursor_.since(begin)));
        }
        std::size_t offset = 0;
        const auto skip = [&](std::string_view bytes, std::size_t most) {
            const std::size_t from = offset;
            while (offset < text.size() && offset - from < most && bytes.find(text[offset]) != std::string_view::npos) {
                ++offset;
            }
            return offset > from;
        };
        const auto skip_digits = [&] { return skip("0123456789", text.size()); };
        bool valid = skip_digits() && (!skip(".", 1) || skip_digits());
        if (skip("e", 1)) {
            skip("+-", 1);
            valid = skip_digits() && valid;
        }
        if (!valid || offset < text.size()) {
            throw SourceError(cursor_.since(begin), fmt::format("'{}' is not a number", text),
                              "write a number like 12, 1.5e-3 or, in octal, @17");
        }
        return Real::parse(text, 10);
    }

    /// The counter of a sum or of a loop.
    std::optional<long> counter(const Name& name) const {
        for (const Index* index = index_; index != nullptr; index = index->outer) {
            if (index->name == name.text) {
                return index->value;
            }
        }
        return loop_counter(symbols_.workspace_, name);
    }

    Real constant(const Name& name) {
        if (!live_) {
            return Real();
        }
        if (const std::optional<long> value = counter(name)) {
            return Real(*value);
        }
        for (const Space space : {Space::constant, Space::data, Space::status}) {
            if (const std::optional<Real> value = symbols_.find(space, name)) {
                return *value;
            }
        }
        if (lower_case(name.text) == "pi") {
            return Real::pi();
        }
        if (lower_case(name.text) != "e") {
            symbols_.fail_unknown(name);
        }
        spend(slow_steps, name.span.begin);
        return Real(1).apply(mpfr_exp);
    }

    Real call(const Name& name) {
        const std::string function = lower_case(name.text);
        Real value;
        cursor_.expect("(");
        if (function == "defined") {
            const Name asked = cursor_.name("a name");
            value =
                truth(counter(asked) || symbols_.is_defined(Space::constant, asked.text) ||
                      symbols_.is_defined(Space::status, asked.text) || symbols_.is_defined(Space::data, asked.text));
        } else if (function == "sum") {
            value = sum();
        } else if (unary_functions().contains(function)) {
            spend(slow_steps, name.span.begin);
            value = either().apply(unary_functions().at(function));
        } else if (binary_functions().contains(function)) {
            value = either();
            cursor_.expect(",");
            value = value.apply(binary_functions().at(function), either());
        } else {
            throw SourceError(name.span, fmt::format("no function is named '{}'", name.text),
                              suggestion(function, names_in(unary_functions()),
                                         "there are ln, log, exp, sqrt, sin, atan, floor, round, sum and others"));
        }
        cursor_.expect(")");
        return checked(value, name.span.begin);
    }

    long sum_bound() {
        const std::size_t begin = cursor_.position();
        const std::optional<long> value = either().to_long();
        if (live_ && (!value || *value < -largest_sum_index || *value > largest_sum_index)) {
            throw SourceError(cursor_.since(begin), "the bounds of a sum must be whole numbers below 1e9",
                              "the form is: sum(k, FROM, TO, EXPRESSION)");
        }
        cursor_.expect(",");
        return live_ ? value.value_or(0) : 0;
    }

    Real sum() {
        Index index{.name = cursor_.name("the name of the sum's counter").text, .outer = index_};
        cursor_.expect(",");
        index.value = sum_bound();
        const long last = sum_bound();
        const std::size_t term = cursor_.position();
        const Scoped<const Index*> scope(index_, &index);
        const Scoped<bool> live(live_, live_ && index.value <= last);
        Real total;
        do {
            cursor_.move_to(term);
            total = total.apply(mpfr_add, either());
            spend(static_cast<int>(cursor_.position() - term) / 16, term);
        } while (live_ && ++index.value <= last);
        return live_ ? total : Real();
    }

    Real checked(const Real& value, std::size_t begin) {
        if (live_ && !value.is_usable()) {
            throw SourceError(cursor_.since(begin), "this has no value, or one beyond 1e1000",
                              "keep arguments inside each function's domain");
        }
        return live_ ? value : Real();
    }

    void spend(int steps, std::size_t begin) {
        if (symbols_.steps_ > max_expression_steps) {
            throw Abandoned();
        }
        symbols_.steps_ += steps;
        if (symbols_.steps_ > max_expression_steps) {
            throw SourceError({begin}, fmt::format("the expressions take more than {} steps", max_expression_steps),
                              "use fewer terms in sums, and keep a value that is used often in a '.const'");
        }
    }

    struct Index {
        std::string name;
        long value = 0;
        const Index* outer = nullptr;
    };

    Symbols& symbols_;
    Cursor& cursor_;
    const Index* index_ = nullptr;
    /// False in a part whose value is not needed: only its form is checked.
    bool live_ = true;
};

std::optional<long> loop_counter(const Workspace& workspace, const Name& name) {
    for (int index = name.frame; index != none; index = at(workspace.frames, index).parent) {
        const Frame& frame = at(workspace.frames, index);
        if (frame.kind == Frame::Kind::pass && frame.name == name.text) {
            return frame.counter;
        }
    }
    return std::nullopt;
}

Real Symbols::expression(Cursor& cursor) { return Evaluator(*this, cursor).either(); }

}  // namespace wordtime::assembler
