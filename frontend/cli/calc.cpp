// wordtime calc: presses keys from power-on and prints the display.
#include <fmt/format.h>

#include <cstdio>

#include "emulator/machine/hand.h"
#include "emulator/machine/inferred.h"
#include "emulator/machine/serial_step.h"
#include "emulator/program/lookup.h"
#include "emulator/text/quantities.h"
#include "frontend/cli/calc_result.h"
#include "frontend/cli/calculations.h"
#include "frontend/cli/program_option.h"

namespace wordtime::cli {
namespace {

struct CalcSettings {
    std::string core = "word";
    bool confirmed_only = false;
    bool json = false;
    bool stats = false;
    std::uint64_t program_limit = default_program_limit;
};

/// Runs one calculation after another, each from power-on, and collects their results for standard output.
class CalcRun : public Calculations {
public:
    CalcRun(const Machine& machine, CalcSettings settings)
        : Calculations(machine),
          settings_(std::move(settings)),
          runs_programs_(runs_programs(machine.description())),
          switched_on_(machine),
          machine_(machine) {
        if (settings_.core == "serial") {
            const serial::Core::Observer count = [this](const serial::WordRecord& word) {
                bit_times_ += word.bus.size();
            };
            core_ = serial_step(settings_.stats ? count : nullptr);
        }
        if (settings_.confirmed_only) {
            core_ = confirmed_only(core_);
        }
        core_ ? switched_on_.run_until_ready(core_) : switched_on_.run_until_ready();
        word_times_ = switched_on_.cycle() - machine.cycle();
    }

    void report_stats() const {
        report(fmt::format("{} word times ran, and {} bit times on the serial core", format_count(word_times_),
                           format_count(bit_times_)));
    }

private:
    void calculate(const Calculation& calculation) override {
        const std::span<const KeyCode> keys = calculation.keys;
        machine_ = switched_on_;
        results_.clear();
        warnings_.clear();
        std::size_t first_failure = 0;
        while (results_.size() < keys.size()) {
            press_on(keys.subspan(results_.size()), runs_programs_ && !calculation.exact);
            if (first_failure == 0 && machine_.error()) {
                first_failure = results_.size();
            }
            note_range(keys);
        }
        // Keys by code have not waited for a program, but a result is there only when it has stopped.
        if (runs_programs_ && calculation.exact && machine_.indicator("running")) {
            let_program_finish();
        }
        word_times_ += machine_.cycle() - switched_on_.cycle();

        settings_.json ? write_json_result(machine_, results_, out_) : write_plain_result(machine_, out_);
        for (const std::string& warning : warnings_) {
            warn(warning);
        }
        if (machine_.error()) {
            fail(calculation_error);
        } else if (first_failure != 0) {
            warn(
                fmt::format("key {} of {} set the error flag, and a later one cleared it", first_failure, keys.size()));
        }
        if (out_.size() >= std::size_t{1} << 16) {
            flush();
        }
    }

    /// Presses at least one key, and none after one that there is something to say about.
    void press_on(std::span<const KeyCode> keys, bool wait_for_program) {
        if (core_) {
            results_.push_back({keys.front(), machine_.press(keys.front(), core_)});
        } else {
            machine_.press_until_trouble(wait_for_program ? keys.first(1) : keys, results_);
        }
        if (wait_for_program) {
            let_program_finish();
        }
    }

    void let_program_finish() {
        const std::optional<Cycles> cycles = cycles_to_rest(machine_, settings_.program_limit);
        if (!cycles) {
            throw RomError(fmt::format("the program has not stopped after {} cycles; --limit allows more",
                                       format_count(settings_.program_limit)),
                           machine_.cpu().pc);
        }
        for (Cycles cycle = 0; cycle < *cycles; ++cycle) {
            core_ ? machine_.step(core_) : machine_.step();
        }
    }

    void note_range(std::span<const KeyCode> keys) {
        if (!machine_.overflow() && !machine_.underflow()) {
            return;
        }
        // The next key may bring a number that is being typed back into range, as in `100 eex 99 chs`.
        if (results_.size() < keys.size() && machine_.indicator("entry")) {
            const Function* const next = find_function(machine_.description(), keys.subspan(results_.size(), 1));
            if (next != nullptr &&
                (looks_like_number(next->name) || next->name == "chs" || next->name == "backspace")) {
                return;
            }
        }
        warnings_.push_back(fmt::format("{} at key {} of {}: a result too {} for the machine became {}",
                                        machine_.overflow() ? "overflow" : "underflow", results_.size(), keys.size(),
                                        machine_.overflow() ? "large" : "small",
                                        machine_.overflow() ? "9.999999999e99, with its sign" : "0"));
    }

    void stand_in(std::string_view problem) override {
        if (settings_.json) {
            write_json_problem(problem, out_);
        } else {
            out_ += '\n';
        }
    }

    void flush() override {
        if (std::fwrite(out_.data(), 1, out_.size(), stdout) != out_.size() || std::fflush(stdout) != 0) {
            throw std::runtime_error("cannot write to standard output");
        }
        out_.clear();
    }

    CalcSettings settings_;
    bool runs_programs_;
    StepFunction core_;  ///< empty for the tuned word core, which the machine has built in
    Machine switched_on_;
    Machine machine_;
    std::vector<KeyResult> results_;
    std::vector<std::string> warnings_;
    std::string out_;
    Cycles word_times_ = 0;
    std::uint64_t bit_times_ = 0;
};

class Calc : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "A number, a function's name, or @NN for the key with that octal code");
        options.rom(rom_);
        program_.declare(options);
        options.value("--core", &settings_.core, "CORE", "word (the default), or serial to run bit by bit")
            .one_of({"word", "serial"});
        options.value("--switch", &switch_, "POSITION", "Set the slide switch; the HP-55 has RUN, PRGM and TIMER");
        options.flag("--json", settings_.json,
                     "Print the display, the stack, the error flag and each key's cycles as JSON");
        options.value("--batch", &batch_, "FILE", "Run each line of FILE from power-on; - is standard input");
        options.value("--limit", &settings_.program_limit, "CYCLES",
                      "How long a program may run after run_stop (default 4e7: three hours on the real machine)");
        options.flag("--confirmed-only", settings_.confirmed_only,
                     "Stop with an error where the ROM relies on behaviour that is only inferred");
        options.flag("--stats", settings_.stats, "Say on standard error how many word times and bit times ran");
    }

    int run() override {
        if (batch_ && !tokens_.empty()) {
            throw UsageError("give either tokens or --batch, not both");
        }
        Machine machine(load_rom_to_run(program_.rom(rom_)));
        try {
            if (switch_) {
                machine.set_switch_position(find_switch_position(machine.description(), *switch_));
            }
        } catch (const InputError& error) {
            throw UsageError(std::string("--switch: ") + error.what());
        }
        machine = program_.loaded(machine);
        const Calculation calculation = batch_ ? Calculation{} : read_calculation(tokens_, machine);
        CalcRun calculations(machine, settings_);
        const int status = batch_ ? calculations.run_batch(*batch_) : calculations.run_one(calculation);
        if (settings_.stats) {
            calculations.report_stats();
        }
        return status;
    }

private:
    std::vector<std::string> tokens_;
    RomChoice rom_;
    ProgramOption program_;
    CalcSettings settings_;
    std::optional<std::string> switch_;
    std::optional<std::string> batch_;
};

const Registration<Calc> calc_command({
    .name = "calc",
    .summary = "Press keys from power-on and print the display",
    .examples = {"wordtime calc 2 ln", "wordtime calc --json rad -1.5e-7 sin", "wordtime calc --batch sums.txt",
                 "wordtime calc --rom hp35.obj --model 35 2 sqrt"},
    .details = "Tokens are in RPN order, and ENTER goes between two numbers in a row.\n"
               "'wordtime roms scientific' lists the names.\n"
               "Exit status: 0; 1 for a calculation error or bad input; 2 for bad usage.",
});

}  // namespace
}  // namespace wordtime::cli
