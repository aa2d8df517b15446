#include "emulator/debug/story/variables.h"

#include <cstdint>
#include <set>

#include "emulator/debug/story/evaluator.h"

namespace wordtime::story {
namespace {

/// A panel reads every variable for every frame.
constexpr std::int64_t steps_in_a_variable = 10'000;

VariableValue variable_now(const Program& program, const Form& variable, const CpuState& state) {
    std::int64_t budget = steps_in_a_variable;
    const Notes notes;
    Evaluator evaluator(program.story, state, 0, notes, budget);
    const Term& root = program.story.terms.at(static_cast<std::size_t>(variable.value));
    const bool holds_now =
        root.kind != Term::Kind::operation || root.text != "when" || evaluator.holds(root.operands[1]);
    return {variable.name, variable.help, holds_now ? shown(evaluator.value(variable.value)) : std::nullopt};
}

void add_files_at(const SourceMap& source, Address address, std::set<int>& files) {
    if (const auto found = source.origins.find(address); found != source.origins.end()) {
        files.insert(found->second.line.file);
        for (const SourceLine& use : found->second.expanded_from) {
            files.insert(use.file);
        }
    }
}

}  // namespace

std::vector<VariableValue> variables_in_view(const Program& program, const CpuState& state,
                                             std::span<const Address> callers) {
    std::set<int> files;
    add_files_at(program.source, state.pc, files);
    for (const Address caller : callers) {
        add_files_at(program.source, caller, files);
    }
    std::vector<VariableValue> variables;
    for (const Form& form : program.story.forms) {
        if (form.is_variable && (!form.file || files.contains(*form.file))) {
            variables.push_back(variable_now(program, form, state));
        }
    }
    return variables;
}

std::vector<std::string> variable_names(const Program& program) {
    std::vector<std::string> names;
    for (const Form& form : program.story.forms) {
        if (form.is_variable) {
            names.push_back(form.name);
        }
    }
    return names;
}

std::optional<VariableValue> read_variable(const Program& program, std::string_view name, const CpuState& state) {
    for (const Form& form : program.story.forms) {
        if (form.is_variable && form.name == name) {
            const VariableValue variable = variable_now(program, form, state);
            return variable.value ? std::optional(variable) : std::nullopt;
        }
    }
    return std::nullopt;
}

}  // namespace wordtime::story
