#include "frontend/session/tape_recorder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <optional>
#include <set>
#include <utility>

#include "emulator/program/lookup.h"
#include "frontend/session/memory.h"
#include "frontend/session/reading.h"

namespace wordtime {
namespace {

using Flag = TapeLine::Flag;
using Names = std::set<std::string_view>;

// By the standard names, without a digit at their end. Any other function works on X, and perhaps on Y.
const Names untold_functions{"",    "point", "eex", "backspace", "enter", "clx", "swap", "roll",  "roll_up",     "all",
                             "fix", "sci",   "eng", "gto",       "sst",   "bst", "nop",  "pause", "clear_prefix"};
const Names functions_without_numbers{"deg", "rad", "grad", "clear", "clear_stack", "clear_registers", "clear_program"};
const Names functions_without_operands{"pi", "lastx", "rcl", "mean", "sdev"};

Number level(const Machine& machine, const char* name) { return keyable(to_number(machine.value(name).value_or(0))); }

struct UseOfY {
    bool operand = false;
    bool result = false;
};

/// No description says so. Pressing the key again with other numbers in Y and Z shows it.
UseOfY use_of_y(Machine trial, KeyCode key, const Machine& after) {
    const Number y{.mantissa = 1'357'924'680};
    const Number z{.mantissa = 2'468'013'579};
    trial.set_value("y", to_register(y));
    trial.set_value("z", to_register(z));
    trial.press(key);
    go_to_key_test(trial);
    const bool y_is_gone = level(trial, "y") != y && level(trial, "z") != y;
    return {y_is_gone || trial.x() != after.x(), y_is_gone && level(trial, "z") == z};
}

/// X, or the register that has changed if X has not.
Number result_of(const Machine& before, const Machine& after) {
    if (before.x() == after.x()) {
        for (const auto& [name, location] : after.description().values) {
            if (is_user_register(name) && before.value(name) != after.value(name)) {
                return level(after, name.c_str());
            }
        }
    }
    return level(after, "x");
}

std::optional<TapeLine> line_for(const debug::KeyPress& key, Machine before, Machine after) {
    if (key.function == nullptr || !key.awaiting.empty() || before.switch_position() != 0) {
        return std::nullopt;
    }
    const std::string& name = key.function->name;
    const std::string family = name.substr(0, name.find_last_not_of("0123456789") + 1);
    const bool was_swallowed = after.last_key().value_or(KeyResult{}).cycles == 0;
    // Without the indicator there is no telling when a program has its result.
    const bool is_unfinished =
        runs_a_program(after) || (name == "run_stop" && find_indicator(after.description(), "running") == nullptr);
    if (untold_functions.contains(family) || was_swallowed || is_unfinished ||
        (name == "chs" && entry_is_open(before))) {
        return std::nullopt;
    }
    TapeLine line{name};
    if (functions_without_numbers.contains(family)) {
        return line;
    }
    go_to_key_test(before);
    go_to_key_test(after);
    const bool is_infix = !infix_sign(name).empty();
    if (!functions_without_operands.contains(family)) {
        const UseOfY use = is_infix || name == "run_stop" ? UseOfY{is_infix} : use_of_y(before, key.code, after);
        if (use.operand) {
            line.operands.push_back(level(before, "y"));
        }
        if (use.result) {
            line.results.push_back(level(after, "y"));
        }
        line.operands.push_back(level(before, "x"));
    }
    line.results.push_back(result_of(before, after));
    if (after.error()) {
        line.results.clear();
        line.flag = Flag::error;
    } else if (after.indicator("overflow") || after.indicator("underflow")) {
        line.flag = after.indicator("overflow") ? Flag::overflow : Flag::underflow;
    }
    return line;
}

/// Looks back about as far as a number lasts in the stack.
bool has_overflowed_operand(const TapeLine& line, const Tape& tape) {
    constexpr int reach = 8;
    int looked = 0;
    for (auto earlier = tape.rbegin(); earlier != tape.rend() && looked < reach; ++earlier, ++looked) {
        const TapeLine& other = earlier->second;
        if ((other.flag == Flag::overflow || other.flag == Flag::after_overflow) && !other.results.empty() &&
            std::abs(other.results.back().exponent) > 0 &&
            std::ranges::count(line.operands, other.results.back()) > 0) {
            return true;
        }
    }
    return false;
}

/// An error blinks by itself, unless the next key is there already.
std::string warning_for(const TapeLine& line, bool is_followed) {
    const std::string operation = line_text({line.function, line.operands});
    if (line.flag == Flag::error && is_followed) {
        return fmt::format("Error: {} has no result, and the keys after it went on without one", operation);
    }
    if (line.flag == Flag::overflow) {
        return fmt::format("Overflow: {} is too large, so the largest number stands in for it", operation);
    }
    return line.flag == Flag::underflow ? fmt::format("Underflow: {} is too small, so 0 stands in for it", operation)
                                        : "";
}

}  // namespace

std::string TapeRecorder::follow(const debug::History& history, Tape& tape) {
    const debug::Moment& now = history.now();
    const KeyPhase phase = now.machine.phase();
    const bool mid_key = now.key && (phase == KeyPhase::holding || phase == KeyPhase::working);
    for (keys_seen_ = std::min(keys_seen_, now.keys_pressed - (mid_key ? 1 : 0));
         !lines_.empty() && lines_.rbegin()->first > keys_seen_; lines_.erase(std::prev(lines_.end()))) {
        tape.erase(lines_.rbegin()->second);
    }

    // The moment at which a key goes down is the one at which the key before it is done.
    const bool last_is_done = now.machine.idle() && !runs_a_program(now.machine);
    const std::uint64_t keys_done = now.keys_pressed - (now.key && !last_is_done ? 1 : 0);
    if (keys_done <= keys_seen_) {
        return "";
    }
    std::map<std::uint64_t, TapeLine> fresh;
    for (debug::Moment after = now;
         after.keys_pressed > keys_seen_ && after.key && after.key->pressed_at >= history.earliest();) {
        debug::Moment before = history.at(after.key->pressed_at);
        try {
            if (std::optional<TapeLine> line = after.keys_pressed <= keys_done
                                                   ? line_for(*after.key, before.machine, after.machine)
                                                   : std::nullopt) {
                fresh.emplace(after.keys_pressed, std::move(*line));
            }
        } catch (const RomError&) {
            // A key that the ROM fails on has no result to tell.
        }
        after = std::move(before);
    }
    keys_seen_ = keys_done;

    std::string warning;
    for (auto& [number, line] : fresh) {
        warning = warning.empty() ? warning_for(line, number < now.keys_pressed || history.key_waits()) : warning;
        line.flag = line.flag == Flag::none && has_overflowed_operand(line, tape) ? Flag::after_overflow : line.flag;
        lines_[number] = add_to_tape(tape, std::move(line));
    }
    return warning;
}

}  // namespace wordtime
