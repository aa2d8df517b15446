#include "emulator/study/lineup.h"

#include <fmt/core.h>

namespace wordtime {
namespace {

/// Empty if the experiment can be run.
std::string obstacle(const Experiment& experiment) {
    try {
        const Tester tester(experiment);
        return "";
    } catch (const StudyError& error) {
        return error.what();
    } catch (const RomError& error) {
        return fmt::format("the ROM {} does not start: {}", quoted_input(experiment.method.rom.name), error.what());
    }
}

void enlist(Lineup& lineup, const Experiment& experiment) {
    if (const std::string problem = obstacle(experiment); problem.empty()) {
        lineup.experiments.push_back(experiment);
    } else if (lineup.notes.empty() || lineup.notes.back() != problem) {
        lineup.notes.push_back(problem);
    }
}

void require_experiments(const Lineup& lineup, std::string message) {
    if (lineup.experiments.empty()) {
        for (const std::string& note : lineup.notes) {
            message += "; " + note;
        }
        throw StudyError(message);
    }
}

}  // namespace

Lineup rival_methods(std::span<const NamedRom> roms, Operation operation, AngleMode angle) {
    Lineup lineup;
    for (const NamedRom& rom : roms) {
        const std::vector<Method> methods = methods_of(rom, operation);
        if (rom.program->description.functions.empty()) {
            lineup.notes.push_back(fmt::format("the ROM {} does not name its functions", quoted_input(rom.name)));
        } else if (methods.empty()) {
            lineup.notes.push_back(
                fmt::format("the ROM {} has no function '{}'", quoted_input(rom.name), info(operation).name));
        }
        for (const Method& method : methods) {
            enlist(lineup, {method, angle});
        }
    }
    require_experiments(lineup, "there is nothing to compare");
    return lineup;
}

Experiment round_trip(const Method& method, AngleMode angle) {
    const std::optional<Operation> inverse = info(method.operation).inverse;
    if (!inverse) {
        throw StudyError(
            fmt::format("{} has no inverse among the calculator's functions", quoted_input(method.function)));
    }
    return {method, angle, find_method(method.rom, info(*inverse).name)};
}

Lineup round_trips(const NamedRom& rom, AngleMode angle) {
    Lineup lineup;
    for (const OperationInfo& about : operations()) {
        if (about.inverse && !methods_of(rom, *about.inverse).empty()) {
            for (const Method& method : methods_of(rom, about.operation)) {
                enlist(lineup, round_trip(method, angle));
            }
        }
    }
    require_experiments(lineup,
                        fmt::format("the ROM {} names no function together with its inverse", quoted_input(rom.name)));
    return lineup;
}

}  // namespace wordtime
