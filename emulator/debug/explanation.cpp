#include "emulator/debug/explanation.h"

#include <fmt/format.h>

#include "emulator/cpu/step.h"
#include "emulator/debug/macros.h"
#include "emulator/debug/part.h"
#include "emulator/debug/register_text.h"
#include "emulator/machine/inferred.h"

namespace wordtime::debug {
namespace {

/// Puts values to the summary in the instruction table, by running the word on a copy of the state.
class Explainer {
public:
    Explainer(const CpuState& state, const CodeMap& code)
        : code_(code), instruction_(decode(code.word(state.pc))), before_(state), after_(state) {
        execute(after_, code.word(state.pc));
        if (instruction_.has_field()) {
            range_ = field_digits(instruction_.field(), state.p);
        }
    }

    [[nodiscard]] std::string sentence() const {
        if (instruction_.op == Op::go_to) {
            return branch();
        }
        const std::string values = instruction_.has_field() ? field_values() : other_values();
        return summary(instruction_, instruction_.op == Op::jsb ? destination() : "") + status_name() +
               (values.empty() ? "" : ": " + values);
    }

private:
    [[nodiscard]] std::string digits(Register value) const { return digits_text(value, range_); }

    [[nodiscard]] std::string destination() const {
        return code_.jump_target(before_.pc) == after_.pc ? code_.target_name(before_.pc) : code_.name(after_.pc);
    }

    [[nodiscard]] std::string branch() const {
        if (before_.carry) {
            return fmt::format("Do not jump to {}, because carry is set", code_.target_name(before_.pc));
        }
        const bool conditional = before_.pc % page_words != 0 && can_set_carry(code_.word(before_.pc - 1));
        return fmt::format("Jump to {}{}", destination(), conditional ? ", because carry is clear" : "");
    }

    /// Several names may share a bit. The one on the source line is the one that is meant.
    [[nodiscard]] std::string status_name() const {
        const WordOrigin* const origin = code_.origin(before_.pc);
        if (instruction_.spec().operand != Operand::status_bit || !origin) {
            return "";
        }
        const std::string line = filled_in(code_.text(origin->line), origin->expansion, code_);
        for (const auto& [name, bit] : code_.program().source.status_names) {
            if (bit == instruction_.operand && code_mentions(line, name)) {
                return fmt::format(" ({})", name);
            }
        }
        return "";
    }

    [[nodiscard]] std::string verdict(std::string_view facts) const {
        return fmt::format("{}, so the test {}", facts,
                           after_.carry ? "fails and sets carry" : "holds and carry stays clear");
    }

    [[nodiscard]] std::string compared(Register x, Register y) const {
        return verdict(fmt::format("{} {} {}", digits(x), after_.carry ? "<" : ">=", digits(y)));
    }

    [[nodiscard]] std::string tested(Register x) const { return verdict("it is " + digits(x)); }

    [[nodiscard]] std::string sum(Register x, std::string_view y, Register result) const {
        return fmt::format("{} + {} = {}, with {} carry", digits(x), y, digits(result), after_.carry ? "a" : "no");
    }

    [[nodiscard]] std::string difference(std::string_view x, std::string_view y, Register result) const {
        return fmt::format("{} - {} = {}, with {}", x, y, digits(result),
                           after_.carry ? "a borrow, which sets carry" : "no borrow");
    }

    [[nodiscard]] std::string becomes(Register CpuState::*target) const {
        return before_.*target == after_.*target
                   ? fmt::format("it stays {}", digits(after_.*target))
                   : fmt::format("{} becomes {}", digits(before_.*target), digits(after_.*target));
    }

    [[nodiscard]] std::string exchanged(char first, Register x, char second, Register y) const {
        return fmt::format("{} gets {} and {} gets {}", first, digits(y), second, digits(x));
    }

    [[nodiscard]] std::string field_values() const {
        if (range_.empty()) {
            return fmt::format("P is {}, beyond the word, so nothing changes and carry stays clear", before_.p);
        }
        const bool follows_p = instruction_.field() == Field::p || instruction_.field() == Field::wp;
        return (follows_p ? fmt::format("at P = {}, ", before_.p) : "") + arithmetic();
    }

    [[nodiscard]] std::string arithmetic() const {
        const Register a = before_.a;
        const Register b = before_.b;
        const Register c = before_.c;
        const Places written = instruction_.spec().writes;
        Register CpuState::*const target = (written & place::a) != 0   ? &CpuState::a
                                           : (written & place::b) != 0 ? &CpuState::b
                                                                       : &CpuState::c;
        const Register result = after_.*target;
        switch (instruction_.op) {
            case Op::if_b_zero:
                return tested(b);
            case Op::if_c_zero:
            case Op::if_c_nonzero:
                return tested(c);
            case Op::if_a_nonzero:
                return tested(a);
            case Op::if_a_at_least_b:
                return compared(a, b);
            case Op::if_a_at_least_c:
                return compared(a, c);
            case Op::a_plus_b_to_a:
                return sum(a, digits(b), result);
            case Op::a_plus_c_to_a:
            case Op::a_plus_c_to_c:
                return sum(a, digits(c), result);
            case Op::double_c:
                return sum(c, digits(c), result);
            case Op::increment_a:
            case Op::increment_c:
                return sum(before_.*target, "1", result);
            case Op::a_minus_b_to_a:
                return difference(digits(a), digits(b), result);
            case Op::a_minus_c_to_a:
            case Op::a_minus_c_to_c:
                return difference(digits(a), digits(c), result);
            case Op::decrement_a:
            case Op::decrement_c:
                return difference(digits(before_.*target), "1", result);
            case Op::negate_c:
                return difference("0", digits(c), result);
            case Op::complement_c:
                return difference("0", digits(c) + " - 1", result);
            case Op::exchange_a_b:
                return exchanged('A', a, 'B', b);
            case Op::exchange_a_c:
                return exchanged('A', a, 'C', c);
            case Op::exchange_b_c:
                return exchanged('B', b, 'C', c);
            default:
                return becomes(target);
        }
    }

    [[nodiscard]] std::string data_register() const {
        const int address = after_.data_address;
        std::string text = fmt::format("register {}", address);
        for (const auto& [name, number] : code_.program().source.data_names) {
            if (number == address) {
                text += fmt::format(" ({})", name);
                break;
            }
        }
        return address < after_.fitted_registers ? text : text + ", which is not fitted,";
    }

    [[nodiscard]] std::string other_values() const {
        switch (instruction_.op) {
            case Op::set_status_bit:
            case Op::clear_status_bit:
                return fmt::format("it was {}", before_.status >> instruction_.operand & 1);
            case Op::if_status_clear:
                return verdict(after_.carry ? "it is 1" : "it is 0");
            case Op::if_p_differs:
                return verdict(fmt::format("P is {}", before_.p));
            case Op::set_p:
            case Op::increment_p:
            case Op::decrement_p:
                return fmt::format("P goes from {} to {}", before_.p, after_.p);
            case Op::load_constant:
                return before_.p < register_digits
                           ? fmt::format("at P = {}, C becomes {}", before_.p, digits(after_.c))
                           : fmt::format("P is {}, beyond the word, so C stays as it is", before_.p);
            case Op::exchange_c_m:
                return exchanged('C', before_.c, 'M', before_.m);
            case Op::m_to_c:
            case Op::down_rotate:
                return "C gets " + digits(after_.c);
            case Op::c_to_stack:
                return fmt::format("D gets {}, and F's {} is lost", digits(after_.d), digits(before_.f));
            case Op::stack_to_a:
                return "A gets " + digits(after_.a);
            case Op::display_toggle:
                return after_.display_on ? "it lights" : "it goes dark";
            case Op::return_from_jsb:
            case Op::select_rom:
                return "that is " + destination();
            case Op::keys_to_rom_address:
                return fmt::format("key {:02o} leads to {}", before_.key, destination());
            case Op::c_to_data_address:
                return data_register() + " is selected";
            case Op::c_to_data:
                return fmt::format("{} is given {}", data_register(), digits(before_.c));
            case Op::data_to_c:
                return fmt::format("{} gives {}", data_register(), digits(after_.c));
            default:
                return "";
        }
    }

    const CodeMap& code_;
    Instruction instruction_;
    CpuState before_;
    CpuState after_;
    DigitRange range_;
};

}  // namespace

Explanation explain(const CpuState& state, const CodeMap& code) {
    const Instruction instruction = decode(code.word(state.pc));
    if (!has_word(code.program().image, state.pc)) {
        return {.sentence = "There is no word here: the image does not fill this address."};
    }
    if (instruction.op == Op::illegal) {
        return {.sentence = summary(instruction) + "."};
    }
    const std::optional<Inferred> inferred = inferred_behaviour(state, code.word(state.pc));
    const std::string doubt =
        inferred ? fmt::format(" This is inferred: no hardware has confirmed {}.", describe(*inferred)) : "";
    return {Explainer(state, code).sentence() + "." + doubt, reads(instruction, state.p), writes(instruction, state.p)};
}

bool touches(const Access& access, const Part& part, const CpuState& state) {
    const auto has = [&access](Places places) { return (access.places & places) != 0; };
    switch (part.kind) {
        case Part::Kind::working_register:
            return (access.digits.at(static_cast<std::size_t>(part.index)) & part.range(state.p).mask()) != 0;
        case Part::Kind::data_register:
            return has(place::data) && part.index == state.data_address;
        case Part::Kind::status_bit:
            return (access.status >> part.index & 1) != 0;
        case Part::Kind::p:
            return has(place::p);
        case Part::Kind::carry:
            return has(place::carry);
        case Part::Kind::return_address:
            return has(place::return_address);
        case Part::Kind::data_address:
            return has(place::data_address);
        case Part::Kind::display_on:
            return has(place::display);
        case Part::Kind::key:
            return has(place::key);
        case Part::Kind::pc:
            break;
    }
    return false;
}

}  // namespace wordtime::debug
