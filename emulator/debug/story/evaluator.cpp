#include "emulator/debug/story/evaluator.h"

#include <fmt/format.h>

#include <optional>
#include <utility>

#include "emulator/cpu/instructions/field.h"
#include "emulator/real/functions.h"

namespace wordtime::story {
namespace {

constexpr int deepest_term = 600;
/// What a transcendental function costs, in the steps of an addition.
constexpr int slow_term_steps = 40;
constexpr int whole_digits = 32;
constexpr int shown_digits = 14;
constexpr long most_significant_digits = 100;

/// A register's digits as a whole number.
Real digits_in(Register contents) { return Real::parse(fmt::format("{:x}", contents), 10); }

/// Nearly every form scales by one of a few powers.
Real ten_to(const Real& exponent) {
    constexpr long largest_kept = 32;
    static const std::vector<Real> kept = [] {
        std::vector<Real> powers;
        for (long power = -largest_kept; power <= largest_kept; ++power) {
            powers.push_back(Real(10).apply(mpfr_pow, Real(power)));
        }
        return powers;
    }();
    const std::optional<long> power = exponent.to_long();
    return power && *power >= -largest_kept && *power <= largest_kept
               ? kept[static_cast<std::size_t>(*power + largest_kept)]
               : Real(10).apply(mpfr_pow, exponent);
}

std::optional<long> whole_between(const Real& value, long least, long most) {
    const std::optional<long> whole = value.to_long();
    return whole && *whole >= least && *whole <= most ? whole : std::nullopt;
}

/// What cancels but for the rounding of binary fractions is zero.
Real difference_of(const Real& left, const Real& right) {
    return left.compare(right) == 0 ? Real() : left.apply(mpfr_sub, right);
}

Real modulo(const Real& value, const Real& divisor) {
    return difference_of(value, value.apply(mpfr_div, divisor).apply(mpfr_rint_floor).apply(mpfr_mul, divisor));
}

Real digit_run(const Real& value, const Real& high, const Real& low) {
    const std::optional<long> top = whole_between(high, 0, register_digits - 1);
    const std::optional<long> bottom = whole_between(low, 0, top.value_or(-1));
    if (!top || !bottom || !value.is_whole()) {
        return Real::undefined();
    }
    return modulo(value.apply(mpfr_div, ten_to(low)).apply(mpfr_rint_floor), ten_to(Real(*top - *bottom + 1)));
}

Real digit_run(const Real& value, int high, int low) { return digit_run(value, Real(high), Real(low)); }

Real tens_complement(const Real& value, const Real& digits) {
    const Real whole = ten_to(digits);
    return value.apply(mpfr_add, value).compare(whole) >= 0 ? value.apply(mpfr_sub, whole) : value;
}

Real exponent_of(const Real& tag) { return tens_complement(digit_run(tag, 2, 0), Real(3)); }

Real sign_of(const Real& tag) {
    const Real digit = digit_run(tag, register_digits - 1, register_digits - 1);
    return digit.is_usable() ? Real(digit.is_zero() ? 1 : -1) : digit;
}

Real number_in(const Real& packed) {
    return digit_run(packed, 12, 3)
        .apply(mpfr_mul, sign_of(packed))
        .apply(mpfr_mul, ten_to(exponent_of(packed).apply(mpfr_sub, Real(9))));
}

Real significant(const Real& value, const Real& digits) {
    const std::optional<long> count = whole_between(digits, 1, most_significant_digits);
    return count ? Real::parse(value.decimal(static_cast<int>(*count)), 10) : Real::undefined();
}

using Operands = std::vector<Real>;

/// Those that need all their operands, and have no value if one of them has none.
const std::map<std::string, Real (*)(const Operands&)> strict_operations = {
    {"+", [](const Operands& v) { return difference_of(v[0], v[1].apply(mpfr_neg)); }},
    {"-", [](const Operands& v) { return difference_of(v[0], v[1]); }},
    {"*", [](const Operands& v) { return v[0].apply(mpfr_mul, v[1]); }},
    {"/", [](const Operands& v) { return v[0].apply(mpfr_div, v[1]); }},
    {"%", [](const Operands& v) { return modulo(v[0], v[1]); }},
    {"^", [](const Operands& v) { return v[0].to_long() == 10 ? ten_to(v[1]) : v[0].apply(mpfr_pow, v[1]); }},
    {"negate", [](const Operands& v) { return v[0].apply(mpfr_neg); }},
    {"!", [](const Operands& v) { return Real(v[0].is_zero() ? 1 : 0); }},
    {"==", [](const Operands& v) { return Real(v[0].compare(v[1]) == 0 ? 1 : 0); }},
    {"!=", [](const Operands& v) { return Real(v[0].compare(v[1]) != 0 ? 1 : 0); }},
    {"<", [](const Operands& v) { return Real(v[0].compare(v[1]) < 0 ? 1 : 0); }},
    {"<=", [](const Operands& v) { return Real(v[0].compare(v[1]) <= 0 ? 1 : 0); }},
    {">", [](const Operands& v) { return Real(v[0].compare(v[1]) > 0 ? 1 : 0); }},
    {">=", [](const Operands& v) { return Real(v[0].compare(v[1]) >= 0 ? 1 : 0); }},
    {"[]", [](const Operands& v) { return digit_run(v[0], v[1], v[2]); }},
    {"fixed", [](const Operands& v) { return v[0].apply(mpfr_div, ten_to(v[1])); }},
    {"signed", [](const Operands& v) { return tens_complement(v[0], v[1]); }},
    {"exponent", [](const Operands& v) { return exponent_of(v[0]); }},
    {"sign", [](const Operands& v) { return sign_of(v[0]); }},
    {"number", [](const Operands& v) { return number_in(v[0]); }},
    {"sig", [](const Operands& v) { return significant(v[0], v[1]); }},
};

}  // namespace

Value shown(const Real& value) {
    if (!value.is_usable()) {
        return std::nullopt;
    }
    std::string whole = value.decimal(whole_digits);
    return whole == value.decimal(2 * whole_digits) ? whole : value.decimal(shown_digits);
}

Real unpacked(Register number) { return number_in(digits_in(number)); }

Real Evaluator::value(TermIndex index) {
    if (depth_ == deepest_term) {
        budget_ = -1;
    }
    if (--budget_ < 0) {
        return Real::undefined();
    }
    ++depth_;
    const Real result = value_of(script_.terms.at(static_cast<std::size_t>(index)));
    --depth_;
    return result.is_usable() && !result.is_vanishing() ? result : Real::undefined();
}

bool Evaluator::holds(TermIndex index) {
    const Real condition = value(index);
    return condition.is_usable() && !condition.is_zero();
}

std::string Evaluator::text(const Wording& wording) {
    std::string text;
    for (std::size_t i = 0; i < wording.texts.size(); ++i) {
        text += wording.texts[i];
        text += i < wording.values.size() ? shown(value(wording.values[i])).value_or("?") : "";
    }
    return text;
}

Real Evaluator::value_of(const Term& term) {
    switch (term.kind) {
        case Term::Kind::number:
            return Real::parse(term.text, 10);
        case Term::Kind::working_register:
            return digits_in(state_.*register_member(static_cast<RegisterName>(term.index)));
        case Term::Kind::data_register: {
            const std::optional<long> address = whole_between(value(term.operands[0]), 0, data_registers - 1);
            return address ? digits_in(state_.data[static_cast<std::size_t>(*address)]) : Real::undefined();
        }
        case Term::Kind::status_bit:
            return Real(state_.status >> term.index & 1);
        case Term::Kind::reading:
        case Term::Kind::note:
            return reading(term.text);
        case Term::Kind::local:
            return locals_.at(static_cast<std::size_t>(term.index));
        case Term::Kind::form:
            return form(term);
        case Term::Kind::field: {
            const DigitRange range = field_digits(static_cast<Field>(term.index), state_.p);
            return digit_run(value(term.operands[0]), range.high, range.low);
        }
        case Term::Kind::operation:
            break;
    }
    return operation(term);
}

Real Evaluator::reading(const std::string& name) {
    if (const auto found = notes_.find(name); found != notes_.end()) {
        return found->second;
    }
    return name == "p"       ? Real(state_.p)
           : name == "carry" ? Real(state_.carry ? 1 : 0)
           : name == "cycle" ? Real(static_cast<long>(cycle_))
           : name == "pi"    ? Real::pi()
                             : Real::undefined();
}

Real Evaluator::form(const Term& term) {
    std::vector<Real> locals;
    locals.reserve(term.operands.size());
    for (const TermIndex argument : term.operands) {
        locals.push_back(value(argument));
    }
    std::swap(locals, locals_);
    const Real result = value(script_.forms.at(static_cast<std::size_t>(term.index)).value);
    std::swap(locals, locals_);
    return result;
}

Real Evaluator::operation(const Term& term) {
    const std::string& name = term.text;
    if (name == "when") {
        return value(term.operands[0]);  // a variable's condition is only for the debugger
    }
    if (name == "if") {
        return value(term.operands[holds(term.operands[0]) ? 1 : 2]);
    }
    if (name == "&&" || name == "||") {
        const bool left = holds(term.operands[0]);
        return Real((left == (name == "||") ? left : holds(term.operands[1])) ? 1 : 0);
    }
    if (name == "sum") {
        return sum(term);
    }
    Operands operands;
    operands.reserve(term.operands.size());
    for (const TermIndex operand : term.operands) {
        operands.push_back(value(operand));
        if (!operands.back().is_usable()) {
            return Real::undefined();
        }
    }
    if (const auto found = strict_operations.find(name); found != strict_operations.end()) {
        budget_ -= name == "^" && !operands[1].is_whole() ? slow_term_steps : 0;
        return found->second(operands);
    }
    budget_ -= slow_term_steps;
    return operands.size() == 1 ? operands[0].apply(unary_functions().at(name))
                                : operands[0].apply(binary_functions().at(name), operands[1]);
}

Real Evaluator::sum(const Term& term) {
    const std::optional<long> from = value(term.operands[0]).to_long();
    const std::optional<long> to = value(term.operands[1]).to_long();
    Real total = from && to ? Real() : Real::undefined();
    for (long counter = from.value_or(0); total.is_usable() && counter <= to.value_or(0); ++counter) {
        locals_.emplace_back(counter);
        total = total.apply(mpfr_add, value(term.operands[2]));
        locals_.pop_back();
        if (counter == to) {
            break;  // the counter might overflow
        }
    }
    return total;
}

}  // namespace wordtime::story
