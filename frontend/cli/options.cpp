#include "frontend/cli/options.h"

#include "frontend/cli/command.h"

namespace wordtime::cli {

Option& Option::required() {
    is_required = true;
    return *this;
}

Option& Option::one_of(std::vector<std::string> choices) {
    allowed = std::move(choices);
    return *this;
}

Option& Option::between(double least, double most) {
    bounds = {least, most};
    return *this;
}

Option& Options::flag(std::string names, bool& target, std::string help) {
    return value(std::move(names), &target, "", std::move(help));
}

Option& Options::value(std::string names, Option::Target target, std::string value_name, std::string help) {
    return options_.emplace_back(Option{std::move(names), target, std::move(value_name), std::move(help)});
}

Option& Options::positional(std::string name, Option::Target target, std::string help) {
    return value(std::move(name), target, "", std::move(help));
}

void Options::rom(RomChoice& choice) {
    value("--rom", &choice.rom, "ROM", "A built-in ROM (default: scientific), a source file or an image");
    value("--model", &choice.model, "MODEL", "The HP model that the ROM file is from: 35, 45, 55, 70 or 80");
    rom_ = &choice;
}

void Options::check() const {
    if (const std::string problem = rom_ != nullptr ? model_problem(*rom_) : ""; !problem.empty()) {
        throw UsageError(problem);
    }
}

}  // namespace wordtime::cli
