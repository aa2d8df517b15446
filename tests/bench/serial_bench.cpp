// The bit-serial core's speed, as a multiple of the real machine's 3,500 word times a second.
#include <benchmark/benchmark.h>

#include "emulator/machine/serial_step.h"
#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {
namespace {

void serial_core(benchmark::State& timer, const serial::Core::Observer& observer) {
    const Machine switched_on(builtin_rom(default_rom_name));
    const std::vector<KeyCode> keys =
        Typist(switched_on.program()).keys_for_line("2 ln exp sqrt 32 tan atan mul 7 div 1.5 add");
    const StepFunction core = serial_step(observer);
    Cycles cycles = 0;
    while (timer.KeepRunning()) {
        Machine machine = switched_on;
        machine.queue_keys(keys);
        machine.run_until_ready(core);
        cycles += machine.cycle();
    }
    const auto rate = [](double count) { return benchmark::Counter(count, benchmark::Counter::kIsRate); };
    timer.counters["ticks"] = rate(static_cast<double>(cycles * serial::bits_per_word));
    timer.counters["real_seconds"] = rate(static_cast<double>(cycles) / cycles_per_second);
}

BENCHMARK_CAPTURE(serial_core, calculating, serial::Core::Observer{})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(serial_core, recording, [](const serial::WordRecord& record) {
    const serial::WordRecord* seen = &record;
    benchmark::DoNotOptimize(seen);
})->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace wordtime::test
