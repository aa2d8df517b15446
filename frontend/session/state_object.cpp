#include "frontend/session/state_object.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"
#include "frontend/session/saved_state.h"

namespace wordtime {
namespace {

constexpr int deepest_nesting = 32;
constexpr std::size_t most_huge_numbers = 16;
constexpr std::size_t longest_place = 80;

/// Throws InputError.
Number stored_number(const nlohmann::json& value) {
    if (!value.is_string()) {
        throw InputError("it is not a number in quotes");
    }
    return parse_number(value.get<std::string>());
}

/// Writing JSON recurses, though reading it does not. Returns whether there was anything to cut.
bool cut_below(nlohmann::json& value, int levels) {
    if (!value.is_structured()) {
        return false;
    }
    if (levels == 0) {
        value = nullptr;
        return true;
    }
    bool was_cut = false;
    for (nlohmann::json& member : value) {
        was_cut = cut_below(member, levels - 1) || was_cut;
    }
    return was_cut;
}

/// The parser gives up at a number beyond a double's range, and quotes it. False if it cannot be found.
bool blank_out_number(std::string& text, std::string_view message) {
    const std::size_t quote = message.find('\'');
    const std::string_view number = trimmed_of(message.substr(std::min(quote, message.size())), "'");
    const std::size_t at = number.empty() ? std::string::npos : text.find(number);
    if (at != std::string::npos) {
        text.replace(at, number.size(), "null");
    }
    return at != std::string::npos;
}

}  // namespace

StateObject::Json StateObject::parse(std::string text, std::vector<std::string>& faults) {
    for (std::size_t huge_numbers = 0;; ++huge_numbers) {
        try {
            Json document = Json::parse(text);
            if (!document.is_object()) {
                throw StateError("it is not a JSON object", false);
            }
            if (cut_below(document, deepest_nesting)) {
                faults.emplace_back("a member that is nested too deeply");
            }
            return document;
        } catch (const Json::parse_error& error) {
            const std::string_view read = std::string_view(text).substr(0, error.byte - 1);
            throw StateError(fmt::format("it stops being JSON in line {}", std::ranges::count(read, '\n') + 1), false);
        } catch (const Json::out_of_range& error) {
            if (huge_numbers == most_huge_numbers || !blank_out_number(text, error.what())) {
                throw StateError("it holds a number that is too large", false);
            }
        }
    }
}

std::string StateObject::path_to(const std::string& name) const { return path_.empty() ? name : path_ + "." + name; }

void StateObject::note(const std::string& name, const std::string& why) const {
    faults_.push_back(fmt::format("{} ({})", shortened(printable(path_to(name)), longest_place), why));
}

void StateObject::drop(const std::string& name, const std::string& why) const {
    note(name, why);
    json_->erase(name);
}

std::vector<std::string> StateObject::names() const {
    std::vector<std::string> found;
    if (exists()) {
        for (const auto& item : json_->items()) {
            found.push_back(item.key());
        }
    }
    return found;
}

StateObject::Json* StateObject::member(const std::string& name, bool (Json::*test)() const noexcept) const {
    if (!exists() || !json_->contains(name)) {
        return nullptr;
    }
    if (Json& found = (*json_)[name]; (found.*test)()) {
        return &found;
    }
    drop(name, "it has the wrong type");
    return nullptr;
}

StateObject StateObject::object(const std::string& name) const {
    return {member(name, &Json::is_object), path_to(name), faults_};
}

std::string StateObject::text(const std::string& name) const {
    const Json* found = member(name, &Json::is_string);
    return found != nullptr ? found->get<std::string>() : "";
}

std::vector<std::string> StateObject::texts(const std::string& name) const {
    std::vector<std::string> found;
    if (Json* list = member(name, &Json::is_array)) {
        for (std::size_t index = 0; index < list->size(); ++index) {
            if ((*list)[index].is_string()) {
                found.push_back((*list)[index].get<std::string>());
            } else {
                note(fmt::format("{}[{}]", name, index), "it has the wrong type");
            }
        }
        *list = found;
    }
    return found;
}

std::vector<Number> StateObject::numbers(const std::string& name) const {
    std::vector<Number> found;
    Json* list = member(name, &Json::is_array);
    for (std::size_t index = 0; list != nullptr && index < list->size(); ++index) {
        try {
            found.push_back(stored_number((*list)[index]));
        } catch (const InputError& error) {
            note(fmt::format("{}[{}]", name, index), error.what());
            found.emplace_back();
            (*list)[index] = "0";
        }
    }
    return found;
}

std::optional<Number> StateObject::number(const std::string& name) const {
    try {
        const Json* found = member(name, &Json::is_string);
        return found != nullptr ? std::optional(stored_number(*found)) : std::nullopt;
    } catch (const InputError& error) {
        drop(name, error.what());
        return std::nullopt;
    }
}

void StateObject::read(const std::string& name, bool& value) const {
    if (const Json* found = member(name, &Json::is_boolean)) {
        value = found->get<bool>();
    }
}

void StateObject::read(const std::string& name, double& value, double least, double most) const {
    if (const Json* found = member(name, &Json::is_number)) {
        value = std::clamp(found->get<double>(), least, most);
    }
}

void StateObject::read(const std::string& name, int& value, int least, int most) const {
    double exact = value;
    read(name, exact, least, most);
    value = static_cast<int>(exact);
}

}  // namespace wordtime
