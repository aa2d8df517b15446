#include "emulator/cpu/step.h"

#include <utility>

#include "emulator/cpu/address.h"
#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/operations.h"

namespace wordtime {
namespace {

void jump(CpuState& state, int word_address) { state.pc = with_word_address(state.pc, word_address); }

void move_p(CpuState& state, int by) { state.p = static_cast<std::uint8_t>((state.p + by) & 15); }

/// Everything but the operations on a field.
void control(CpuState& state, Instruction instruction, bool old_carry) {
    const std::uint8_t n = instruction.operand;
    switch (instruction.op) {
        case Op::jsb:
            state.return_address = static_cast<std::uint8_t>(state.pc);
            jump(state, n);
            break;
        case Op::go_to:
            if (!old_carry) {
                jump(state, n);
            }
            break;
        case Op::return_from_jsb:
            jump(state, state.return_address);
            break;
        case Op::keys_to_rom_address:
            jump(state, state.key);
            break;
        case Op::select_rom:
            state.pc = with_rom(state.pc, n);
            break;
        case Op::delayed_select_rom:
            state.delayed_rom = static_cast<std::int8_t>(n);
            break;
        case Op::delayed_select_group:
            state.delayed_group = static_cast<std::int8_t>(n);
            break;

        case Op::set_status_bit:
            state.status = static_cast<std::uint16_t>(state.status | 1 << n);
            break;
        case Op::clear_status_bit:
            state.status = static_cast<std::uint16_t>(state.status & ~(1 << n));
            break;
        case Op::if_status_clear:
            state.carry = (state.status >> n & 1) != 0;
            break;
        case Op::clear_status:
            state.status = 0;
            break;

        case Op::set_p:
            state.p = n;
            break;
        case Op::if_p_differs:
            state.carry = state.p == n;
            break;
        case Op::increment_p:
            move_p(state, 1);
            break;
        case Op::decrement_p:
            move_p(state, -1);
            break;
        case Op::load_constant:
            state.c = bcd::merge(state.c, Register{n} << (4 * state.p), field_mask(Field::p, state.p));
            move_p(state, -1);
            break;

        case Op::exchange_c_m:
            std::swap(state.c, state.m);
            break;
        case Op::m_to_c:
            state.c = state.m;
            break;
        case Op::c_to_stack:
            state.f = std::exchange(state.e, std::exchange(state.d, state.c));
            break;
        case Op::stack_to_a:
            state.a = std::exchange(state.d, std::exchange(state.e, state.f));
            break;
        case Op::down_rotate:
            state.c = std::exchange(state.d, std::exchange(state.e, std::exchange(state.f, state.c)));
            break;
        case Op::clear_registers:
            state.a = state.b = state.c = state.d = state.e = state.f = state.m = 0;
            break;

        case Op::display_toggle:
            state.display_on = !state.display_on;
            break;
        case Op::display_off:
            state.display_on = false;
            break;

        case Op::c_to_data_address:
            state.data_address = data_address_in(state.c);
            break;
        case Op::c_to_data:
            if (data_is_fitted(state)) {
                state.data[state.data_address] = state.c;
            }
            break;
        case Op::data_to_c:
            state.c = data_is_fitted(state) ? state.data[state.data_address] : 0;
            break;

        default:
            break;
    }
}

}  // namespace

void execute(CpuState& state, Word word) {
    const Instruction instruction = decode(word);
    if (instruction.op == Op::illegal) {
        throw IllegalWordError(word, state.pc);
    }

    state.status = static_cast<std::uint16_t>(state.status | state.switches | (state.key_down ? 1 : 0));
    const bool old_carry = std::exchange(state.carry, false);
    const std::int8_t delayed_rom = std::exchange(state.delayed_rom, CpuState::no_select);
    const std::int8_t delayed_group = std::exchange(state.delayed_group, CpuState::no_select);
    state.pc = next_address(state.pc);

    if (instruction.has_field()) {
        state.carry = operate(instruction.op, state.a, state.b, state.c, field_mask(instruction.field(), state.p));
    } else {
        control(state, instruction, old_carry);
    }

    if (delayed_rom != CpuState::no_select) {
        state.pc = with_rom(state.pc, delayed_rom);
    }
    if (delayed_group != CpuState::no_select) {
        state.pc = with_group(state.pc, delayed_group);
    }
}

}  // namespace wordtime
