// wordtime calc: presses keys from power-on and prints the display.
#include <fmt/format.h>

#include <cstdio>

#include "emulator/machine/machine.h"
#include "emulator/machine/serial_step.h"
#include "emulator/machine/typist.h"
#include "emulator/text/nearest.h"
#include "frontend/cli/calc_result.h"
#include "frontend/cli/command.h"
#include "frontend/loading/line_reader.h"

namespace wordtime::cli {
namespace {

/// Empty for the word core, which the machine has built in.
StepFunction choose_core(const std::string& name) { return name == "serial" ? serial_step() : StepFunction{}; }

std::size_t find_switch_position(const Description& description, const std::string& wanted) {
    std::vector<std::string> names;
    for (const SwitchPosition& position : description.switch_positions) {
        if (lower_case(position.name) == lower_case(wanted)) {
            return names.size();
        }
        names.push_back(position.name);
    }
    throw UsageError(names.empty()
                         ? "--switch needs a calculator with a slide switch, such as --model 55"
                         : fmt::format("--switch takes {}, not {}", list_alternatives(names), quoted_input(wanted)));
}

/// Runs one calculation after another, each from power-on, and collects their results for standard output.
class CalculationRunner {
public:
    CalculationRunner(const Machine& machine, StepFunction core, bool json)
        : core_(std::move(core)), json_(json), switched_on_(machine), machine_(machine) {
        if (core_) {
            switched_on_.run_until_ready(core_);
        } else {
            switched_on_.run_until_ready();
        }
    }

    /// Returns the exit status. `place` gives the start of a message.
    template <typename Place>
    int calculate(const std::vector<KeyCode>& keys, const Place& place) {
        machine_ = switched_on_;
        results_.clear();
        std::size_t first_failure = 0;
        while (results_.size() < keys.size()) {
            if (core_) {
                const KeyCode key = keys[results_.size()];
                results_.push_back({key, machine_.press(key, core_)});
            } else {
                machine_.press_until_error(std::span(keys).subspan(results_.size()), results_);
            }
            if (first_failure == 0 && machine_.error()) {
                first_failure = results_.size();
            }
        }

        if (json_) {
            write_json_result(machine_, results_, out_);
        } else {
            write_plain_result(machine_, out_);
        }
        if (machine_.error()) {
            complain(place() + "calculation error: the ROM set its error flag");
            return exit_failure;
        }
        if (first_failure != 0) {
            complain(fmt::format("{}warning: key {} of {} set the error flag, and a later one cleared it", place(),
                                 first_failure, keys.size()));
        }
        return exit_success;
    }

    /// Stands in for the result of a line that could not be run.
    void refuse(const std::string& place, const std::string& problem) {
        complain(place + problem);
        if (json_) {
            write_json_problem(problem, out_);
        } else {
            out_ += '\n';
        }
    }

    void flush() {
        if (std::fwrite(out_.data(), 1, out_.size(), stdout) != out_.size() || std::fflush(stdout) != 0) {
            throw std::runtime_error("cannot write to standard output");
        }
        out_.clear();
    }

    void flush_if_full() {
        if (out_.size() >= std::size_t{1} << 16) {
            flush();
        }
    }

private:
    void complain(const std::string& message) {
        flush();
        report(message);
    }

    StepFunction core_;
    bool json_;
    Machine switched_on_;
    Machine machine_;
    std::vector<KeyResult> results_;
    std::string out_;
};

int run_batch(const std::string& path, const Typist& typist, CalculationRunner& calculator) {
    LineReader reader(path, [&calculator] { calculator.flush(); });
    const auto place = [&reader] { return reader.place() + ": "; };
    int status = exit_success;
    std::vector<KeyCode> keys;
    while (const std::optional<std::string_view> line = reader.next()) {
        try {
            keys.clear();
            typist.type_line(line->substr(0, line->find('#')), keys);
            if (!keys.empty() && calculator.calculate(keys, place) != exit_success) {
                status = exit_failure;
            }
        } catch (const InputError& error) {
            calculator.refuse(place(), error.what());
            status = exit_failure;
        } catch (const RomError& error) {
            calculator.refuse(place(), error.what());
            status = exit_failure;
        }
        calculator.flush_if_full();
    }
    return status;
}

class Calc : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "A number, a function's name, or @NN for the key with that octal code");
        options.rom(rom_);
        options.value("--core", &core_, "CORE", "word (the default), or serial to run bit by bit")
            .one_of({"word", "serial"});
        options.value("--switch", &switch_, "POSITION", "Set the slide switch; the HP-55 has RUN, PRGM and TIMER");
        options.flag("--json", json_, "Print the display, the stack, the error flag and each key's cycles as JSON");
        options.value("--batch", &batch_, "FILE", "Run each line of FILE from power-on; - is standard input");
    }

    int run() override {
        if (batch_ && !tokens_.empty()) {
            throw UsageError("give either tokens or --batch, not both");
        }
        Machine machine(load_rom(rom_).program);
        if (switch_) {
            machine.set_switch_position(find_switch_position(machine.description(), *switch_));
        }
        const Typist typist(machine.program());
        const std::vector<KeyCode> keys = typist.keys_for(tokens_);

        CalculationRunner calculator(machine, choose_core(core_), json_);
        const int status =
            batch_ ? run_batch(*batch_, typist, calculator) : calculator.calculate(keys, [] { return std::string(); });
        calculator.flush();
        return status;
    }

private:
    std::vector<std::string> tokens_;
    RomChoice rom_;
    std::string core_ = "word";
    std::optional<std::string> switch_;
    bool json_ = false;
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
