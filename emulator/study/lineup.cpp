#include "emulator/study/lineup.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emulator/program/lookup.h"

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

std::vector<Method> methods_like(const NamedRom& rom, const Method& like) {
    if (!like.is_own()) {
        return methods_of(rom, like.operation);
    }
    std::vector<Method> methods;
    for (const Function& function : rom.program->description.functions) {
        Method method = method_for(rom, function);
        if (method.is_own() && (method.function == like.function || method.computes() == like.computes())) {
            // One that does not say what it computes is held to the formula of its namesake.
            if (!method.formula) {
                method.formula = like.formula;
                method.operation = like.operation;
            }
            methods.push_back(std::move(method));
        }
    }
    return methods;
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

std::vector<Method> subjects_of(std::span<const NamedRom> roms, bool last_is_users) {
    std::vector<Method> subjects;
    for (const OperationInfo& about : named_operations()) {
        const auto has_it = [&about](const NamedRom& rom) { return !methods_of(rom, about.operation).empty(); };
        if (about.arguments > 0 && std::any_of(roms.begin(), roms.end(), has_it)) {
            subjects.push_back(method_named(roms, about.name));
        }
    }
    for (const NamedRom& rom : roms) {
        for (const Function& function : rom.program->description.functions) {
            const bool is_new = last_is_users && &rom == &roms.back() &&
                                std::none_of(roms.begin(), roms.end() - 1, [&function](const NamedRom& other) {
                                    return find_function(other.program->description, function.name) != nullptr;
                                });
            const bool listed = std::any_of(subjects.begin(), subjects.end(),
                                            [&function](const Method& one) { return one.function == function.name; });
            if ((is_new || !function.computes.empty()) && !listed && method_for(rom, function).is_own()) {
                subjects.push_back(method_named(roms, function.name));
            }
        }
    }
    return subjects;
}

Lineup rival_methods(std::span<const NamedRom> roms, Operation operation, AngleMode angle) {
    return rival_methods(roms, Method{.operation = operation}, angle);
}

Lineup rival_methods(std::span<const NamedRom> roms, const Method& like, AngleMode angle) {
    Lineup lineup;
    for (const NamedRom& rom : roms) {
        const std::vector<Method> methods = methods_like(rom, like);
        if (rom.program->description.functions.empty()) {
            lineup.notes.push_back(fmt::format("the ROM {} does not name its functions", quoted_input(rom.name)));
        } else if (methods.empty()) {
            lineup.notes.push_back(fmt::format("the ROM {} has no function '{}'", quoted_input(rom.name),
                                               like.is_own() ? like.function : like.computes()));
        }
        for (const Method& method : methods) {
            enlist(lineup, {method, angle});
        }
    }
    require_experiments(lineup, "there is nothing to compare");
    return lineup;
}

bool types_exponents(const Lineup& lineup) {
    return std::all_of(lineup.experiments.begin(), lineup.experiments.end(),
                       [](const Experiment& experiment) { return types_exponents(experiment.method.rom); });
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
    for (const OperationInfo& about : named_operations()) {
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
