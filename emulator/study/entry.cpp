#include "emulator/study/entry.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <utility>

namespace wordtime {
namespace {

/// Ten trials put every digit in every place, and the others mix them anew.
constexpr std::size_t trial_count = 14;
/// A shape is learnt when it has cost about as much typing as the trials will.
constexpr std::uint64_t uses_before_learning = 16;
constexpr std::size_t most_shapes = 4096;
constexpr std::size_t digits_each = Number::digits;

/// The mantissas of both arguments, each from its first digit.
using Digits = std::array<std::uint8_t, 2 * digits_each>;

constexpr std::array<Register CpuState::*, 7> working_registers{&CpuState::a, &CpuState::b, &CpuState::c, &CpuState::d,
                                                                &CpuState::e, &CpuState::f, &CpuState::m};
constexpr std::size_t register_count = working_registers.size() + data_registers;

Register& register_at(CpuState& cpu, std::size_t index) {
    return index < working_registers.size() ? cpu.*working_registers[index]
                                            : cpu.data[index - working_registers.size()];
}

Digits digits_of(const Arguments& arguments) {
    Digits digits{};
    for (std::size_t i = 0; i < arguments.count; ++i) {
        std::uint64_t rest = arguments.numbers[i].mantissa;
        for (std::size_t place = digits_each; place-- > 0; rest /= 10) {
            digits[i * digits_each + place] = static_cast<std::uint8_t>(rest % 10);
        }
    }
    return digits;
}

/// Trailing zeros are not typed.
std::size_t typed_length(const Number& number) {
    std::size_t length = digits_each;
    for (std::uint64_t rest = number.mantissa; length > 0 && rest % 10 == 0; rest /= 10) {
        --length;
    }
    return length;
}

std::uint32_t shape_of(const Arguments& arguments) {
    std::uint32_t shape = 0;
    for (const Number& number : arguments.all()) {
        shape = shape << 16 | static_cast<std::uint32_t>(number.exponent + 128) << 8 |
                static_cast<std::uint32_t>(typed_length(number)) << 1 | (number.negative ? 1U : 0U);
    }
    return shape;
}

std::vector<Arguments> trials_like(const Arguments& example) {
    std::minstd_rand random(shape_of(example) + 1);
    std::vector<Arguments> trials(trial_count, example);
    for (std::size_t i = 0; i < example.count; ++i) {
        const std::size_t length = typed_length(example.numbers[i]);
        for (Arguments& trial : trials) {
            trial.numbers[i].mantissa = 0;
        }
        for (std::size_t place = 0; place < digits_each; ++place) {
            std::array<std::uint64_t, 10> order{};
            std::iota(order.begin(), order.end(), 0);
            std::shuffle(order.begin(), order.end(), random);
            for (std::size_t trial = 0; trial < trial_count; ++trial) {
                std::uint64_t digit = trial < order.size() ? order[trial] : random() % 10;
                if (digit == 0 && (place == 0 || place + 1 == length)) {
                    digit = 1 + random() % 9;
                }
                std::uint64_t& mantissa = trials[trial].numbers[i].mantissa;
                mantissa = 10 * mantissa + (place < length ? digit : 0);
            }
        }
    }
    return trials;
}

struct Trial {
    Digits digits;
    CpuState cpu;
};

/// The one digit of the arguments that stands at this place in every trial.
std::optional<std::uint8_t> digit_kept_at(std::vector<Trial>& trials, std::size_t register_index, unsigned shift) {
    std::optional<std::uint8_t> found;
    for (std::size_t digit = 0; digit < Digits().size(); ++digit) {
        if (std::all_of(trials.begin(), trials.end(), [&](Trial& trial) {
                return (register_at(trial.cpu, register_index) >> shift & 0xFU) == trial.digits[digit];
            })) {
            if (found) {
                return std::nullopt;
            }
            found = static_cast<std::uint8_t>(digit);
        }
    }
    return found;
}

}  // namespace

std::array<Number, 3> statistical_data(const Arguments& arguments) {
    return {arguments.numbers[0], arguments.numbers[1], arguments.numbers[1]};
}

Entry::Entry(Machine start, std::vector<KeyCode> shift_keys)
    : start_(std::move(start)), typist_(start_.program()), shift_keys_(std::move(shift_keys)) {}

Entry::Entry(Machine start, std::vector<KeyCode> shift_keys, Operation operation)
    : Entry(std::move(start), std::move(shift_keys)) {
    statistical_ = info(operation).statistical;
}

void Entry::type(const Arguments& arguments, Machine& machine) {
    keys_.clear();
    if (statistical_) {
        for (const Number& datum : statistical_data(arguments)) {
            typist_.type_number(datum, keys_, Typist::Notation::scientific);
            typist_.type_name("sigma_add", keys_);
        }
    } else {
        for (std::size_t i = 0; i < arguments.count; ++i) {
            if (i > 0) {
                typist_.type_name("enter", keys_);
            }
            typist_.type_number(arguments.numbers[i], keys_, Typist::Notation::scientific);
        }
    }
    keys_.insert(keys_.end(), shift_keys_.begin(), shift_keys_.end());
    machine = start_;
    machine.press(keys_);
}

std::optional<Entry::Pattern> Entry::learn(const Arguments& example) {
    Pattern pattern{start_, {}};
    std::vector<Trial> trials;
    for (const Arguments& arguments : trials_like(example)) {
        try {
            type(arguments, pattern.machine);
        } catch (const std::runtime_error&) {
            return std::nullopt;  // typing the real arguments will show whether they fail too
        }
        trials.push_back({digits_of(arguments), pattern.machine.cpu()});
        trials.back().cpu.key = 0;
    }
    for (std::size_t index = 0; index < register_count; ++index) {
        Register differing = 0;
        for (Trial& trial : trials) {
            differing |= register_at(trial.cpu, index) ^ register_at(trials[0].cpu, index);
        }
        for (unsigned shift = 0; differing >> shift != 0; shift += 4) {
            if ((differing >> shift & 0xFU) == 0) {
                continue;
            }
            const std::optional<std::uint8_t> digit = digit_kept_at(trials, index, shift);
            if (!digit) {
                return std::nullopt;
            }
            pattern.places.push_back({static_cast<std::uint8_t>(index), static_cast<std::uint8_t>(shift), *digit});
            for (Trial& trial : trials) {
                register_at(trial.cpu, index) &= ~(Register{0xF} << shift);
            }
        }
    }
    if (!std::all_of(trials.begin(), trials.end(), [&](const Trial& trial) { return trial.cpu == trials[0].cpu; })) {
        return std::nullopt;
    }
    pattern.machine.cpu() = trials[0].cpu;
    return pattern;
}

bool Entry::skip_typing(const Arguments& arguments, Machine& machine) {
    const std::uint32_t key = shape_of(arguments);
    if (statistical_ || (shapes_.size() >= most_shapes && !shapes_.contains(key))) {
        return false;
    }
    Shape& shape = shapes_[key];
    if (++shape.uses == uses_before_learning) {
        shape.pattern = learn(arguments);
    }
    if (!shape.pattern) {
        return false;
    }
    const Digits digits = digits_of(arguments);
    machine = shape.pattern->machine;
    for (const Place& place : shape.pattern->places) {
        register_at(machine.cpu(), place.register_index) |= Register{digits[place.argument_digit]} << place.shift;
    }
    return true;
}

}  // namespace wordtime
