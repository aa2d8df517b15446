// One calculation on the emulated processor, timed and judged.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/study/entry.h"
#include "emulator/study/method.h"
#include "emulator/study/range.h"
#include "emulator/study/true_value.h"

namespace wordtime {

struct Experiment {
    Method method;
    AngleMode angle = AngleMode::deg;
    /// For a round trip: pressed next, and the true value is the argument itself.
    std::optional<Method> inverse;

    /// "ln", "deg sin", "rad tan atan"
    [[nodiscard]] std::string title() const;
    /// What to give `calc` or the debugger for this very calculation, from power-on.
    [[nodiscard]] std::vector<std::string> tokens(const Arguments& arguments) const;
    /// Whether the angle mode is set first. A function of which nothing is known gets any mode but degrees.
    [[nodiscard]] bool uses_angles() const;
};

/// Only what is `measured` goes into figures for cycles and error.
enum class Outcome : std::uint8_t {
    measured,
    outside_domain,  ///< there is no true value, or a pole
    out_of_range,    ///< the true value overflows or underflows
    refused,         ///< there is a true value, but the ROM set its error flag
    failed,          ///< the number could not be typed, or the ROM hung or met an illegal word
};
inline constexpr std::size_t outcome_count = 5;

/// "outside_domain"
std::string_view outcome_name(Outcome outcome);

struct Sample {
    Arguments arguments;
    Outcome outcome = Outcome::failed;
    bool error_flag = false;
    /// Correctly rounded. Outside the domain: flagged, if the ROM has an error flag, or ±9.999999999e99 at a pole.
    bool correct = false;
    Cycles cycles = 0;  ///< of the function's last key; for a round trip, of both functions'
    Number result;
    TrueValue truth;
    double ulps = 0;  ///< signed; infinite if the true value is 0 and the result is not
    Number ideal;     ///< the result of a calculator that rounds every step correctly
    /// False for a function without a true value: then only the result and the cycles mean anything.
    bool judged = true;
};

/// Runs an experiment. A copy can work on another thread.
class Tester {
public:
    /// Throws StudyError if the ROM lacks the angle mode or the keys of number entry, and RomError if it does not
    /// start.
    explicit Tester(const Experiment& experiment);

    /// Presses every key, and has MPFR give the true value.
    Sample measure(const Arguments& arguments);
    /// The same several times faster, through Entry::skip_typing() and quick_value().
    Sample measure_quickly(const Arguments& arguments);
    /// Marks the words that the counted cycles execute.
    void mark_words(const Arguments& arguments, std::bitset<rom_words>& words);

    /// Why the latest sample that failed did so.
    [[nodiscard]] const std::string& problem() const { return problem_; }

private:
    Sample run(const Arguments& arguments, bool quickly);
    void find_truth(Sample& sample, bool quickly) const;
    void judge(Sample& sample) const;

    Experiment experiment_;
    Machine machine_;
    Entry entry_;
    KeyCode function_key_;
    std::vector<KeyCode> inverse_keys_;
    Location x_;  ///< of the result, which may be Y
    std::optional<Indicator> error_flag_;
    std::string problem_;
};

}  // namespace wordtime
