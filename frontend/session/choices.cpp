#include "frontend/session/choices.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "emulator/text/quantities.h"
#include "emulator/text/text_file.h"
#include "frontend/session/cycle_table.h"
#include "frontend/session/shortcuts.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {

namespace fs = std::filesystem;

std::vector<Choice> matching(std::vector<Choice> all, std::string_view typed) {
    if (typed.empty()) {
        return all;
    }
    std::multimap<int, Choice> ranked;
    for (Choice& choice : all) {
        if (const int rank = match_rank(typed, choice.title, choice.detail + ' ' + choice.hint); rank != no_match) {
            ranked.emplace(rank, std::move(choice));
        }
    }
    all.clear();
    for (auto& [rank, choice] : ranked) {
        all.push_back(std::move(choice));
    }
    return all;
}

std::vector<Choice> function_choices(const Description& description) {
    std::vector<Choice> choices;
    for (const Function& function : description.functions) {
        if (!function.name.empty() && function.name.find_first_not_of("0123456789") != std::string::npos) {
            choices.push_back({function.name, function.name, function.help, spell_keys(description, function.keys)});
        }
    }
    std::sort(choices.begin(), choices.end(), [](const Choice& x, const Choice& y) { return x.title < y.title; });
    return choices;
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
    std::erase_if(choices, [&](const Choice& choice) { return match_rank(name, choice.title, "") == no_match; });
    return matching(std::move(choices), name);
}

std::vector<Choice> builtin_choices() {
    std::vector<Choice> choices;
    for (const std::string& name : builtin_rom_names()) {
        choices.push_back({name, name, builtin_rom(name)->description.about, "built in"});
    }
    return choices;
}

std::vector<Choice> model_choices(const Image& image) {
    const std::map<std::string, std::size_t> words{{"35", 768}, {"45", 2048}, {"55", 3072}, {"70", 2048}, {"80", 1792}};
    std::vector<Choice> choices;
    for (const std::string& name : model_names()) {
        const Description model = model_description(name).value_or(Description());
        const bool fits = words.contains(name) && words.at(name) == image.used.count();
        choices.push_back({name, model.name, model.about, fits ? "the size fits" : ""});
    }
    std::stable_partition(choices.begin(), choices.end(), [](const Choice& choice) { return !choice.hint.empty(); });
    choices.push_back({"", "None", "Keys by their octal codes"});
    return choices;
}

}  // namespace wordtime
