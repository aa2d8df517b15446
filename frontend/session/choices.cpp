#include "frontend/session/choices.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <cstdlib>
#include <map>

#include "emulator/text/quantities.h"
#include "emulator/text/text_file.h"
#include "frontend/loading/load_rom.h"
#include "frontend/session/cycle_table.h"
#include "frontend/session/function_search.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {

namespace fs = std::filesystem;

namespace {

/// The best first.
enum class Fit : std::uint8_t { whole_title, start_of_title, start_of_word, inside_title, inside_detail, none };

bool starts_a_word(const std::string& text, const std::string& part) {
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        if (at == 0 || std::isalnum(static_cast<unsigned char>(text[at - 1])) == 0) {
            return true;
        }
    }
    return false;
}

Fit fit_of(std::string_view typed, const Choice& choice) {
    const std::string wanted = lower_case(typed);
    const std::string title = lower_case(choice.title);
    const std::string detail = lower_case(choice.detail + ' ' + (choice.action ? "" : choice.hint));
    if (title.starts_with(wanted)) {
        return title == wanted ? Fit::whole_title : Fit::start_of_title;
    }
    if (starts_a_word(title, wanted) || starts_a_word(detail, wanted)) {
        return Fit::start_of_word;
    }
    if (title.find(wanted) != std::string::npos) {
        return Fit::inside_title;
    }
    return detail.find(wanted) != std::string::npos ? Fit::inside_detail : Fit::none;
}

}  // namespace

std::vector<Choice> matching(std::vector<Choice> all, std::string_view typed) {
    std::multimap<Fit, Choice> ranked;
    for (Choice& choice : all) {
        if (const Fit fit = fit_of(typed, choice); fit != Fit::none) {
            choice.is_guess = fit >= Fit::inside_title;
            ranked.emplace(fit, std::move(choice));
        }
    }
    all.clear();
    for (auto& [fit, choice] : ranked) {
        all.push_back(std::move(choice));
    }
    return all;
}

std::string expand_home(std::string_view path) {
    const char* home = std::getenv("HOME");
    return path.starts_with("~/") && home != nullptr ? home + std::string(path.substr(1)) : std::string(path);
}

std::vector<Choice> file_choices(std::string_view typed) {
    const std::string folder(typed.substr(0, typed.rfind('/') + 1));
    const std::string_view name = typed.substr(folder.size());
    const fs::path place = fs::path(expand_home(folder)) / ".";

    std::vector<Choice> choices;
    std::error_code error;
    for (fs::directory_iterator entry(place, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const std::string file = entry->path().filename().string();
        std::error_code unreadable;
        if (file.starts_with('.') && !name.starts_with('.')) {
            continue;
        }
        if (entry->is_directory(unreadable)) {
            choices.push_back({.text = folder + file + '/', .title = file + '/', .only_completes = true});
        } else if (const std::uintmax_t size = entry->file_size(unreadable); !unreadable) {
            choices.push_back({folder + file, file, "", format_count(size) + " bytes"});
        }
    }
    std::sort(choices.begin(), choices.end(), [](const Choice& x, const Choice& y) {
        return std::pair(!x.text.ends_with('/'), lower_case(x.title)) <
               std::pair(!y.text.ends_with('/'), lower_case(y.title));
    });
    const fs::path parent = fs::weakly_canonical(place, error).parent_path();
    choices.insert(choices.begin(), {(parent / "").string(), "../", "The folder above", "", false, true});
    std::erase_if(choices, [&](const Choice& choice) { return fit_of(name, {.title = choice.title}) == Fit::none; });
    return matching(std::move(choices), name);
}

std::vector<Choice> builtin_choices() {
    std::vector<Choice> choices;
    for (const BuiltinRom& rom : all_builtin_roms()) {
        choices.push_back({rom.name, rom.name, aim_of(rom.program->description), "built in"});
    }
    return choices;
}

std::vector<Choice> model_choices(const Image& image) {
    std::vector<Choice> choices;
    for (const std::string& name : model_names()) {
        const Description model = model_description(name).value_or(Description());
        choices.push_back({name, model.name, model.about, fits_model(image, model) ? "the size fits" : ""});
    }
    std::stable_partition(choices.begin(), choices.end(), [](const Choice& choice) { return !choice.hint.empty(); });
    choices.push_back({"", "None", "Keys by their octal codes"});
    return choices;
}

}  // namespace wordtime
