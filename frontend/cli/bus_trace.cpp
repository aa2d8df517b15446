// wordtime trace: runs keys on the bit-serial core and records the bus.
#include <fmt/format.h>

#include <utility>

#include "emulator/cpu/serial/record_text.h"
#include "emulator/cpu/serial/vcd.h"
#include "emulator/machine/bus_recorder.h"
#include "emulator/text/output_file.h"
#include "emulator/text/quantities.h"
#include "frontend/cli/calculations.h"

namespace wordtime::cli {
namespace {

class Trace : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "A number, a function's name, or @NN, as for calc");
        options.rom(rom_);
        options.value("--vcd", &vcd_path_, "FILE", "Write a Value Change Dump for GTKWave; - is standard output");
        options.flag("--sigrok", sigrok_,
                     "With --vcd: only the eight lines, in the form that sigrok and PulseView read");
        options.flag("--waves", waves_, "Draw the seven lines of each word time");
        options.flag("--json", json_, "Print one object a word time; with --vcd, one that sums up the file");
        options.flag("--last", range_.last_key_only, "Record only the cycles that count for the last key");
        options.value("--skip", &range_.skip, "N", "Leave out the first N of the word times");
        options.value("--count", &range_.count, "N", "Record at most N word times");
    }

    int run() override {
        check_usage();
        Machine machine(load_rom_and_warn(rom_).program);
        const std::vector<KeyCode> keys = read_calculation(tokens_, machine).keys;
        const Cycles words = vcd_path_ ? write_vcd(machine, keys) : print(machine, keys);
        if (words == 0) {
            report(range_.last_key_only && machine.last_key() && machine.last_key()->cycles == 0
                       ? "nothing was recorded: the ROM swallowed the last key"
                       : "nothing was recorded: --skip and --count leave no word time");
            return exit_failure;
        }
        if (vcd_path_ && *vcd_path_ != "-") {
            sum_up(machine, words);
        }
        if (machine.error()) {
            report(calculation_error);
            return exit_failure;
        }
        return exit_success;
    }

private:
    void check_usage() const {
        if (waves_ && (json_ || vcd_path_)) {
            throw UsageError("--waves goes with neither --json nor --vcd");
        }
        if (sigrok_ && !vcd_path_) {
            throw UsageError("--sigrok is a form of --vcd FILE");
        }
        if (json_ && vcd_path_ == "-") {
            throw UsageError("--json and --vcd - would both write to standard output");
        }
        if (range_.last_key_only && tokens_.empty()) {
            throw UsageError("--last needs a key to press");
        }
    }

    Cycles print(Machine& machine, const std::vector<KeyCode>& keys) const {
        OutputFile out("-");
        bool wants_heading = !json_ && !waves_;
        return record_bus(machine, keys, range_, [&](const RecordedWord& word) {
            if (std::exchange(wants_heading, false)) {
                out.write(serial::table_heading());
            }
            out.write(json_    ? serial::json_line(word.record, word.cycle, word.key)
                      : waves_ ? serial::waveform_text(word.record, word.cycle, word.previous)
                               : serial::table_row(word.record, word.cycle, word.previous));
        });
    }

    Cycles write_vcd(Machine& machine, const std::vector<KeyCode>& keys) const {
        using Form = serial::VcdWriter::Form;
        OutputFile file(*vcd_path_);
        // Begun at the first word time, so that an empty recording leaves an older file alone.
        std::optional<serial::VcdWriter> writer;
        const auto write = [&](const RecordedWord& word) {
            if (!writer) {
                writer.emplace(file.stream(), title(machine), sigrok_ ? Form::sigrok : Form::whole);
            }
            writer->write(word.record, word.cycle, word.key);
            file.write();
        };
        const auto finish = [&] {
            if (writer) {
                writer->finish();
                file.commit();
            }
        };
        try {
            const Cycles words = record_bus(machine, keys, range_, write);
            finish();
            return words;
        } catch (const RomError&) {
            finish();  // the way to a fault is worth keeping
            throw;
        }
    }

    std::string title(const Machine& machine) const {
        std::string text = (machine.description().name.empty() ? rom_.rom : machine.description().name) + ":";
        for (const std::string& token : tokens_) {
            text += " " + token;
        }
        return tokens_.empty() ? text + " power-on" : text;
    }

    void sum_up(const Machine& machine, Cycles words) const {
        const Cycles bits = words * serial::bits_per_word;
        const double seconds = static_cast<double>(words) / cycles_per_second;
        if (json_) {
            fmt::print("{{\"word_times\":{},\"bit_times\":{},\"seconds\":{:.6f},\"display\":\"{}\",\"cycles\":{}}}\n",
                       words, bits, seconds, machine.display(), machine.last_key() ? machine.last_key()->cycles : 0);
        } else {
            fmt::print("{}: {} word times, {} bit times, {} on the real machine\n", *vcd_path_, words, bits,
                       format_seconds(seconds));
        }
    }

    std::vector<std::string> tokens_;
    RomChoice rom_;
    std::optional<std::string> vcd_path_;
    RecordingRange range_;
    bool sigrok_ = false;
    bool waves_ = false;
    bool json_ = false;
};

const Registration<Trace> bus_trace_command({
    .name = "trace",
    .summary = "Record the bus while the bit-serial core runs some keys",
    .examples = {"wordtime trace --vcd ln.vcd 2 ln", "wordtime trace --last --vcd ln.vcd --sigrok 2 ln",
                 "wordtime trace --last 2 sqrt", "wordtime trace --last --count 3 --waves 2 ln"},
    .details = "The recording runs from power-on until the ROM is ready after the last key.\n"
               "Without --vcd it is a table with one row a word time. Addresses and words are octal.",
});

}  // namespace
}  // namespace wordtime::cli
