#include "emulator/cpu/tuned/translator.h"

#include <optional>

#include "emulator/cpu/address.h"
#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"

namespace wordtime::tuned {
namespace {

/// How far an edge follows silent words, so that all the ways to a piece of code share its trace.
constexpr Cycles longest_edge = 24;
/// Bounds how much code is translated once for every way into it.
constexpr std::size_t most_ops = 40;

/// Walks through the ROM on the plain core, trusting only what does not depend on the registers.
class Walker {
public:
    Walker(const RomWords& rom, const Context& context)
        : rom_(&rom), phase_(context.phase()), clear_tests_(context.clear_tests()) {
        enter(context, state_);
        instruction_ = decode(word());
    }

    Word word() const { return (*rom_)[state_.pc % rom_words]; }
    Instruction instruction() const { return instruction_; }
    KeyPhase phase() const { return phase_; }
    int p() const { return state_.p; }
    Cycles cycles() const { return cycles_; }
    Context context() const { return context_of(state_, phase_, clear_tests_); }

    /// The display bit starts as 0 here. While it is not known, it so tells whether to toggle the real one.
    Edge edge() const {
        const Control flags = control_of(state_) & (known_ | display_bit);
        return {static_cast<std::int32_t>(~(known_ | display_bit << 1)),
                static_cast<std::int32_t>(flags | static_cast<Control>(cycles_) << cycle_shift)};
    }

    /// The change of phase that is due before the next word, if any.
    std::optional<Kind> event() const {
        if (phase_ == KeyPhase::holding && word() == key_dispatch_word) {
            return Kind::key_dispatched;
        }
        if (phase_ == KeyPhase::working && word() == key_test_word) {
            return Kind::key_finished;
        }
        return phase_ == KeyPhase::ready ? std::optional(Kind::ready) : std::nullopt;
    }

    /// After `ready` comes the next key.
    void pass_event() {
        phase_ = phase_ == KeyPhase::holding   ? KeyPhase::working
                 : phase_ == KeyPhase::working ? KeyPhase::settling
                                               : KeyPhase::holding;
        state_.key_down = phase_ == KeyPhase::holding;
    }

    /// Whether what the next word does is known now.
    bool is_silent() const {
        const Instruction next = instruction();
        if (next.has_field()) {
            return field_mask(next.field(), p()) == 0;
        }
        switch (next.op) {
            case Op::if_status_clear:
                return ((known_ | forced()) >> next.operand & 1) != 0;
            case Op::return_from_jsb:
                return (known_ & all_return) != 0;
            case Op::load_constant:
                return p() >= register_digits;
            case Op::keys_to_rom_address:
            case Op::illegal:
                return false;
            default:
                return (next.spec().writes & ~(place::p | place::status | place::return_address | place::display)) == 0;
        }
    }

    /// Whether anything will look at the carry of the next word. An error report shows it too.
    bool carry_matters() const {
        if (instruction_.spec().carry == CarryEffect::never) {
            return false;
        }
        Walker ahead = *this;
        ahead.advance();
        const Op following = ahead.instruction().op;
        return following == Op::go_to || following == Op::illegal || word() == key_test_word;
    }

    /// Passes the next word, taking its carry as given if that is not known.
    void advance(std::optional<bool> carry = std::nullopt) {
        const Word passed = word();
        const Instruction next = instruction_;
        if (carry && next.op == Op::if_status_clear) {
            const Control bit = Control{1} << next.operand;
            state_.status = static_cast<std::uint16_t>(*carry ? state_.status | bit : state_.status & ~bit);
            known_ |= bit;
        }
        known_ |= forced() | ((next.spec().writes & place::status) != 0 ? writes(next, 0).status : 0) |
                  (next.op == Op::jsb ? all_return : 0) | (next.op == Op::display_off ? display_bit : 0);
        execute(state_, passed);
        instruction_ = decode(word());
        state_.carry = carry.value_or(state_.carry);
        ++cycles_;

        if (phase_ == KeyPhase::settling && passed == key_test_word) {
            clear_tests_ = state_.carry ? 0 : clear_tests_ + 1;
            if (clear_tests_ == clear_tests_for_ready) {
                clear_tests_ = 0;
                phase_ = KeyPhase::ready;
            }
        }
    }

    /// Stops short of anything that concerns the key's phase.
    void skip_silent_words() {
        const Cycles end = cycles_ + longest_edge;
        while (cycles_ < end && !event() && word() != key_test_word && is_silent()) {
            advance();
        }
    }

private:
    Control forced() const { return state_.switches | (state_.key_down ? 1 : 0); }

    const RomWords* rom_;
    CpuState state_;
    Instruction instruction_;
    KeyPhase phase_;
    int clear_tests_;
    Control known_ = 0;
    Cycles cycles_ = 0;
};

class Translator {
public:
    Translator(const RomWords& rom, const Context& context) : walker_(rom, context) {
        result_.ops.reserve(most_ops + 4);
        result_.actions.reserve(most_ops + 4);
        result_.exits.reserve(most_ops);
        add({}).context_key = context.as_key();
    }

    Translation run() && {
        while (translate_next()) {
        }
        for (std::size_t at = 0; at < result_.ops.size(); ++at) {
            Action& action = result_.actions[at];
            if (static_cast<int>(action.op) < field_operations) {
                action.shape = shape_of(result_.ops[at].mask);
            }
        }
        return std::move(result_);
    }

private:
    /// Returns false at the end of the trace.
    bool translate_next() {
        if (const std::optional<Kind> event = walker_.event()) {
            walker_.pass_event();
            if (*event == Kind::ready) {
                return add_exit({*event}, walker_);
            }
            add({*event}).value = walker_.cycles();
            return true;
        }

        const Instruction next = walker_.instruction();
        if (next.op == Op::illegal) {
            return add_exit({Kind::leave}, walker_);
        }
        const bool full = walker_.cycles() + longest_edge + 2 >= longest_trace || result_.ops.size() >= most_ops;
        if (full && carry_is_known_) {
            walker_.skip_silent_words();
            return add_exit({Kind::jump}, walker_);
        }

        carry_is_known_ = true;
        if (walker_.is_silent()) {
            walker_.advance();
        } else if (next.op == Op::return_from_jsb || next.op == Op::keys_to_rom_address) {
            walker_.advance();
            return add_exit({next.op == Op::return_from_jsb ? Kind::jump_to_return : Kind::jump_to_key}, walker_);
        } else if (walker_.carry_matters() || (full && can_set_carry(walker_.word()))) {
            add_branch(next);
        } else {
            add_plain(next);
        }
        return true;
    }

    Register mask_of(Instruction instruction) const {
        if (instruction.op == Op::if_status_clear) {
            return Register{1} << instruction.operand;
        }
        return field_mask(instruction.has_field() ? instruction.field() : Field::p, walker_.p());
    }

    void add_branch(Instruction instruction) {
        Walker taken = walker_;
        taken.advance(false);
        taken.skip_silent_words();
        add_exit({Kind::branch, instruction.op}, taken);
        result_.ops.back().mask = mask_of(instruction);
        walker_.advance(true);
    }

    void add_plain(Instruction instruction) {
        carry_is_known_ = !can_set_carry(walker_.word());
        if (instruction.spec().carry != CarryEffect::test) {
            const bool loads = instruction.op == Op::load_constant;
            add_or_merge(loads ? Op::clear_c : instruction.op, mask_of(instruction),
                         loads                      ? Register{instruction.operand} << (4 * walker_.p())
                         : is_shift(instruction.op) ? 4
                                                    : 0);
        }
        walker_.advance();
    }

    /// A run of constants becomes one, and so does a run of shifts.
    void add_or_merge(Op op, Register mask, Register value) {
        const Action action{Kind::plain, op};
        MicroOp& last = result_.ops.back();
        if (result_.actions.back() == action && op == Op::clear_c) {
            last.value = (last.value & ~mask) | value;
            last.mask |= mask;
        } else if (result_.actions.back() == action && is_shift(op) && last.mask == mask && last.value < 56) {
            last.value += value;
        } else {
            add(action) = {.mask = mask, .value = value};
        }
    }

    /// Returns false, to end the trace with.
    bool add_exit(Action action, const Walker& destination) {
        result_.exits.emplace_back(result_.ops.size(), destination.context());
        add(action).edge = destination.edge();
        return false;
    }

    MicroOp& add(Action action) {
        result_.actions.push_back(action);
        return result_.ops.emplace_back();
    }

    Walker walker_;
    Translation result_;
    /// False after a word whose carry was not worked out. The trace cannot end there, as a context holds the carry.
    bool carry_is_known_ = true;
};

}  // namespace

Translation translate(const RomWords& rom, const Context& context) { return Translator(rom, context).run(); }

}  // namespace wordtime::tuned
