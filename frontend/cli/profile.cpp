// wordtime profile: where the cycles of a function go.
#include "emulator/debug/profile.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>

#include "emulator/machine/input_error.h"
#include "emulator/machine/typist.h"
#include "frontend/cli/command.h"
#include "frontend/console/reporter.h"
#include "frontend/loading/line_reader.h"

namespace wordtime::cli {
namespace {

/// Adds up the last keys of calculations that each start from power-on.
class Profiler {
public:
    explicit Profiler(const std::shared_ptr<const Program>& program) : switched_on_(Machine(program)) {}

    /// Gives what went wrong with a calculation that still counts; empty if nothing did.
    std::string add(const std::vector<KeyCode>& keys) {
        debug::History history = switched_on_;
        history.queue(keys);
        while (history.key_waits() || !history.now().machine.idle()) {
            history.step();
        }
        const debug::KeyProfile key = debug::profile_key(history).value();
        total_.add(key.profile);
        if (std::find(functions_.begin(), functions_.end(), key.name) == functions_.end()) {
            functions_.push_back(key.name);
        }
        return history.now().machine.error() ? "calculation error: the ROM set its error flag" : "";
    }

    [[nodiscard]] console::ProfileReport result(std::size_t most_lines) const {
        std::vector<debug::LineCost> lines = debug::line_costs(total_, switched_on_.code());
        lines.resize(std::min(lines.size(), most_lines));
        return {fmt::format("{}", fmt::join(functions_, " ")), total_, lines};
    }

private:
    debug::History switched_on_;
    debug::Profile total_;
    std::vector<std::string> functions_;
};

int complain(const std::string& place, const std::string& problem) {
    if (problem.empty()) {
        return exit_success;
    }
    report(place + problem);
    return exit_failure;
}

int add_batch(const std::string& path, const Typist& typist, Profiler& profiler) {
    LineReader reader(path);
    int status = exit_success;
    while (const std::optional<std::string_view> line = reader.next()) {
        std::string problem;
        try {
            const std::vector<KeyCode> keys = typist.keys_for_line(line->substr(0, line->find('#')));
            problem = keys.empty() ? "" : profiler.add(keys);
        } catch (const InputError& error) {
            problem = error.what();
        } catch (const RomError& error) {
            problem = error.what();
        }
        status = std::max(status, complain(reader.place() + ": ", problem));
    }
    return status;
}

class Profile : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "As for calc; the last key is profiled");
        options.rom(rom_);
        options.flag("--json", json_, "Print the profile as JSON");
        options.value("--batch", &batch_, "FILE", "Add up the last key of each line of FILE; - is standard input");
        options.value("--lines", &lines_, "N", "Also list the N source lines that take the most cycles");
    }

    int run() override {
        if (batch_.has_value() != tokens_.empty()) {
            throw UsageError("give either tokens, such as '2 ln', or --batch");
        }
        const std::shared_ptr<const Program> program = load_rom(rom_).program;
        const Typist typist(*program);
        Profiler profiler(program);
        const int status =
            batch_ ? add_batch(*batch_, typist, profiler) : complain("", profiler.add(keys_of_tokens(typist)));

        const console::ProfileReport result = profiler.result(lines_);
        if (result.profile.keys == 0) {
            throw InputError("there is no calculation to profile");
        }
        (json_ ? console::make_json_reporter(std::cout) : console::make_text_reporter(std::cout))->profile(result);
        return status;
    }

private:
    [[nodiscard]] std::vector<KeyCode> keys_of_tokens(const Typist& typist) const {
        std::vector<KeyCode> keys = typist.keys_for(tokens_);
        if (keys.empty()) {
            throw UsageError("the tokens press no key");
        }
        return keys;
    }

    std::vector<std::string> tokens_;
    RomChoice rom_;
    bool json_ = false;
    std::optional<std::string> batch_;
    std::uint64_t lines_ = 0;
};

const Registration<Profile> profile_command({
    .name = "profile",
    .summary = "Show where the cycles of a function go, routine by routine",
    .examples = {"wordtime profile 2 ln", "wordtime profile --lines 10 --rom textbook 2 sqrt",
                 "wordtime profile --json --batch sines.txt"},
    .details = "A routine is the code under one global label. Its exclusive cycles are those of its own words, and\n"
               "they add up to the key's cycle count. Inclusive cycles add the subroutines that it calls. Linkage is\n"
               "the part of the exclusive cycles in words that the linker added.\n"
               "For a batch, the table gives means and the JSON gives totals.",
});

}  // namespace
}  // namespace wordtime::cli
