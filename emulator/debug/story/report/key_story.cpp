#include "emulator/debug/story/report/key_story.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <tuple>

#include "emulator/debug/story/recorder.h"
#include "emulator/machine/hand.h"
#include "emulator/study/format.h"
#include "emulator/study/method.h"
#include "emulator/study/true_value.h"

namespace wordtime::story {
namespace {

/// As many as a TrueValue can vouch for.
constexpr int truth_digits = 22;
constexpr int usual_truth_digits = 16;
/// Three hours on the real machine.
constexpr Cycles longest_program = 40'000'000;

AngleMode angle_mode_of(const Machine& machine) {
    return machine.indicator("rad") ? AngleMode::rad : machine.indicator("grad") ? AngleMode::grad : AngleMode::deg;
}

Real real_of(const Number& number) { return Real::parse(format_number(number), 10); }

Real last_digit_unit(int exponent) { return Real(10).apply(mpfr_pow, Real(exponent - (Number::digits - 1))); }

Value truth_text(const TrueValue& truth) {
    if (truth.kind != TrueValue::Kind::finite) {
        return std::nullopt;
    }
    const Real size = Real::parse(std::to_string(truth.digits), 10)
                          .apply(mpfr_add, Real::parse(fmt::format("{:.17e}", truth.excess), 10))
                          .apply(mpfr_mul, last_digit_unit(truth.exponent));
    return (truth.negative ? size.apply(mpfr_neg) : size).decimal(truth_digits);
}

/// Fills in what the key is asked, and gives the true answer if there is one.
std::optional<TrueValue> read_question(const Machine& machine, const Function& function, KeyStory& told) {
    told.method = function.method;
    told.computes = function.computes.empty() ? function.name : function.computes;
    const Method method = method_for({told.rom, machine.shared_program()}, function);
    const OperationInfo& about = info(method.operation);
    // A statistic's arguments are not on the stack.
    if (!method.has_true_value() || about.statistical) {
        return std::nullopt;
    }
    for (int level = about.arguments - 1; level >= 0; --level) {
        told.arguments.push_back(to_number(machine.stack().at(static_cast<std::size_t>(level))));
    }
    if (method.uses_angles()) {
        told.angle = angle_mode_of(machine);
    }
    return true_value(method, angle_mode_of(machine), told.arguments);
}

void let_program_finish(Machine& machine) {
    const std::optional<Cycles> cycles = cycles_to_rest(machine, longest_program);
    if (!cycles) {
        throw RomError(fmt::format("the program has not stopped after {} cycles", format_count(longest_program)),
                       machine.cpu().pc);
    }
    for (Cycles cycle = 0; cycle < *cycles; ++cycle) {
        machine.step();
    }
}

Table result_table(const KeyStory& told, int exponent) {
    const Story& story = told.story;
    const Real truth = told.truth ? Real::parse(*told.truth, 10) : Real::undefined();
    Table table{.title = "The result",
                .phase = story.unrounded ? story.unrounded_in : story.phases.size() - 1,
                .columns = {"value", "error in units of the last digit"},
                .target = told.truth};
    const auto add = [&](Cycles cycle, const char* label, const std::string& text) {
        const Real value = Real::parse(text, 10);
        const Real error = value.apply(mpfr_sub, truth).apply(mpfr_div, last_digit_unit(exponent));
        const Value units = value.compare(truth) == 0 ? "0" : error.decimal(3);
        table.rows.push_back({cycle,
                              label,
                              {text, told.truth && !truth.is_zero() ? units : std::nullopt},
                              correct_digits(value, truth)});
    };
    if (story.unrounded) {
        add(story.unrounded_at, "before rounding", *story.unrounded);
    }
    add(told.cycles, "result", format_plain(told.x));
    if (told.truth) {
        const bool is_long = story.unrounded && Real::parse(*story.unrounded, 10).decimal(15) != *story.unrounded;
        table.rows.push_back(
            {told.cycles, "true value", {truth.decimal(is_long ? truth_digits : usual_truth_digits), std::nullopt}});
    }
    return table;
}

/// `advance` takes the machine, on which the key is about to go down, one word time on.
KeyStory tell_run(const Machine& machine, const std::function<void()>& advance, const debug::KeyPress& key,
                  const std::string& rom, bool waits_for_programs) {
    KeyStory told{.rom = rom, .function = key.name()};
    const std::optional<TrueValue> truth =
        key.function != nullptr ? read_question(machine, *key.function, told) : std::nullopt;
    told.truth = truth ? truth_text(*truth) : std::nullopt;

    Recorder recorder(machine.program(), told.truth);
    recorder.set_stack(machine.stack()[0], machine.stack()[1]);
    const std::uint64_t finished = machine.keys_finished();
    for (recorder.see(machine.cpu(), machine.cycle()); machine.keys_finished() == finished;
         recorder.see(machine.cpu(), machine.cycle())) {
        if (machine.cycle() == key.pressed_at + answer_limit) {
            throw NoAnswerError(key.code, machine.cpu().pc);
        }
        advance();
    }
    told.cycles = machine.last_key().value_or(KeyResult{}).cycles;
    told.dispatched_at = machine.cycle() - told.cycles;
    told.story = recorder.story(told.dispatched_at, machine.cycle());

    Machine settled = machine;
    settled.run_until_ready();
    if (waits_for_programs) {
        let_program_finish(settled);
    }
    told.x = settled.x();
    told.error = settled.error();
    told.has_result_table = !told.error && (told.truth || told.story.unrounded);
    if (told.has_result_table) {
        told.story.tables.push_back(result_table(told, told.truth ? truth->exponent : 0));
        told.correct_digits = told.truth ? correct_digits(real_of(told.x), Real::parse(*told.truth, 10)) : std::nullopt;
    }
    return told;
}

}  // namespace

std::string KeyStory::calculation() const {
    std::string text;
    for (const Number& argument : arguments) {
        text += format_plain(argument) + ' ';
    }
    return text + function;
}

std::string KeyStory::headline() const {
    std::string mode = angle ? fmt::format(" ({})", angle_mode_name(*angle)) : "";
    std::transform(mode.begin(), mode.end(), mode.begin(), [](char c) { return c >= 'a' ? c - 'a' + 'A' : c; });
    return error ? fmt::format("{} is refused{}", calculation(), mode)
                 : fmt::format("{} {} {}{}", calculation(), arguments.empty() ? "leaves" : "=", format_plain(x), mode);
}

std::string KeyStory::source() const { return method.empty() ? rom : rom + ": " + method; }

std::string KeyStory::cost() const {
    return fmt::format("{} cycles, {} on the real machine", format_count(cycles),
                       format_real_time(static_cast<double>(cycles)));
}

std::span<const Table> KeyStory::method_tables() const {
    return std::span(story.tables).first(story.tables.size() - (has_result_table ? 1 : 0));
}

std::size_t KeyStory::main_table() const {
    const auto rank = [](const Table& table) {
        return std::tuple(table.picture == Picture::vector, table.target && table.picture == Picture::staircase,
                          table.target.has_value(), table.picture != Picture::none, table.rows.size());
    };
    const std::span<const Table> tables = method_tables();
    const auto best = std::max_element(tables.begin(), tables.end(),
                                       [&](const Table& one, const Table& other) { return rank(one) < rank(other); });
    return static_cast<std::size_t>(best - tables.begin());
}

KeyStory tell_key(const debug::History& history, const debug::KeyPress& key, const std::string& rom) {
    debug::Moment moment = history.at(key.pressed_at);
    return tell_run(
        moment.machine, [&] { history.advance(moment); }, key, rom, false);
}

KeyStory tell_last_key(Machine machine, std::span<const KeyCode> keys, const std::string& rom,
                       bool waits_for_programs) {
    machine.run_until_ready();
    std::optional<debug::KeyPress> key;
    for (const KeyCode& code : keys) {
        key = debug::read_key(code, key ? &*key : nullptr, machine);
        if (&code != &keys.back()) {
            machine.press(code);
            if (waits_for_programs) {
                let_program_finish(machine);
            }
        }
    }
    machine.queue_key(keys.back());
    return tell_run(
        machine, [&] { machine.step(); }, key.value(), rom, waits_for_programs);
}

std::optional<KeyStory> tell_last_calculation(const debug::History& history, const std::string& rom) {
    constexpr int most_keys_back = 40;
    std::optional<debug::KeyPress> key = history.now().key;
    for (int back = 0; key && key->pressed_at >= history.earliest() && back < most_keys_back; ++back) {
        if (!key->is_prefix()) {
            if (KeyStory told = tell_key(history, *key, rom); !told.story.tables.empty() || !told.arguments.empty()) {
                return told;
            }
        }
        key = history.at(key->pressed_at).key;
    }
    return std::nullopt;
}

}  // namespace wordtime::story
