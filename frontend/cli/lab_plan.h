// What the lab's commands measure: their functions, ROMs and arguments.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emulator/study/method.h"
#include "emulator/study/range.h"
#include "frontend/cli/options.h"

namespace wordtime::cli {

struct FunctionCall {
    std::string name;
    AngleMode angle = AngleMode::deg;
};

class PlanOptions {
public:
    /// `arguments` is the most that a function can take.
    void declare(Options& options, int arguments);
    /// Only --angle, for a command that chooses its arguments in another way.
    void declare_angle(Options& options);

    /// As in `calc`, "deg", "rad" and "grad" hold for the names after them.
    [[nodiscard]] std::vector<FunctionCall> calls(const std::vector<std::string>& tokens) const;
    /// The mode after all the tokens.
    [[nodiscard]] AngleMode angle(const std::vector<std::string>& tokens) const;
    /// A function that does not say what it computes has two arguments if the options speak of a second.
    [[nodiscard]] Method with_arguments(Method method) const;
    /// A checked plan, with `usual` for whatever was not given. `exponents` is whether the ROMs can type them.
    [[nodiscard]] Plan plan(const Method& method, std::vector<Range> usual, bool exponents) const;

private:
    struct RangeOptions {
        std::string suffix;  ///< of the options' names
        std::optional<std::string> from, to, at;
        bool linear = false;
        bool logarithmic = false;

        void declare(Options& options, bool with_fixed);
        [[nodiscard]] bool spaced() const { return from || to || linear || logarithmic; }
        void apply(Range& range) const;
    };

    [[nodiscard]] bool has_second() const { return second_.spaced() || second_.at || first_.at; }

    RangeOptions first_;
    RangeOptions second_{"2"};
    std::string angle_ = "deg";
    std::uint64_t points_ = Plan().points;
    bool random_ = false;
    std::optional<std::string> seed_;
};

/// --rom and --model, each any number of times.
class RomList {
public:
    void declare(Options& options, std::string help);
    /// The ROMs of `first`, then those that were given.
    [[nodiscard]] std::vector<NamedRom> load(const std::vector<std::string>& first) const;
    [[nodiscard]] bool empty() const { return roms_.empty(); }

private:
    [[nodiscard]] std::vector<RomChoice> choices() const;

    std::vector<std::string> roms_;
    std::vector<std::string> models_;
};

NamedRom load_named_rom(const RomChoice& choice);
/// Throws InputError, which names the option.
Number option_number(const std::string& option, const std::string& text);

}  // namespace wordtime::cli
