// Who gets each key and click: an overlay, a command, a panel or the calculator, and only ever one of them.
#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "emulator/machine/input_error.h"
#include "frontend/gui/application.h"
#include "frontend/session/shortcuts.h"

namespace wordtime {
namespace {

bool popup_is_open() { return ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup); }

bool edits_text(const std::string& chord) {
    for (const char* key : {"A", "C", "V", "X", "Y", "Z", "Shift+Z", "Left", "Right", "Backspace", "Insert"}) {
        if (chord == std::string("Ctrl+") + key) {
            return true;
        }
    }
    return chord == "Shift+Insert";
}

/// Other programs' keys for the same commands.
std::string usual_chord(const std::string& chord) {
    static const std::map<std::string, std::string> aliases{
        {"Ctrl+Shift+Z", "Ctrl+Y"}, {"Ctrl+Insert", "Ctrl+C"},  {"Shift+Insert", "Ctrl+V"},
        {"Ctrl++", "Ctrl+="},       {"Ctrl+Shift+=", "Ctrl+="},
    };
    const auto alias = aliases.find(chord);
    return alias != aliases.end() ? alias->second : chord;
}

/// Caps Lock, which AZERTY typists use for digits, must not turn sin into its inverse.
std::string without_caps_lock(std::string character) {
    const auto letter = static_cast<unsigned char>(character[0]);
    if (character.size() == 1 && std::isalpha(letter) != 0) {
        character[0] = static_cast<char>(std::isupper(letter) != 0 ? std::tolower(letter) : std::toupper(letter));
    }
    return character;
}

}  // namespace

std::string Application::keyboard_owner() const {
    if (picker_.open() || help_open_) {
        return help_open_ ? "help" : picker_.name();
    }
    if (std::string panel = layout_.keyboard_owner(); !panel.empty()) {
        return panel;
    }
    return ImGui::GetIO().WantTextInput ? "text" : popup_is_open() ? "menu" : "calculator";
}

bool Application::take(const Input& input) {
    const SDL_Event& event = input.event;
    switch (event.type) {
        case SDL_QUIT:
            quitting_ = true;
            return false;
        case SDL_KEYDOWN:
            pointer_.modifiers = event.key.keysym.mod;
            repeats_ += input.repeat ? 1 : 0;
            return take_key(input);
        case SDL_TEXTINPUT:
            return take_key(input);
        case SDL_KEYUP:
            pointer_.modifiers = event.key.keysym.mod;
            held_keys_.erase(event.key.keysym.scancode);
            pass_to_imgui(event);
            return keyboard_owner() != "calculator" && !picker_.open();
        case SDL_DROPFILE:
            picker_.close();
            attempt([&] { open_file(input.dropped); });
            return false;
        case SDL_DROPTEXT:
            paste(input.dropped);
            return false;
        case SDL_WINDOWEVENT:
            take_window_event(event.window);
            pass_to_imgui(event);
            return false;
        default:
            return take_pointer(event);
    }
}

void Application::take_window_event(const SDL_WindowEvent& event) {
    if (event.event == SDL_WINDOWEVENT_FOCUS_LOST) {
        held_keys_.clear();
        pointer_.buttons = {};
        pointer_.modifiers = KMOD_NONE;
    } else if (event.event == SDL_WINDOWEVENT_LEAVE && pointer_.buttons == PointerState().buttons) {
        pointer_.position = PointerState().position;
    } else if (event.event == SDL_WINDOWEVENT_RESIZED) {
        remember_size();
    } else if (event.event == SDL_WINDOWEVENT_MOVED) {
        remember_position();
    } else if (event.event == SDL_WINDOWEVENT_EXPOSED || event.event == SDL_WINDOWEVENT_SIZE_CHANGED) {
        screen_.forget_picture();
    }
}

bool Application::take_pointer(const SDL_Event& event) {
    const auto move_to = [this](int x, int y) {
        pointer_.position = {static_cast<float>(x) * screen_.pixel_ratio(),
                             static_cast<float>(y) * screen_.pixel_ratio()};
    };
    if (event.type == SDL_MOUSEMOTION) {
        move_to(event.motion.x, event.motion.y);
    } else if (event.type == SDL_MOUSEWHEEL) {
        pass_to_imgui(event);
    } else if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
        move_to(event.button.x, event.button.y);
        draw();                // ImGui must have seen the pointer arrive
        pass_to_imgui(event);  // its back end holds on to the pointer during a drag
        if (event.button.button <= SDL_BUTTON_RIGHT) {
            const std::size_t index = event.button.button == SDL_BUTTON_LEFT ? 0 : 4U - event.button.button;
            pointer_.buttons.at(index) = event.type == SDL_MOUSEBUTTONDOWN;
        }
        return true;
    }
    return false;
}

bool Application::run_command_for(const Input& input) {
    const std::string chord = usual_chord(input.chord);
    const auto command = std::find_if(commands_.begin(), commands_.end(),
                                      [&](const Command& candidate) { return is_chord(candidate.keys, chord); });
    if (command == commands_.end()) {
        return false;
    }
    if (!command->in_any_view && settings().view != View::workbench) {
        session_.notices().tell(fmt::format("{} is a key of the workbench, which F2 opens", command->keys));
    } else if (!input.repeat || command->repeats) {
        run(*command);
    }
    return true;
}

void Application::take_help_key(const Input& input) {
    const std::map<std::string, float> scrolls{{"Up", -2}, {"Down", 2}, {"PageUp", -20}, {"PageDown", 20}};
    if (const auto scroll = scrolls.find(input.chord); scroll != scrolls.end()) {
        help_scroll_ += scroll->second;
    } else if (!input.repeat && (input.chord == "Escape" || input.chord == "F1" || input.latin == "?")) {
        help_open_ = false;
    } else if (!input.repeat && input.typed == " ") {
        ask_function();
    }
}

bool Application::take_key(const Input& input) {
    // It does nothing, so a test can send it to learn when all before it has been taken in.
    if (input.chord.ends_with("Pause")) {
        ++pause_keys_;
        return false;
    }
    if (input.chord == "Ctrl+Q") {
        quitting_ = true;
    } else if (picker_.open()) {
        picker_.take(input);
        return !picker_.open();
    } else if (help_open_) {
        take_help_key(input);
        return false;
    }

    const bool in_field = ImGui::GetIO().WantTextInput;
    const bool for_imgui = keyboard_owner() != "calculator";
    const bool is_plain = input.chord.ends_with("Space") || input.chord == "Tab" || input.chord == "Shift+Tab";
    if (input.chord == "Escape" && !in_field && !popup_is_open()) {
        if (for_imgui) {
            layout_.release_keyboard();
        } else {
            session_.notices() = {};
        }
        return true;
    }
    if (!is_plain && !(in_field && edits_text(input.chord)) && run_command_for(input)) {
        return true;
    }
    if (for_imgui) {
        pass_to_imgui(input.event);
        return true;
    }
    if (input.chord == "Tab" && settings().view == View::workbench) {
        layout_.take_keyboard();
        return true;
    }
    if (input.chord == "Tab" && !open_drawer().empty()) {
        layout_.show(open_drawer(), true);
        return true;
    }
    attempt([&] { type_on_calculator(input); });
    return false;
}

void Application::type_on_calculator(const Input& input) {
    // Holding Backspace would run on from the digits into clearing X, so not even that repeats.
    if (input.latin.empty() || input.repeat) {
        return;
    }
    const std::string typed = input.caps_lock ? without_caps_lock(input.latin) : input.latin;
    const std::vector<Shortcut> shortcuts = shortcuts_for(calculator().description());
    const auto shortcut = std::ranges::find(shortcuts, typed, &Shortcut::typed);
    if (shortcut != shortcuts.end()) {
        const bool is_pad_point = typed == "." && input.event.type == SDL_KEYDOWN;
        calculator().press(shortcut->keys, is_pad_point ? pad_point : typed);
        held_keys_[input.key] = shortcut->keys.back();
        held_keys_.erase(SDL_SCANCODE_UNKNOWN);  // text without a key has no release
    } else if (typed == " ") {
        ask_function();
    } else if (typed == "?") {
        help_open_ = true;
    } else if (const std::string_view name = function_typed_as(typed); !name.empty()) {
        throw InputError(fmt::format("{} did nothing: this ROM has no key named '{}'", quoted_input(typed), name));
    } else if (typed != "'" && typed != "´" && typed != "’") {  // the Swiss mark thousands with these
        throw InputError(fmt::format("{} is no key of the calculator. F1 lists them", quoted_input(typed)));
    }
}

}  // namespace wordtime
