// What sweep, compare and roundtrip measure: their functions, ROMs and arguments.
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

    /// As in `calc`, "deg", "rad" and "grad" hold for the names after them.
    [[nodiscard]] std::vector<FunctionCall> calls(const std::vector<std::string>& tokens) const;
    /// The mode after all the tokens.
    [[nodiscard]] AngleMode angle(const std::vector<std::string>& tokens) const;
    /// A checked plan, with `usual` for whatever was not given.
    [[nodiscard]] Plan plan(Operation operation, std::vector<Range> usual) const;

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

    RangeOptions first_;
    RangeOptions second_{"2"};
    std::string angle_ = "deg";
    std::uint64_t points_ = Plan().points;
    bool random_ = false;
    std::optional<std::string> seed_;
};

/// --rom, any number of times, and --model.
class RomList {
public:
    void declare(Options& options, std::string help);
    /// The ROMs of `first`, then those that were given.
    [[nodiscard]] std::vector<NamedRom> load(const std::vector<std::string>& first) const;
    [[nodiscard]] bool empty() const { return roms_.empty(); }

private:
    std::vector<std::string> roms_;
    std::string model_;
};

NamedRom load_named_rom(const RomChoice& choice);

}  // namespace wordtime::cli
