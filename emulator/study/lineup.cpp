#include "emulator/study/lineup.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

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
    } else if (std::find(lineup.notes.begin(), lineup.notes.end(), problem) == lineup.notes.end()) {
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

void add_rom(std::vector<NamedRom>& roms, NamedRom rom, std::string_view origin) {
    const auto namesake =
        std::find_if(roms.begin(), roms.end(), [&rom](const NamedRom& other) { return other.name == rom.name; });
    if (namesake != roms.end()) {
        if (*namesake->program == *rom.program) {
            return;
        }
        rom.name += fmt::format(" ({})", origin);
    }
    rom.place = roms.size();
    roms.push_back(std::move(rom));
}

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

Lineup rival_round_trips(std::span<const NamedRom> roms, Operation operation, AngleMode angle) {
    Lineup lineup = rival_methods(roms, operation, angle);
    for (const Experiment& one_way : std::exchange(lineup.experiments, {})) {
        try {
            enlist(lineup, round_trip(one_way.method, angle));
        } catch (const StudyError& error) {
            lineup.notes.emplace_back(error.what());
        }
    }
    require_experiments(lineup, "there is no round trip");
    return lineup;
}

Lineup round_trips(std::span<const NamedRom> roms, AngleMode angle) {
    Lineup lineup;
    for (const OperationInfo& about : operations()) {
        for (const NamedRom& rom : roms) {
            if (about.inverse && !methods_of(rom, *about.inverse).empty()) {
                for (const Method& method : methods_of(rom, about.operation)) {
                    enlist(lineup, round_trip(method, angle));
                }
            }
        }
    }
    require_experiments(lineup, "there is no round trip: no function is named together with its inverse");
    return lineup;
}

}  // namespace wordtime
