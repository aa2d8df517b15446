#include "emulator/machine/machine.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "emulator/cpu/tuned/tuned_core.h"
#include "emulator/machine/display.h"
#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"

namespace wordtime {
namespace {

constexpr Cycles forever = std::numeric_limits<Cycles>::max();

/// The status bits that must be set for the indicator to be on.
std::uint16_t required_status(const Indicator& indicator) {
    CpuState state;
    turn_on(state, indicator);
    return state.status;
}

bool is_raised(const Indicator* indicator, const CpuState& state) {
    return indicator != nullptr && is_on(state, *indicator);
}

/// With an illegal word wherever the image has none, so that the tuned core stops there.
RomWords fenced(const Image& image) {
    constexpr Word illegal_word = 00100;
    RomWords words = image.words;
    for (Address address = 0; address < rom_words; ++address) {
        words[address] = has_word(image, address) ? words[address] : illegal_word;
    }
    return words;
}

}  // namespace

bool has_word(const Image& image, Address address) {
    std::size_t next = address % rom_words;
    do {
        if (image.words[next] != 0 || image.used[next]) {
            return true;
        }
    } while (++next % page_words != 0);
    return image.used.none();
}

NoWordError::NoWordError(Address address)
    : RomError(fmt::format("no word here: the ROM has run to address @{:04o}, which its image does not fill", address),
               address) {}

NoAnswerError::NoAnswerError(std::optional<KeyCode> key, Address address)
    : RomError(fmt::format("the ROM does not answer: it is at address @{:04o} and still not ready {} cycles after {} "
                           "(a ROM is ready when two tests of S0 in a row find it clear)",
                           address, answer_limit, key ? fmt::format("key @{:02o}", *key) : "power-on"),
               address) {}

/// Indicators to look at between keys. Null stands for one that the ROM lacks.
struct Machine::Flags {
    Flags(std::initializer_list<const Indicator*> wanted) : indicators(wanted) {
        for (const Indicator* const indicator : indicators) {
            const std::uint16_t required = indicator != nullptr ? required_status(*indicator) : 0;
            after_every_key = after_every_key || (indicator != nullptr && required == 0);
            status = static_cast<std::uint16_t>((status & required) != 0 ? status : status | required);
        }
    }

    bool any_on(const CpuState& state) const {
        return std::any_of(indicators.begin(), indicators.end(),
                           [&state](const Indicator* indicator) { return is_raised(indicator, state); });
    }

    std::vector<const Indicator*> indicators;
    std::uint16_t status = 0;      ///< what the tuned core watches: none is on unless one of these bits is set
    bool after_every_key = false;  ///< one of them needs no status bit
};

/// What all copies of a machine share.
struct Machine::Rom {
    explicit Rom(std::shared_ptr<const Program> source)
        : program(std::move(source)),
          stack{locate("x"), locate("y"), locate("z"), locate("t")},
          error(find_indicator(program->description, "error")),
          overflow(find_indicator(program->description, "overflow")),
          underflow(find_indicator(program->description, "underflow")),
          errors{error},
          troubles{error, overflow, underflow},
          x_in_display(find_indicator(program->description, "x_in_display")),
          x_borrowed(find_indicator(program->description, "x_borrowed")),
          running(find_indicator(program->description, "running")),
          fenced_words(fenced(program->image)),
          core(fenced_words) {}

    Location locate(std::string_view name) const { return find_value(program->description, name).value_or(Location{}); }

    std::shared_ptr<const Program> program;
    std::array<Location, 4> stack;
    const Indicator* error;
    const Indicator* overflow;
    const Indicator* underflow;
    Flags errors;
    Flags troubles;
    const Indicator* x_in_display;
    const Indicator* x_borrowed;
    const Indicator* running;
    RomWords fenced_words;
    TunedCore core;
};

Machine::Machine(std::shared_ptr<const Program> program) : rom_(std::make_shared<const Rom>(std::move(program))) {
    reset();
}

Machine::Machine(Program program) : Machine(std::make_shared<const Program>(std::move(program))) {}

void Machine::reset() {
    const std::size_t position = now_.switch_position;
    now_ = {};
    now_.cpu.fitted_registers = static_cast<std::uint8_t>(description().fitted_registers);
    if (!description().switch_positions.empty()) {
        set_switch_position(position);
    }
}

const std::shared_ptr<const Program>& Machine::shared_program() const { return rom_->program; }

Word Machine::next_word() const { return program().image.words[now_.cpu.pc % rom_words]; }

void Machine::set_switch_position(std::size_t position) {
    const std::optional<int> bit = description().switch_positions.at(position).status_bit;
    now_.cpu.switches = static_cast<std::uint16_t>(bit ? 1 << *bit : 0);
    if (std::exchange(now_.switch_position, position) != position && cycle() != 0) {
        now_.switch_wait = switch_settling;
    }
}

void Machine::take_queued_key() {
    if (takes_key() && !now_.queue.empty()) {
        put_key_down(now_.queue.front());
        now_.queue.erase(now_.queue.begin());
    }
}

void Machine::put_key_down(KeyCode key) {
    now_.cpu.key = key;
    now_.cpu.key_down = true;
    now_.progress.phase = KeyPhase::holding;
    now_.progress.waiting_since = cycle();
}

/// Makes the changes of phase that depend on the word about to run. Doing so twice changes nothing.
void Machine::watch_next_word() {
    if (phase() == KeyPhase::holding) {
        if (next_word() == key_dispatch_word) {
            now_.cpu.key_down = false;
            now_.progress.phase = KeyPhase::working;
            now_.progress.dispatched_at = cycle();
        } else if (cycle() - now_.progress.waiting_since >= key_hold_limit) {
            now_.cpu.key_down = false;
            finish_key(0);
        }
    } else if (phase() == KeyPhase::working && next_word() == key_test_word) {
        finish_key(cycle() - now_.progress.dispatched_at);
    }
}

void Machine::finish_key(Cycles cycles) {
    now_.last_key = {now_.cpu.key, cycles};
    ++now_.progress.keys_finished;
    now_.progress.phase = KeyPhase::settling;
}

template <typename Core>
void Machine::step_on(const Core& core) {
    take_queued_key();
    watch_next_word();
    if (phase() != KeyPhase::ready && cycle() - now_.progress.waiting_since >= answer_limit) {
        const bool after_key = phase() != KeyPhase::settling || now_.last_key;
        throw NoAnswerError(after_key ? std::optional(now_.cpu.key) : std::nullopt, now_.cpu.pc);
    }

    if (!has_word(program().image, now_.cpu.pc)) {
        throw NoWordError(now_.cpu.pc);
    }
    const bool tests_s0 = next_word() == key_test_word;
    const bool in_program = phase() == KeyPhase::ready && is_raised(rom_->running, now_.cpu);
    core(now_.cpu, program().image.words);
    ++now_.progress.cycle;

    if (phase() == KeyPhase::settling && tests_s0) {
        now_.progress.clear_tests = static_cast<std::uint8_t>(now_.cpu.carry ? 0 : now_.progress.clear_tests + 1);
        if (now_.progress.clear_tests == clear_tests_for_ready) {
            now_.progress.clear_tests = 0;
            now_.progress.phase = KeyPhase::ready;
        }
    } else if ((phase() == KeyPhase::ready && now_.switch_wait != 0 && --now_.switch_wait == 0) ||
               (in_program && !is_raised(rom_->running, now_.cpu))) {
        // After the switch or a program, as after a key, the ROM must show anew that it is ready.
        now_.progress.phase = KeyPhase::settling;
        now_.progress.waiting_since = cycle();
    }
    watch_next_word();
}

void Machine::step() {
    step_on([](CpuState& cpu, const RomWords& rom) { wordtime::step(cpu, rom); });
}

void Machine::step(const StepFunction& core) { step_on(core); }

/// Finishes the key in hand, or stops at that cycle.
void Machine::run_to(Cycles end) {
    while (phase() != KeyPhase::ready && cycle() < end) {
        KeyResult result;
        TunedCore::Job job{.results = &result, .end = end};
        rom_->core.run(now_.cpu, now_.progress, job);
        if (job.results != &result) {
            now_.last_key = result;
        }
        watch_next_word();
        if (phase() != KeyPhase::ready && cycle() < end) {
            step();
        }
    }
}

/// Presses at least the first key of a ready machine, and returns how many it finished.
std::size_t Machine::press_some(std::span<const KeyCode> keys, KeyResult* results, std::uint16_t stop_status) {
    put_key_down(keys.front());
    TunedCore::Job job{.keys = keys.subspan(1), .results = results, .stop_status = stop_status};
    rom_->core.run(now_.cpu, now_.progress, job);
    if (job.results != results) {
        now_.last_key = job.results[-1];
    }
    const std::size_t pressed = keys.size() - job.keys.size();
    if (phase() != KeyPhase::ready) {
        run_to(forever);
        results[pressed - 1] = now_.last_key.value_or(KeyResult{});
    }
    return pressed;
}

Cycles Machine::run(Cycles most) {
    const Cycles start = cycle();
    if (most != 0) {
        take_queued_key();
        while (phase() == KeyPhase::ready && now_.switch_wait != 0 && cycle() - start < most) {
            step();
        }
        run_to(start + std::min(most, forever - start));
    }
    return cycle() - start;
}

void Machine::run_until_ready() {
    while (!idle()) {
        run(forever);
    }
}

void Machine::run_until_ready(const StepFunction& core) {
    while (!idle()) {
        step(core);
    }
}

Cycles Machine::press(KeyCode key) { return press(std::span(&key, 1)); }

Cycles Machine::press(KeyCode key, const StepFunction& core) {
    queue_key(key);
    run_until_ready(core);
    return now_.last_key.value_or(KeyResult{}).cycles;
}

Cycles Machine::press(std::span<const KeyCode> keys) {
    run_until_ready();
    std::array<KeyResult, 16> results;
    Cycles cycles = 0;
    while (!keys.empty()) {
        const std::size_t pressed = press_some(keys.first(std::min(keys.size(), results.size())), results.data(), 0);
        cycles = results[pressed - 1].cycles;
        keys = keys.subspan(pressed);
    }
    return cycles;
}

void Machine::press_until_error(std::span<const KeyCode> keys, std::vector<KeyResult>& results) {
    press_until(rom_->errors, keys, results);
}

void Machine::press_until_trouble(std::span<const KeyCode> keys, std::vector<KeyResult>& results) {
    press_until(rom_->troubles, keys, results);
}

void Machine::press_until(const Flags& flags, std::span<const KeyCode> keys, std::vector<KeyResult>& results) {
    run_until_ready();
    std::size_t done = results.size();
    results.resize(done + keys.size());
    while (!keys.empty()) {
        const std::size_t pressed =
            press_some(flags.after_every_key ? keys.first(1) : keys, &results[done], flags.status);
        done += pressed;
        keys = flags.any_on(now_.cpu) ? keys.first(0) : keys.subspan(pressed);
    }
    results.resize(done);
}

std::string Machine::display() const { return display_text(now_.cpu); }

Register Machine::x_contents() const {
    const auto x_of = [&](const CpuState& cpu) {
        return is_raised(rom_->x_in_display, cpu) ? to_register(displayed_number(cpu))
                                                  : read_location(cpu, rom_->stack[0]);
    };
    if (switch_position() == 0 || !is_raised(rom_->x_borrowed, now_.cpu)) {
        return x_of(now_.cpu);
    }
    // Only the ROM knows what X will be when the switch is put back.
    Machine trial = *this;
    trial.clear_queued_keys();
    trial.set_switch_position(0);
    try {
        trial.run_until_ready();
    } catch (const RomError&) {
        return 0;
    }
    return x_of(trial.cpu());
}

std::optional<Register> Machine::value(std::string_view name) const {
    if (name == "x") {
        return x_contents();
    }
    const std::optional<Location> location = find_value(description(), name);
    return location ? std::optional(read_location(now_.cpu, *location)) : std::nullopt;
}

bool Machine::set_value(std::string_view name, Register contents) {
    const std::optional<Location> location = find_value(description(), name);
    if (location) {
        write_location(now_.cpu, *location, contents);
    }
    return location.has_value();
}

std::array<Register, 4> Machine::stack() const {
    std::array<Register, 4> levels{x_contents()};
    for (std::size_t level = 1; level < levels.size(); ++level) {
        levels[level] = read_location(now_.cpu, rom_->stack[level]);
    }
    return levels;
}

Number Machine::x() const { return to_number(x_contents()); }

bool Machine::indicator(std::string_view name) const {
    return is_raised(find_indicator(description(), name), now_.cpu);
}

bool Machine::error() const { return is_raised(rom_->error, now_.cpu); }

bool Machine::overflow() const { return is_raised(rom_->overflow, now_.cpu); }

bool Machine::underflow() const { return is_raised(rom_->underflow, now_.cpu); }

bool Machine::operator==(const Machine& other) const {
    return now_ == other.now_ && (shared_program() == other.shared_program() || program() == other.program());
}

}  // namespace wordtime
