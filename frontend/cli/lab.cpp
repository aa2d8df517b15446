// wordtime sweep, compare and roundtrip: three ways to choose what the lab measures.
#include <fmt/format.h>

#include "emulator/program/lookup.h"
#include "emulator/study/lineup.h"
#include "frontend/cli/command.h"
#include "frontend/cli/lab_plan.h"
#include "frontend/cli/lab_run.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::cli {
namespace {

const std::string about_ranges =
    "Without a range the points are drawn at random from everyday arguments. An ulp is one unit of the true value's\n"
    "tenth digit. Arguments outside the domain are counted apart. Ctrl-C prints the figures so far.";

/// A method such as sqrt_bond, or a function such as to_polar, is not unknown, only elsewhere.
Method method_to_sweep(const NamedRom& rom, const std::string& name) {
    try {
        return find_method(rom, name);
    } catch (const StudyError&) {
        for (const std::string& other : builtin_rom_names()) {
            const bool usual =
                find_function(bare_builtin_rom(std::string(default_rom_name))->description, name) != nullptr;
            if (!usual && find_function(bare_builtin_rom(other)->description, name) != nullptr) {
                throw StudyError(
                    fmt::format("the ROM {} has no function '{}'; try --rom {}", quoted_input(rom.name), name, other));
            }
        }
        throw;
    }
}

class Sweep : public Command {
public:
    void declare(Options& options) override {
        options.positional("FUNCTION", &tokens_, "A function of the ROM, after deg, rad or grad if you like")
            .required();
        options.rom(rom_);
        plan_.declare(options, 2);
        run_.declare(options);
    }

    int run() override {
        const std::vector<FunctionCall> calls = plan_.calls(tokens_);
        if (calls.size() != 1) {
            throw UsageError("name one function; 'compare' takes several");
        }
        const Method method = plan_.with_arguments(method_to_sweep(load_named_rom(rom_), calls.front().name));
        const AngleMode angle = calls.front().angle;
        // Not inside the braces below: GCC 12 destroys a nested aggregate twice if a later member throws.
        const Plan plan = plan_.plan(method, everyday_ranges(method.operation, angle), types_exponents(method.rom));
        const Job job{{method, angle}, plan};
        return run_.run({&job, 1});
    }

private:
    std::vector<std::string> tokens_;
    RomChoice rom_;
    PlanOptions plan_;
    LabRun run_{LabRun::Kind::sweep};
};

class Compare : public Command {
public:
    void declare(Options& options) override {
        options.positional("FUNCTION", &tokens_, "One or more; deg, rad and grad hold for those after them").required();
        roms_.declare(options, "Add a source file or an image; may be repeated");
        options.flag("--only", only_, "Leave out the built-in ROMs that --rom does not name");
        plan_.declare(options, 2);
        run_.declare(options);
    }

    int run() override {
        const std::vector<FunctionCall> calls = plan_.calls(tokens_);
        if (calls.empty() || (only_ && roms_.empty())) {
            throw UsageError(calls.empty() ? "name a function" : "--only needs a --rom");
        }
        const std::vector<NamedRom> roms = roms_.load(only_ ? std::vector<std::string>{} : builtin_rom_names());
        std::vector<Job> jobs;
        std::vector<std::string> notes;
        for (const FunctionCall& call : calls) {
            const Method named = plan_.with_arguments(method_named(roms, call.name));
            const Lineup lineup = rival_methods(roms, named, call.angle);
            const Plan plan = plan_.plan(named, everyday_ranges(named.operation, call.angle), types_exponents(lineup));
            for (const Experiment& experiment : lineup.experiments) {
                jobs.push_back({experiment, plan});
            }
            notes.insert(notes.end(), lineup.notes.begin(), lineup.notes.end());
        }
        return run_.run(jobs, notes);
    }

private:
    std::vector<std::string> tokens_;
    RomList roms_;
    bool only_ = false;
    PlanOptions plan_;
    LabRun run_{LabRun::Kind::comparison};
};

class RoundTrip : public Command {
public:
    void declare(Options& options) override {
        options.positional("FUNCTION", &tokens_, "Those to start with (default: all that have an inverse)");
        roms_.declare(options, "A built-in ROM (default: scientific), a source file or an image; may be repeated");
        plan_.declare(options, 1);
        run_.declare(options);
    }

    int run() override {
        const std::vector<NamedRom> roms =
            roms_.load(std::vector<std::string>(roms_.empty() ? 1 : 0, std::string(default_rom_name)));
        const std::vector<FunctionCall> calls = plan_.calls(tokens_);
        Lineup lineup = calls.empty() ? round_trips(roms, plan_.angle(tokens_)) : Lineup{};
        for (const FunctionCall& call : calls) {
            for (const NamedRom& rom : roms) {
                lineup.experiments.push_back(round_trip(find_method(rom, call.name), call.angle));
            }
        }
        std::vector<Job> jobs;
        for (const Experiment& experiment : lineup.experiments) {
            const Method& method = experiment.method;
            const Plan plan =
                plan_.plan(method, invertible_ranges(method.operation, experiment.angle), types_exponents(lineup));
            jobs.push_back({experiment, plan});
        }
        return run_.run(jobs, lineup.notes);
    }

private:
    std::vector<std::string> tokens_;
    RomList roms_;
    PlanOptions plan_;
    LabRun run_{LabRun::Kind::round_trips};
};

const Registration<Sweep> sweep_registration({
    .name = "sweep",
    .summary = "Measure one function's cycles and error over a range",
    .examples = {"wordtime sweep ln", "wordtime sweep rad sin --from 1 --to 1e10 --log --svg sin.svg",
                 "wordtime sweep sqrt --rom textbook --from 1 --to 100 --seed 7 --points 1e6 --json",
                 "wordtime sweep pow --at 2 --from2 -300 --to2 300 --csv pow.csv"},
    .details = about_ranges,
});

const Registration<Compare> compare_registration({
    .name = "compare",
    .summary = "Set every ROM's methods for a function side by side",
    .examples = {"wordtime compare sqrt", "wordtime compare ln --from 0.99 --to 1.01 --svg ln.svg",
                 "wordtime compare ln exp rad sin --rom mine.asm --json",
                 "wordtime compare ln --only --rom 35.obj --model 35 --rom 45.obj --model 45"},
    .details = about_ranges,
});

const Registration<RoundTrip> round_trip_registration({
    .name = "roundtrip",
    .summary = "Follow each function by its inverse, and see what comes back",
    .examples = {"wordtime roundtrip", "wordtime roundtrip rad tan --rom textbook --rom chebyshev --svg tan.svg"},
    .details = about_ranges,
});

}  // namespace
}  // namespace wordtime::cli
