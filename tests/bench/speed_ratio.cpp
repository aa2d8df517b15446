// Runs `wordtime calc --batch` and another interpreter on the same image and keys, checks that their displays and
// cycle counts agree, and compares their user CPU time.
//
//   speed_ratio BASELINE [ROM]
//
// `BASELINE IMAGE` must read lines of key codes such as "@33 @04" and print for each, separated by tabs: the display,
// two fields that are ignored, and each key's cycle count followed by a space.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstdio>
#include <limits>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "frontend/loading/load_rom.h"
#include "microcode/image_file.h"
#include "tests/bench/workload.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

constexpr int copies = 10;
constexpr int rounds = 3;

struct Workload {
    std::string keys;
    std::size_t lines = 0;
    Cycles cycles = 0;
};

Workload make_workload(const LoadedRom& rom) {
    const Typist typist(*rom.program);
    Machine machine(rom.program);
    Workload workload;
    for (const std::string& line : everyday_lines(*rom.program)) {
        const std::vector<KeyCode> keys = typist.keys_for_line(line);
        for (const KeyCode key : keys) {
            workload.keys += fmt::format("@{:02o} ", key);
        }
        workload.keys.back() = '\n';
        machine.reset();
        machine.press(keys);
        workload.cycles += machine.cycle();
        ++workload.lines;
    }
    if (workload.lines == 0) {
        throw std::runtime_error("the ROM names none of the functions in everyday.tsv");
    }
    return workload;
}

Outcome run_checked(const std::vector<std::string>& command, const std::string& input) {
    Outcome outcome = run_program(command, input);
    if (outcome.status != 0) {
        throw std::runtime_error(fmt::format("{} failed: {}", command[0], outcome.err));
    }
    return outcome;
}

void check_agreement(const std::string& baseline_output, const std::string& json_output, std::size_t lines) {
    const std::vector<std::string> theirs = split(baseline_output, '\n');
    const std::vector<std::string> ours = split(json_output, '\n');
    for (std::size_t line = 0; line < lines; ++line) {
        const nlohmann::json result = nlohmann::json::parse(ours.at(line));
        std::string cycles;
        for (const nlohmann::json& key : result.at("keys")) {
            cycles += key.at("cycles").dump() + " ";
        }
        const std::vector<std::string> fields = split(theirs.at(line), '\t');
        if (result.at("display") != fields.at(0) || cycles != fields.at(3)) {
            throw std::runtime_error(fmt::format("line {} differs:\n{}\n{}", line + 1, theirs[line], ours[line]));
        }
    }
    fmt::print("The displays and cycle counts of {} calculations agree.\n", lines);
}

void compare(const std::string& baseline, const std::string& rom_name) {
    const LoadedRom rom = load_rom({rom_name});
    const Workload workload = make_workload(rom);
    const ScratchFolder folder;
    const std::string image = folder.write("rom.obj", format_image(rom.program->image));

    struct Contender {
        std::string name;
        std::vector<std::string> command;
        double seconds = std::numeric_limits<double>::max();
    };
    std::vector<Contender> contenders = {
        {"baseline", {baseline, image}},
        {"calc --batch", {wordtime_path(), "calc", "--rom", image, "--batch", "-"}},
        {"calc --batch --json", {wordtime_path(), "calc", "--rom", image, "--batch", "-", "--json"}}};
    check_agreement(run_checked(contenders.front().command, workload.keys).out,
                    run_checked(contenders.back().command, workload.keys).out, workload.lines);

    std::string input;
    for (int copy = 0; copy < copies; ++copy) {
        input += workload.keys;
    }
    for (int round = 0; round < rounds; ++round) {
        for (Contender& contender : contenders) {
            contender.seconds = std::min(contender.seconds, run_checked(contender.command, input).user_seconds);
        }
    }

    const auto cycles = static_cast<double>(copies * workload.cycles);
    fmt::print("{} lines, {:.0f} million cycles; user CPU time, the least of {} runs:\n", copies * workload.lines,
               cycles / 1e6, rounds);
    for (const Contender& contender : contenders) {
        fmt::print("  {:20} {:7.3f} s {:6.0f} million cycles a second {:5.1f} times\n", contender.name,
                   contender.seconds, cycles / contender.seconds / 1e6, contenders.front().seconds / contender.seconds);
    }
}

}  // namespace
}  // namespace wordtime::test

int main(int argc, char** argv) {
    if (argc != 2 && argc != 3) {
        std::fputs("usage: speed_ratio BASELINE [ROM]\n", stderr);
        return 2;
    }
    try {
        wordtime::test::compare(argv[1], argc == 3 ? argv[2] : "");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "speed_ratio: %s\n", error.what());
        return 1;
    }
}
