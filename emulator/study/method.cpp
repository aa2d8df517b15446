#include "emulator/study/method.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/locations.h"
#include "emulator/machine/machine.h"
#include "emulator/program/formula.h"
#include "emulator/program/lookup.h"
#include "emulator/study/formula_value.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"

namespace wordtime {
namespace {

std::vector<std::string> measurable_names(std::span<const NamedRom> roms) {
    std::vector<std::string> names;
    for (const OperationInfo& about : named_operations()) {
        names.emplace_back(about.name);
    }
    for (const NamedRom& rom : roms) {
        for (const Function& function : rom.program->description.functions) {
            const bool mathematical = !function.computes.empty() || !function.method.empty();
            if (mathematical && std::find(names.begin(), names.end(), function.name) == names.end()) {
                names.push_back(function.name);
            }
        }
    }
    return names;
}

/// Spelt just so if there is one, and otherwise in any case.
const Function* function_named(const NamedRom& rom, std::string_view name) {
    const std::vector<Function>& functions = rom.program->description.functions;
    const Function* const exact = find_function(rom.program->description, name);
    const auto alike = std::find_if(functions.begin(), functions.end(), [name](const Function& function) {
        return lower_case(function.name) == lower_case(name);
    });
    return exact != nullptr || alike == functions.end() ? exact : &*alike;
}

}  // namespace

std::string Method::label() const {
    return description == function && find_operation(function) ? rom.name : rom.name + ": " + description;
}

std::string Method::computes() const {
    return formula ? formula->text : is_own() ? function : std::string(info(operation).name);
}

bool Method::uses_angles() const { return formula ? formula->uses_angles() : info(operation).angle != AngleRole::none; }

Method method_for(const NamedRom& rom, const Function& function) {
    const std::optional<Operation> standard =
        find_operation(function.computes.empty() ? function.name : lower_case(function.computes));
    Method method{rom, function.name, function.method.empty() ? function.name : function.method,
                  standard.value_or(Operation::own_of_x)};
    if (!standard && !function.computes.empty()) {
        try {
            method.formula = std::make_shared<const Formula>(parse_formula(function.computes));
            method.operation = method.formula->arguments() == 2 ? Operation::own_of_y_and_x : Operation::own_of_x;
        } catch (const FormulaError&) {
            // The assembler refuses such a text, so a program made this description. It says nothing that we can use.
        }
    }
    return method;
}

TrueValue true_value(const Method& method, AngleMode mode, std::span<const Number> arguments) {
    return method.formula ? formula_value(*method.formula, mode, arguments)
                          : true_value(method.operation, mode, arguments);
}

std::vector<Method> methods_of(const NamedRom& rom) {
    std::vector<Method> methods;
    for (const Function& function : rom.program->description.functions) {
        const Method method = method_for(rom, function);
        if (method.has_true_value()) {
            methods.push_back(method);
        }
        for (const OperationInfo& about : named_operations()) {
            if (about.beside == method.operation) {
                methods.emplace_back(method).operation = about.operation;
            }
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
    return method_named(roms, name).operation;
}

Method method_named(std::span<const NamedRom> roms, std::string_view name) {
    if (const std::optional<Operation> operation = find_operation(lower_case(name))) {
        return {.function = std::string(info(*operation).name), .operation = *operation};
    }
    std::optional<Method> untold;
    for (const NamedRom& rom : roms) {
        if (const Function* const function = function_named(rom, name)) {
            Method method = method_for(rom, *function);
            if (method.has_true_value()) {
                return method;
            }
            untold = untold.value_or(method);
        }
    }
    if (untold) {
        return *untold;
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
    if (const Function* const function = function_named(rom, name)) {
        return method_for(rom, *function);
    }
    const std::vector<Method> alike = methods_of(rom, operation_named({&rom, 1}, name));
    if (alike.empty()) {
        std::string names;
        for (const Method& method : methods_of(rom)) {
            names += " " + (info(method.operation).beside ? method.computes() : method.function);
        }
        throw StudyError(fmt::format("the ROM {} has no function {}; it has{}", quoted_input(rom.name),
                                     quoted_input(name), names.empty() ? " none that can be measured" : names));
    }
    return alike.front();
}

bool types_exponents(const NamedRom& rom) { return find_function(rom.program->description, "eex") != nullptr; }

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
