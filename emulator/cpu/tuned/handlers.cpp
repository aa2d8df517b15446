#include "emulator/cpu/tuned/handlers.h"

#include <algorithm>
#include <utility>

#include "emulator/cpu/tuned/semantics.h"

namespace wordtime::tuned {
namespace {

constexpr Action plain(Op op, Shape shape = Shape::other) { return {Kind::plain, op, shape}; }
constexpr Action branch(Op op, Shape shape = Shape::other) { return {Kind::branch, op, shape}; }

/// The actions on no field.
// clang-format off
constexpr std::array other_actions = {
    plain(Op::exchange_c_m), plain(Op::m_to_c), plain(Op::c_to_stack), plain(Op::stack_to_a), plain(Op::down_rotate),
    plain(Op::clear_registers), plain(Op::c_to_data_address), plain(Op::c_to_data), plain(Op::data_to_c),
    branch(Op::if_status_clear), Action{Kind::key_dispatched}, Action{Kind::key_finished}, Action{Kind::jump},
    Action{Kind::jump_to_return}, Action{Kind::jump_to_key}, Action{Kind::ready}, Action{Kind::leave}};
// clang-format on

constexpr std::size_t field_actions = std::size_t{2} * field_operations * shapes;

constexpr Action action_numbered(std::size_t number) {
    if (number >= field_actions) {
        return other_actions[number - field_actions];
    }
    return {static_cast<Kind>(number % 2), static_cast<Op>(number / 2 % field_operations),
            static_cast<Shape>(number / 2 / field_operations)};
}

constexpr std::size_t number_of(Action action) {
    if (static_cast<int>(action.op) < field_operations) {
        return 2 * (static_cast<std::size_t>(action.shape) * field_operations + static_cast<std::size_t>(action.op)) +
               static_cast<std::size_t>(action.kind);
    }
    return field_actions + static_cast<std::size_t>(std::find(other_actions.begin(), other_actions.end(), action) -
                                                    other_actions.begin());
}

using enum Shape;

/// The commonest actions also have handlers that carry out several at once, which saves jumps and helps the host to
/// predict the rest. Those up to `key_finished` can lead a pair, and any can end one.
// clang-format off
constexpr std::array common = {
    plain(Op::clear_c, w), plain(Op::clear_c, digit), plain(Op::a_to_b, w), plain(Op::b_to_c, w), plain(Op::c_to_a, w),
    plain(Op::exchange_a_b, w), plain(Op::exchange_a_c, w), plain(Op::exchange_b_c, w), plain(Op::exchange_c_m),
    plain(Op::m_to_c), plain(Op::shift_left_a, w), plain(Op::shift_right_a, w), plain(Op::shift_right_b, w),
    plain(Op::a_plus_b_to_a, w), plain(Op::increment_c, digit), plain(Op::increment_c, x),
    plain(Op::decrement_c, x), Action{Kind::key_dispatched}, Action{Kind::key_finished},
    branch(Op::if_status_clear), branch(Op::if_b_zero, digit), branch(Op::if_c_zero, digit),
    branch(Op::if_a_nonzero, digit), branch(Op::if_a_nonzero, m), branch(Op::a_plus_b_to_a, w),
    branch(Op::a_minus_b_to_a, w), branch(Op::increment_c, digit), branch(Op::decrement_c, digit),
    Action{Kind::jump_to_return}, Action{Kind::jump_to_key}, Action{Kind::ready}};
// clang-format on

constexpr std::size_t index_of(Action action) {
    return static_cast<std::size_t>(std::find(common.begin(), common.end(), action) - common.begin());
}

constexpr std::size_t leaders = index_of({Kind::key_finished}) + 1;

template <std::size_t... Index>
constexpr std::array<Handler, sizeof...(Index)> single_handlers(std::index_sequence<Index...> /*all*/) {
    return {handler<action_numbered(Index)>...};
}

template <std::size_t... Index>
constexpr std::array<Handler, sizeof...(Index)> pair_handlers(std::index_sequence<Index...> /*all*/) {
    return {handler<common[Index / common.size()], common[Index % common.size()]>...};
}

/// For an unrolled loop, or one that walks P along the digits.
constexpr std::size_t run_length = 4;

template <std::size_t... Index>
constexpr std::array<Handler, sizeof...(Index)> run_handlers(std::index_sequence<Index...> /*all*/) {
    return {handler<common[Index], common[Index], common[Index], common[Index]>...};
}

constexpr std::array singles = single_handlers(std::make_index_sequence<field_actions + other_actions.size()>());
constexpr std::array pairs = pair_handlers(std::make_index_sequence<leaders * common.size()>());
constexpr std::array runs = run_handlers(std::make_index_sequence<common.size()>());

/// The handler that carries out the first of these actions, and as many of the next as it can.
Handler widest_handler(std::span<const Action> actions) {
    const std::size_t first = index_of(actions[0]);
    const bool starts_run = actions.size() >= run_length &&
                            std::count(actions.begin(), actions.begin() + run_length, actions[0]) == run_length;
    if (first < common.size() && starts_run) {
        return runs[first];
    }
    if (first < leaders && actions.size() > 1) {
        if (const std::size_t second = index_of(actions[1]); second < common.size()) {
            return pairs[first * common.size() + second];
        }
    }
    return singles.at(number_of(actions[0]));
}

}  // namespace

void stub_handler(const MicroOp* stub, Register a, Register b, Register c, Control control, Run& run) {
    return start_trace(run.cache.link_edge(*stub), a, b, c, control, run);
}

void choose_handlers(std::span<MicroOp> ops, std::span<const Action> actions) {
    for (std::size_t at = 0; at < ops.size(); ++at) {
        ops[at].handler = widest_handler(actions.subspan(at));
    }
}

}  // namespace wordtime::tuned
