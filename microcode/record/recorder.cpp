#include "microcode/record/recorder.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>

#include "emulator/cpu/error.h"
#include "emulator/machine/input_error.h"
#include "emulator/machine/typist.h"
#include "microcode/link/weights.h"
#include "microcode/record/flat_machine.h"
#include "microcode/source/limits.h"
#include "microcode/source/stages.h"

namespace wordtime {
namespace {

using namespace assembler;

/// The weight that one exercise spreads over its instructions. A word of the ROM is worth 2.
constexpr std::int64_t weight_of_exercise = 2000;
/// Any other function counts as if it ran this many instructions.
constexpr std::int64_t length_of_other = 2000;
/// Weights are summed in these parts, so that they are the same on every platform.
constexpr std::int64_t parts = 1 << 16;
constexpr std::size_t most_cases = 200;
constexpr std::array ordinary_arguments = {"1.5 0.4321", "72.5 2.718", "0.36 0.8765", "4 13"};

class Recorder {
public:
    Recorder(const Code& code, const Program& program, Recording& recording)
        : code_(code),
          description_(program.description),
          recording_(recording),
          typist_(program),
          ready_(code, at_power_on(program.description)),
          sums_(code) {}

    /// Throws InputError.
    void run(const std::vector<Exercise>& exercises) {
        if (!ready_.run_until_ready()) {
            throw InputError("the ROM never waits for a key");
        }
        for (const Exercise& exercise : exercises) {
            run_exercise(exercise);
        }
        run_others();
        if (recording_.exercised + recording_.others == 0) {
            throw InputError("the ROM has no named function that answers");
        }
    }

    void put_weights(Code& code) const {
        const auto rounded = [](std::int64_t sum) {
            return static_cast<int>(std::min<std::int64_t>((sum + parts / 2) / parts, max_weight));
        };
        for (int index = 0; index < count_of(code.nodes); ++index) {
            Node& node = at(code.nodes, index);
            node.weight = rounded(at(sums_.runs, index));
            node.taken = node.kind == Node::Kind::branch ? rounded(at(sums_.taken, index)) : none;
        }
    }

private:
    static CpuState at_power_on(const Description& description) {
        CpuState cpu;
        cpu.fitted_registers = static_cast<std::uint8_t>(description.fitted_registers);
        if (!description.switch_positions.empty()) {
            const std::optional<int> bit = description.switch_positions.front().status_bit;
            cpu.switches = static_cast<std::uint16_t>(bit ? 1 << *bit : 0);
        }
        return cpu;
    }

    [[nodiscard]] bool has_function(std::string_view name) const {
        return std::any_of(description_.functions.begin(), description_.functions.end(),
                           [&](const Function& function) { return function.name == name; });
    }

    /// False if the ROM does not answer.
    bool run_case(const std::vector<KeyCode>& keys, NodeCounts& counts) const {
        FlatMachine machine = ready_;
        return std::all_of(keys.begin(), keys.end(), [&](const KeyCode& key) {
            return machine.press(key, &key == &keys.back() ? &counts : nullptr);
        });
    }

    void add(const NodeCounts& counts, std::int64_t instructions) {
        for (std::size_t index = 0; index < counts.runs.size() && instructions > 0; ++index) {
            sums_.runs[index] += counts.runs[index] * weight_of_exercise * parts / instructions;
            sums_.taken[index] += counts.taken[index] * weight_of_exercise * parts / instructions;
        }
    }

    /// On each function that has this name or computes it.
    void run_exercise(const Exercise& exercise) {
        std::vector<std::string_view> modes = split_tokens(exercise.function);
        if (modes.empty()) {
            return;
        }
        const std::string_view name = modes.back();
        modes.pop_back();
        if (!std::all_of(modes.begin(), modes.end(), [&](std::string_view mode) { return has_function(mode); })) {
            return;
        }
        for (const Function& function : description_.functions) {
            if (function.name != name && function.computes != name) {
                continue;
            }
            NodeCounts counts(code_);
            for (std::size_t index = 0; index < std::min(exercise.arguments.size(), most_cases); ++index) {
                const std::string line =
                    fmt::format("{} {} {}", fmt::join(modes, " "), exercise.arguments[index], function.name);
                if (!run_case(typist_.keys_for_line(line), counts)) {
                    throw InputError(fmt::format("the ROM does not answer to '{}'", trimmed(line)));
                }
            }
            add(counts, std::accumulate(counts.runs.begin(), counts.runs.end(), std::int64_t{0}));
            exercised_.insert(function.name);
            ++recording_.exercised;
        }
    }

    /// Of the functions that share an entry, such as STO 0 to STO 9, the first stands for all.
    void run_others() {
        std::set<int> entries;
        for (std::size_t index = 0; index < description_.functions.size(); ++index) {
            const Function& function = description_.functions[index];
            if (exercised_.contains(function.name) ||
                (code_.entries.contains(index) && !entries.insert(code_.entries.at(index)).second)) {
                continue;
            }
            NodeCounts counts(code_);
            if (std::all_of(ordinary_arguments.begin(), ordinary_arguments.end(),
                            [&](const char* arguments) { return run_case(keys_after(arguments, function), counts); })) {
                const std::int64_t ran = std::accumulate(counts.runs.begin(), counts.runs.end(), std::int64_t{0});
                add(counts, std::max(ran, length_of_other * std::ssize(ordinary_arguments)));
                ++recording_.others;
            }
        }
    }

    [[nodiscard]] std::vector<KeyCode> keys_after(std::string_view arguments, const Function& function) const {
        std::vector<KeyCode> keys;
        try {
            keys = typist_.keys_for_line(arguments);
        } catch (const InputError&) {
            // A ROM without digit keys has its functions pressed by themselves.
        }
        keys.insert(keys.end(), function.keys.begin(), function.keys.end());
        return keys;
    }

    const Code& code_;
    const Description& description_;
    Recording& recording_;
    Typist typist_;
    FlatMachine ready_;
    NodeCounts sums_;
    std::set<std::string> exercised_;
};

}  // namespace

Recording record_profile(const std::string& path, const SourceReaders& readers,
                         const std::vector<Exercise>& exercises) {
    Recording recording{.path = profile_path_of(path)};
    Assembly assembly = assemble_with(path, readers, [&](Workspace& workspace, Loader&, Code& code, Program& program) {
        const auto refuse = [&](const std::string& why, const std::string& remedy) {
            workspace.report({.file = path, .message = "cannot record a profile: " + why, .remedy = remedy});
        };
        if (workspace.faults > 0) {
            return;
        }
        if (code.fixed || count_of(code.nodes) <= page_words) {
            refuse(code.fixed ? "this source places its own words" : "this source fits on one page",
                   "the linker has nothing to choose, so it needs none");
            return;
        }
        const std::string remedy = "'wordtime asm' and 'wordtime debug' may show why";
        try {
            Recorder recorder(code, program, recording);
            recorder.run(exercises);
            recorder.put_weights(code);
            recording.profile = format_profile(counted_words(workspace, code));
        } catch (const InputError& error) {
            refuse(error.what(), remedy);
        } catch (const RomError& error) {
            refuse(error.what(), remedy);
        }
    });
    recording.diagnostics = std::move(assembly.diagnostics);
    recording.files_read = std::move(assembly.files_read);
    return recording;
}

}  // namespace wordtime
