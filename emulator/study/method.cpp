#include "emulator/study/method.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/locations.h"
#include "emulator/machine/machine.h"
#include "emulator/program/lookup.h"
#include "emulator/study/format.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"

namespace wordtime {
namespace {

std::vector<std::string> measurable_names(std::span<const NamedRom> roms) {
    std::vector<std::string> names;
    for (const OperationInfo& about : operations()) {
        names.emplace_back(about.name);
    }
    for (const NamedRom& rom : roms) {
        for (const Method& method : methods_of(rom)) {
            if (std::find(names.begin(), names.end(), method.function) == names.end()) {
                names.push_back(method.function);
            }
        }
    }
    return names;
}

}  // namespace

std::string Method::label() const {
    return description == function && find_operation(function) ? rom.name : rom.name + ": " + description;
}

std::vector<Method> methods_of(const NamedRom& rom) {
    std::vector<Method> methods;
    for (const Function& function : rom.program->description.functions) {
        const std::string& computes = function.computes.empty() ? function.name : function.computes;
        if (const std::optional<Operation> operation = find_operation(computes)) {
            methods.push_back(
                {rom, function.name, function.method.empty() ? function.name : function.method, *operation});
        }
    }
    return methods;
}

std::vector<Method> methods_of(const NamedRom& rom, Operation operation) {
    std::vector<Method> methods = methods_of(rom);
    std::erase_if(methods, [operation](const Method& method) { return method.operation != operation; });
    std::stable_partition(methods.begin(), methods.end(),
                          [](const Method& method) { return method.function == info(method.operation).name; });
    return methods;
}

Operation operation_named(std::span<const NamedRom> roms, std::string_view name) {
    if (const std::optional<Operation> operation = find_operation(lower_case(name))) {
        return *operation;
    }
    for (const NamedRom& rom : roms) {
        for (const Method& method : methods_of(rom)) {
            if (lower_case(method.function) == lower_case(name)) {
                return method.operation;
            }
        }
    }
    for (const NamedRom& rom : roms) {
        if (find_function(rom.program->description, name) != nullptr) {
            throw StudyError(fmt::format(
                "{} has no true value to be measured against; if it computes a standard function, say which in the "
                "ROM's source, as in computes=sqrt",
                quoted_input(name)));
        }
    }
    throw StudyError(fmt::format("unknown function {}; did you mean {}?", quoted_input(name),
                                 list_alternatives(nearest_names(name, measurable_names(roms)))));
}

Method find_method(const NamedRom& rom, std::string_view name) {
    if (rom.program->description.functions.empty()) {
        throw StudyError(
            fmt::format("the ROM {} does not name its functions; give its source, or its model with --model",
                        quoted_input(rom.name)));
    }
    const std::vector<Method> methods = methods_of(rom);
    for (const Method& method : methods) {
        if (method.function == name) {
            return method;
        }
    }
    const std::vector<Method> alike = methods_of(rom, operation_named({&rom, 1}, name));
    if (alike.empty()) {
        std::string names;
        for (const Method& method : methods) {
            names += " " + method.function;
        }
        throw StudyError(fmt::format("the ROM {} has no function {}; it has{}", quoted_input(rom.name),
                                     quoted_input(name), names.empty() ? " none that can be measured" : names));
    }
    const auto same = std::find_if(alike.begin(), alike.end(), [name](const Method& method) {
        return lower_case(method.function) == lower_case(name);
    });
    return same == alike.end() ? alike.front() : *same;
}

bool has_angle_mode(const NamedRom& rom, AngleMode mode) {
    const Description& description = rom.program->description;
    if (find_function(description, angle_mode_name(mode)) != nullptr) {
        return true;
    }
    Machine machine(rom.program);
    machine.run_until_ready();
    for (const Indicator& indicator : description.indicators) {
        if (const std::optional<AngleMode> shown = find_angle_mode(indicator.name);
            shown && is_on(machine.cpu(), indicator)) {
            return *shown == mode;
        }
    }
    return mode == AngleMode::deg;
}

}  // namespace wordtime
