// wordtime roms: lists the built-in ROMs and HP's models, or the functions of one ROM.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "emulator/text/json_text.h"
#include "frontend/cli/command.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::cli {
namespace {

using Json = nlohmann::ordered_json;

std::vector<std::string> key_codes(const Function& function) {
    std::vector<std::string> codes;
    for (const KeyCode key : function.keys) {
        codes.push_back(fmt::format("{:02o}", key));
    }
    return codes;
}

Json to_json(const LoadedRom& rom) {
    const Description& description = rom.program->description;
    Json functions = Json::array();
    for (const Function& function : description.functions) {
        functions.push_back({{"name", function.name},
                             {"keys", key_codes(function)},
                             {"computes", function.computes.empty() ? function.name : function.computes},
                             {"method", function.method},
                             {"help", function.help}});
    }
    return {{"name", rom.title},
            {"about", description.about},
            {"words", rom.program->image.used.count()},
            {"data_registers", description.fitted_registers},
            {"functions", functions}};
}

void print_json(const Json& json) { fmt::print("{}\n", json_text(json)); }

void print_indented(std::string_view text) {
    constexpr std::size_t width = 76;
    while (!text.empty()) {
        const std::size_t end = text.size() <= width ? text.size() : std::min(text.rfind(' ', width), text.size());
        fmt::print("    {}\n", printable(text.substr(0, end)));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
}

void print_heading(const LoadedRom& rom) {
    fmt::print("{}: {} of {} words\n", printable(rom.title), rom.program->image.used.count(), rom_words);
    print_indented(rom.program->description.about);
}

void print_functions(const Description& description) {
    if (description.functions.empty()) {
        fmt::print("It does not name its functions. Give keys by their codes, or name the calculator with --model.\n");
    }
    std::size_t name_width = 0;
    for (const Function& function : description.functions) {
        name_width = std::max(name_width, function.name.size());
    }
    for (const Function& function : description.functions) {
        std::string keys;
        for (const std::string& code : key_codes(function)) {
            keys += " @" + code;
        }
        const std::string method = function.method.empty() ? "" : " (" + function.method + ")";
        const std::string line =
            fmt::format("{:{}} {:13} {}{}", function.name, name_width, keys, function.help, method);
        fmt::print("{}\n", printable(trimmed(line)));
    }
}

class Roms : public Command {
public:
    void declare(Options& options) override {
        options.rom(choice_);
        options.positional("ROM", &choice_.rom, "The ROM whose functions to list; the same as --rom");
        options.flag("--json", json_, "Print an array with an object for each ROM, or the one object");
    }

    int run() override {
        if (choice_.rom.empty()) {
            list_all();
        } else if (json_) {
            print_json(to_json(load_rom_and_warn(choice_)));
        } else {
            const LoadedRom rom = load_rom_and_warn(choice_);
            print_heading(rom);
            fmt::print("\n");
            print_functions(rom.program->description);
        }
        return exit_success;
    }

private:
    void list_all() const {
        if (json_) {
            Json roms = Json::array();
            for (const std::string& name : builtin_rom_names()) {
                roms.push_back(to_json(load_rom({name})));
            }
            print_json(roms);
            return;
        }
        for (const std::string& name : builtin_rom_names()) {
            print_heading(load_rom({name}));
            fmt::print("\n");
        }
        std::string models;
        for (const std::string& name : model_names()) {
            models += (models.empty() ? "" : "|") + name;
        }
        fmt::print("'wordtime roms ROM' lists a ROM's functions and their keys.\n");
        fmt::print("HP's own ROMs are not included. Run yours with --rom FILE --model {}.\n", models);
    }

    RomChoice choice_;
    bool json_ = false;
};

const Registration<Roms> roms_command({
    .name = "roms",
    .summary = "List the built-in ROMs, or the functions of one ROM",
    .examples = {"wordtime roms", "wordtime roms scientific", "wordtime roms --rom hp45.obj --model 45"},
});

}  // namespace
}  // namespace wordtime::cli
