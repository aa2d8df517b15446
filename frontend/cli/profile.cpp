// wordtime profile: where the cycles of a function go.
#include "emulator/debug/profile.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>

#include "emulator/machine/input_error.h"
#include "frontend/cli/calculations.h"
#include "frontend/cli/program_option.h"
#include "frontend/cli/step_profile.h"
#include "frontend/console/reporter.h"

namespace wordtime::cli {
namespace {

/// Adds up the last keys of calculations that each start from power-on.
class Profiler : public Calculations {
public:
    explicit Profiler(const Machine& machine) : Calculations(machine), switched_on_(machine) {}

    [[nodiscard]] console::ProfileReport result(std::size_t most_lines) const {
        std::vector<debug::LineCost> lines = debug::line_costs(total_, switched_on_.code());
        lines.resize(std::min(lines.size(), most_lines));
        return {fmt::format("{}", fmt::join(functions_, " ")), total_, lines};
    }

private:
    void calculate(const Calculation& calculation) override {
        debug::History history = switched_on_;
        history.queue(calculation.keys);
        while (history.key_waits() || !history.now().machine.idle()) {
            history.step();
        }
        const debug::KeyProfile key = debug::profile_key(history).value();
        total_.add(key.profile);
        if (std::find(functions_.begin(), functions_.end(), key.name) == functions_.end()) {
            functions_.push_back(key.name);
        }
        if (history.now().machine.error()) {
            fail(calculation_error);
        }
    }

    debug::History switched_on_;
    debug::Profile total_;
    std::vector<std::string> functions_;
};

class Profile : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "As for calc; the last key is profiled");
        options.rom(rom_);
        program_.declare(options);
        options.flag("--json", json_, "Print the profile as JSON");
        options.value("--batch", &batch_, "FILE", "Add up the last key of each line of FILE; - is standard input");
        options.value("--limit", &limit_, "CYCLES", "How long a program may run after run_stop (default 4e7)");
        options.value("--lines", &lines_, "N", "Also list the N source lines that take the most cycles");
    }

    int run() override {
        if (batch_.has_value() != tokens_.empty()) {
            throw UsageError("give either tokens, such as '2 ln', or --batch");
        }
        const Machine machine(load_rom_and_warn(program_.rom(rom_)).program);
        if (program_.file()) {
            return profile_steps(program_.loaded(machine));
        }
        Profiler profiler(machine);
        const int status = batch_ ? profiler.run_batch(*batch_) : profiler.run_one(calculation_of_tokens(machine));
        const console::ProfileReport result = profiler.result(lines_);
        if (result.profile.keys == 0) {
            throw InputError("there is no calculation to profile");
        }
        (json_ ? console::make_json_reporter(std::cout) : console::make_text_reporter(std::cout))->profile(result);
        return status;
    }

private:
    [[nodiscard]] int profile_steps(const Machine& loaded) const {
        if (lines_ > 0) {
            throw UsageError("--program profiles the program's steps, and --lines the microcode of one key");
        }
        StepProfiler profiler(loaded, limit_);
        const int status = batch_ ? profiler.run_batch(*batch_) : profiler.run_one(calculation_of_tokens(loaded));
        std::cout << (json_ ? profiler.json() : profiler.table());
        return status;
    }

    [[nodiscard]] Calculation calculation_of_tokens(const Machine& machine) const {
        Calculation calculation = read_calculation(tokens_, machine);
        if (calculation.keys.empty()) {
            throw UsageError("the tokens press no key");
        }
        return calculation;
    }

    std::vector<std::string> tokens_;
    RomChoice rom_;
    ProgramOption program_;
    bool json_ = false;
    std::optional<std::string> batch_;
    std::uint64_t lines_ = 0;
    std::uint64_t limit_ = default_program_limit;
};

const Registration<Profile> profile_command({
    .name = "profile",
    .summary = "Show where the cycles of a function go, routine by routine",
    .examples = {"wordtime profile 2 ln", "wordtime profile --lines 10 --rom textbook 2 sqrt",
                 "wordtime profile --json --batch sines.txt"},
    .details = "A routine is the code under one global label. Its exclusive cycles are those of its own words, and\n"
               "they add up to the key's cycle count. Inclusive cycles add the subroutines that it calls. Linkage is\n"
               "the part of the exclusive cycles in words that the linker added.\n"
               "For a batch, the table gives means and the JSON gives totals.\n"
               "With --program, it gives the cycles of each of the program's steps instead.",
});

}  // namespace
}  // namespace wordtime::cli
