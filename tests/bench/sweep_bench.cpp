// What one point of a sweep costs on one thread, beside its parts.
#include <benchmark/benchmark.h>

#include "emulator/study/quick_value.h"
#include "emulator/study/sweep.h"
#include "frontend/loading/load_rom.h"

namespace wordtime::test {
namespace {

/// Too many for the host to learn their branches.
constexpr std::uint64_t part_points = 20'000;

Job job_for(const std::string& function) {
    const Method method = find_method({"scientific", load_rom({}).program}, function);
    return {{method}, {everyday_ranges(method.operation, AngleMode::deg), 2'000'000}};
}

void count_points(benchmark::State& timer) {
    timer.counters["points"] = benchmark::Counter(static_cast<double>(timer.iterations()), benchmark::Counter::kIsRate);
}

void whole_sweep(benchmark::State& timer, const std::string& function, bool shortcuts) {
    Job job = job_for(function);
    job.plan.points /= shortcuts ? 1 : 10;
    while (timer.KeepRunningBatch(static_cast<benchmark::IterationCount>(job.plan.points))) {
        benchmark::DoNotOptimize(sweep(job.experiment, job.plan, {.threads = 1, .shortcuts = shortcuts}));
    }
    count_points(timer);
}

/// The counted cycles alone, from machines on which the arguments are typed already.
void function_alone(benchmark::State& timer, const std::string& function) {
    const Job job = job_for(function);
    Machine machine(job.experiment.method.rom.program);
    machine.run_until_ready();
    const std::vector<KeyCode> keys = Typist(machine.program()).keys_for({function});
    Entry entry(machine, {keys.begin(), keys.end() - 1});
    std::vector<Machine> typed(part_points, machine);
    for (std::uint64_t i = 0; i < part_points; ++i) {
        entry.type(PointSource(job.plan).at(i), typed[i]);
    }
    while (timer.KeepRunningBatch(part_points)) {
        for (const Machine& start : typed) {
            machine = start;
            benchmark::DoNotOptimize(machine.press(keys.back()));
        }
    }
    count_points(timer);
}

void true_values(benchmark::State& timer, const std::string& function, bool shortcuts) {
    const Job job = job_for(function);
    const PointSource source(job.plan);
    std::vector<Arguments> points(part_points);
    for (std::uint64_t i = 0; i < part_points; ++i) {
        points[i] = source.at(i);
    }
    while (timer.KeepRunningBatch(part_points)) {
        for (const Arguments& arguments : points) {
            const Operation operation = job.experiment.method.operation;
            benchmark::DoNotOptimize(shortcuts ? quick_value(operation, AngleMode::deg, arguments.all())
                                               : true_value(operation, AngleMode::deg, arguments.all()));
        }
    }
    count_points(timer);
}

void key_entry(benchmark::State& timer, const std::string& function, bool shortcuts) {
    const Job job = job_for(function);
    const PointSource source(job.plan);
    std::vector<Arguments> points(part_points);
    for (std::uint64_t i = 0; i < points.size(); ++i) {
        points[i] = source.at(i);
    }
    Machine machine(job.experiment.method.rom.program);
    machine.run_until_ready();
    Entry entry(machine, {});
    while (timer.KeepRunningBatch(static_cast<benchmark::IterationCount>(points.size()))) {
        for (const Arguments& arguments : points) {
            if (!shortcuts || !entry.skip_typing(arguments, machine)) {
                entry.type(arguments, machine);
            }
        }
    }
    count_points(timer);
}

}  // namespace
}  // namespace wordtime::test

int main(int argc, char** argv) {
    using namespace wordtime::test;
    for (const std::string function : {"mul", "sqrt", "ln", "sin", "pow"}) {
        benchmark::RegisterBenchmark((function + "/function_alone").c_str(), function_alone, function);
        for (const bool shortcuts : {true, false}) {
            const std::string name = function + (shortcuts ? "/" : "/no_shortcuts/");
            benchmark::RegisterBenchmark((name + "whole_sweep").c_str(), whole_sweep, function, shortcuts)
                ->MeasureProcessCPUTime();
            benchmark::RegisterBenchmark((name + "true_values").c_str(), true_values, function, shortcuts);
            benchmark::RegisterBenchmark((name + "key_entry").c_str(), key_entry, function, shortcuts);
        }
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
