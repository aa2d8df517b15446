// The word cores, and what surrounds them in a batch, on the built-in ROM and the arguments of everyday.tsv.
#include <benchmark/benchmark.h>

#include "emulator/cpu/step.h"
#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "frontend/loading/load_rom.h"
#include "tests/bench/workload.h"

namespace wordtime::test {
namespace {

using Keys = std::vector<KeyCode>;

/// Times `press` on one calculation after another, each from a machine that is ready after power-on.
template <typename Press>
void measure(benchmark::State& timer, const std::string& function, const Press& press) {
    Machine start(load_rom({}).program);
    start.run_until_ready();
    const Typist typist(start.program());
    std::vector<Keys> calculations;
    for (const std::string& line : everyday_lines(start.program(), function)) {
        calculations.push_back(typist.keys_for_line(line));
    }

    Machine machine = start;
    Cycles cycles = 0;
    while (timer.KeepRunningBatch(static_cast<benchmark::IterationCount>(calculations.size()))) {
        for (const Keys& keys : calculations) {
            machine = start;
            press(machine, keys);
            cycles += machine.cycle() - start.cycle();
        }
    }
    timer.counters["cycles"] = benchmark::Counter(static_cast<double>(cycles), benchmark::Counter::kIsRate);
}

void plain_core(benchmark::State& timer) {
    measure(timer, "", [](Machine& machine, const Keys& keys) {
        machine.queue_keys(keys);
        while (!machine.idle()) {
            machine.step();
        }
    });
}

void tuned_core(benchmark::State& timer, const std::string& function) {
    measure(timer, function, [](Machine& machine, const Keys& keys) { machine.press(keys); });
}

void tokens_to_keys(benchmark::State& timer) {
    const LoadedRom rom = load_rom({});
    const Typist typist(*rom.program);
    const std::vector<std::string> lines = everyday_lines(*rom.program);
    Keys keys;
    while (timer.KeepRunningBatch(static_cast<benchmark::IterationCount>(lines.size()))) {
        for (const std::string& line : lines) {
            keys.clear();
            typist.type_line(line, keys);
        }
    }
}

/// All that one `calc` does besides starting the process.
void load_and_calculate(benchmark::State& timer) {
    while (timer.KeepRunning()) {
        Machine machine(load_rom({}).program);
        machine.press(Typist(machine.program()).keys_for_line("2 ln"));
    }
}

BENCHMARK(plain_core);
BENCHMARK_CAPTURE(tuned_core, all, "");
BENCHMARK_CAPTURE(tuned_core, add, "add");
BENCHMARK_CAPTURE(tuned_core, div, "div");
BENCHMARK_CAPTURE(tuned_core, ln, "ln");
BENCHMARK_CAPTURE(tuned_core, tan, "deg tan");
BENCHMARK(tokens_to_keys);
BENCHMARK(load_and_calculate)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace wordtime::test
