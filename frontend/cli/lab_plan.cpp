#include "frontend/cli/lab_plan.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "emulator/machine/typist.h"
#include "emulator/study/lineup.h"
#include "frontend/cli/command.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::cli {
namespace {

std::uint64_t seed_of(const std::string& text) {
    std::uint64_t seed = 0;
    const std::from_chars_result read = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (read.ec != std::errc{} || read.ptr != text.data() + text.size()) {
        throw UsageError(fmt::format("--seed takes a whole number from 0 up, not {}", quoted_input(text)));
    }
    return seed;
}

}  // namespace

Number option_number(const std::string& option, const std::string& text) {
    try {
        return parse_number(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", option, error.what()));
    }
}

void PlanOptions::RangeOptions::declare(Options& options, bool with_fixed) {
    const auto help = [this](const char* text) { return suffix.empty() ? text : "The same for a second argument"; };
    options.value("--from" + suffix, &from, "NUMBER",
                  help("The start of the range (default: that of the everyday range)"));
    options.value("--to" + suffix, &to, "NUMBER", help("The end of the range"));
    options.flag("--linear" + suffix, linear, help("Equal steps; the default once both ends are given"));
    options.flag("--log" + suffix, logarithmic, help("Equal ratios"));
    if (with_fixed) {
        options.value("--at" + suffix, &at, "NUMBER", help("Hold the first of two arguments at this value"));
    }
}

void PlanOptions::RangeOptions::apply(Range& range) const {
    if (linear && logarithmic) {
        throw UsageError(fmt::format("--linear{0} and --log{0} exclude each other", suffix));
    }
    if (at) {
        if (spaced()) {
            throw UsageError(fmt::format(
                "--at{0} holds an argument still, so it cannot go with --from{0}, --to{0}, --linear{0} or --log{0}",
                suffix));
        }
        range = {.from = option_number("--at" + suffix, *at), .scale = Scale::fixed};
        return;
    }
    if (from && to) {
        range = {.whole = range.whole};
    }
    range.from = from ? option_number("--from" + suffix, *from) : range.from;
    range.to = to ? option_number("--to" + suffix, *to) : range.to;
    range.scale = logarithmic ? Scale::logarithmic : linear ? Scale::linear : range.scale;
}

void PlanOptions::declare(Options& options, int arguments) {
    first_.declare(options, arguments > 1);
    if (arguments > 1) {
        second_.declare(options, true);
    }
    options.flag("--random", random_, "Draw the points at random; the default when no range is given");
    options.value("--seed", &seed_, "N", "The same, with this seed (default: 1)");
    options.value("-n,--points", &points_, "N", "How many points (default: 10000)").between(1, 1e12);
    declare_angle(options);
}

void PlanOptions::declare_angle(Options& options) {
    options.value("--angle", &angle_, "MODE", "deg (the default), rad or grad").one_of({"deg", "rad", "grad"});
}

std::vector<FunctionCall> PlanOptions::calls(const std::vector<std::string>& tokens) const {
    std::vector<FunctionCall> found;
    AngleMode mode = angle({});
    for (const std::string& token : tokens) {
        for (const std::string_view word : split_tokens(token)) {
            if (const std::optional<AngleMode> named = find_angle_mode(lower_case(word))) {
                mode = *named;
            } else if (looks_like_number(word)) {
                throw UsageError(
                    fmt::format("{} is not a function; give a range with --from and --to", quoted_input(word)));
            } else {
                found.push_back({std::string(word), mode});
            }
        }
    }
    // Nobody means degrees by "sin rad".
    if (found.size() == 1) {
        found.front().angle = mode;
    }
    return found;
}

AngleMode PlanOptions::angle(const std::vector<std::string>& tokens) const {
    AngleMode mode = find_angle_mode(angle_).value_or(AngleMode::deg);
    for (const std::string& token : tokens) {
        mode = find_angle_mode(lower_case(token)).value_or(mode);
    }
    return mode;
}

Method PlanOptions::with_arguments(Method method) const {
    if (!method.has_true_value() && has_second()) {
        method.operation = Operation::own_of_y_and_x;
    }
    return method;
}

Plan PlanOptions::plan(const Method& method, std::vector<Range> usual, bool exponents) const {
    if (!exponents) {
        usual = positional_ranges(std::move(usual));
    }
    if (usual.size() == 1 && has_second()) {
        throw UsageError(
            fmt::format("{} takes one argument; --at and the options that end in 2 are for functions of two",
                        quoted_input(method.function)));
    }
    for (std::size_t i = 0; i < usual.size(); ++i) {
        (i == 0 ? first_ : second_).apply(usual[i]);
    }
    Plan made{std::move(usual), points_, random_ || seed_ || !(first_.spaced() || second_.spaced())};
    made.seed = seed_ ? seed_of(*seed_) : made.seed;
    made.positional = !exponents;
    check_plan(made, method.operation);
    return made;
}

void RomList::declare(Options& options, std::string help) {
    options.value("--rom", &roms_, "ROM", std::move(help));
    options.value(
        "--model", &models_, "MODEL",
        "The HP model that the ROM files are from: 35, 45, 55, 70 or 80; or one for each file, in their order");
}

std::vector<RomChoice> RomList::choices() const {
    std::vector<RomChoice> all(roms_.size());
    std::vector<RomChoice*> files;
    for (std::size_t i = 0; i < roms_.size(); ++i) {
        all[i].rom = roms_[i];
        if (bare_builtin_rom(roms_[i]) == nullptr) {
            files.push_back(&all[i]);
        }
    }
    if (files.empty() && !models_.empty()) {
        throw UsageError(model_problem({"", models_.front()}));
    }
    // A source may describe itself, so it is the first to go without.
    if (models_.size() > 1 && files.size() > models_.size()) {
        std::erase_if(files, [](const RomChoice* file) { return file->rom.ends_with(".asm"); });
    }
    if (models_.size() > 1 && files.size() != models_.size()) {
        throw UsageError(
            "give one --model for all the ROM files, or one for each, as in "
            "--rom 35.obj --model 35 --rom 45.obj --model 45");
    }
    for (std::size_t i = 0; i < files.size() && !models_.empty(); ++i) {
        files[i]->model = models_[models_.size() == 1 ? 0 : i];
        if (const std::string problem = model_problem(*files[i]); !problem.empty()) {
            throw UsageError(problem);
        }
    }
    return all;
}

std::vector<NamedRom> RomList::load(const std::vector<std::string>& first) const {
    const std::vector<RomChoice> given = choices();
    std::vector<NamedRom> roms;
    for (const std::string& name : first) {
        add_rom(roms, load_named_rom({name}), name);
    }
    for (const RomChoice& choice : given) {
        add_rom(roms, load_named_rom(choice), choice.rom);
    }
    return roms;
}

NamedRom load_named_rom(const RomChoice& choice) {
    const LoadedRom rom = load_rom_and_warn(choice);
    return {rom.title, rom.program};
}

}  // namespace wordtime::cli
