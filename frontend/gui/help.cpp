#include "frontend/gui/help.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "emulator/machine/shift_keys.h"
#include "emulator/program/lookup.h"
#include "frontend/gui/calculator/keypad.h"
#include "frontend/gui/overlay.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/session/legend_text.h"
#include "frontend/session/shortcuts.h"

namespace wordtime {
namespace {

struct HelpLine {
    std::string keys;
    std::string meaning;
};

std::string meaning_of(const Description& description, const Shortcut& shortcut) {
    const Function* function = find_function(description, shortcut.keys);
    const Legend* legend = legend_on(description, plane_of_last_key(description, shortcut.keys), shortcut.keys.back());
    if (function == nullptr && shortcut.name == "roll_up") {
        return "Roll the stack up";
    }
    if (function != nullptr && !function->help.empty()) {
        return function->help;
    }
    return legend != nullptr && !legend->help.empty() ? legend->help : spell_keys(description, shortcut.keys);
}

std::vector<HelpLine> shortcut_lines(const Description& description) {
    std::vector<HelpLine> lines;
    for (const Shortcut& shortcut : shortcuts_for(description)) {
        const bool is_digit = shortcut.name.find_first_not_of("0123456789") == std::string::npos;
        const HelpLine line =
            is_digit ? HelpLine{"0 … 9", "Digits"} : HelpLine{shortcut.typed, meaning_of(description, shortcut)};
        const auto same = std::find_if(lines.begin(), lines.end(),
                                       [&](const HelpLine& other) { return other.meaning == line.meaning; });
        if (same == lines.end()) {
            lines.push_back(line);
        } else if (!is_digit && static_cast<unsigned char>(line.keys[0]) < 0x80) {
            same->keys += "  " + line.keys;
        }
    }
    return lines;
}

/// The functions that have no shortcut, with a family like sto0 to sto9 as one.
std::string other_names(const Description& description) {
    const std::vector<Shortcut> shortcuts = shortcuts_for(description);
    std::string names;
    const auto family_of = [](const Function& function) {
        return function.name.substr(0, function.name.find_last_not_of("0123456789") + 1);
    };
    std::map<std::string, std::set<std::string>> families;
    for (const Function& function : description.functions) {
        if (function.name != family_of(function)) {
            families[family_of(function)].insert(function.name);
        }
    }
    std::set<std::string> listed;
    for (const Function& function : description.functions) {
        const std::set<std::string>& members = families[family_of(function)];
        const bool is_numbered = members.size() > 2 && members.contains(function.name);
        const std::string name = is_numbered ? *members.begin() + "…" + *members.rbegin() : function.name;
        if (!family_of(function).empty() && std::ranges::count(shortcuts, function.keys, &Shortcut::keys) == 0 &&
            listed.insert(name).second) {
            names += name + "   ";
        }
    }
    return names;
}

void heading(const char* text) {
    ImGui::Spacing();
    const WithFont bold(Font::bold);
    label(text);
}

/// Down the first column, and on in the next.
void draw_lines(const char* id, const std::vector<HelpLine>& lines, float key_width) {
    const auto columns = static_cast<std::size_t>(std::max(1.0F, ImGui::GetContentRegionAvail().x / em(24)));
    const std::size_t rows = (lines.size() + columns - 1) / columns;
    if (!ImGui::BeginTable(id, static_cast<int>(columns), ImGuiTableFlags_SizingStretchSame)) {
        return;
    }
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const HelpLine& line = lines[index];
        if (index % rows == 0) {
            ImGui::TableNextColumn();
        }
        const float spare = std::max(0.0F, key_width - ImGui::CalcTextSize(line.keys.c_str()).x);
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + spare);
        label(line.keys, colour::gold);
        ImGui::SameLine(0, em(0.8F));
        wrapped_label(line.meaning);
        probe::fact("help." + line.keys, line.meaning);
    }
    ImGui::EndTable();
}

}  // namespace

bool draw_help(const Box& window, const Description& description, std::span<const Command> commands, float scroll) {
    const float margin = std::floor(std::max(em(0.5F), (window.height() - em(56)) / 2));
    bool dismissed = begin_overlay(window, margin, em(78), window.height() - 2 * margin);
    if (scroll != 0) {
        ImGui::SetScrollY(ImGui::GetScrollY() + scroll * ImGui::GetTextLineHeightWithSpacing());
    }
    dismissed = ImGui::Button("Close") || dismissed;
    ImGui::SameLine(0, em());
    wrapped_label(
        "Numbers come first, then what to do with them: 2 Enter 3 +. A right click on a key gives its first "
        "shifted function, and a middle click its second. Tab gives the keyboard to a panel, and Esc back.",
        colour::dim);

    heading("Calculator keys");
    draw_lines("keys", shortcut_lines(description), em(6.2F));
    heading("By name: Space, the name, Enter");
    const std::string names = other_names(description);
    wrapped_label(names + "@NN (a key by its octal code)", colour::gold);
    probe::fact("help.names", names);

    heading("Commands");
    std::vector<HelpLine> lines;
    for (const Command& command : commands) {
        if (!command.keys.empty()) {
            lines.push_back({command.keys, command.title});
        }
    }
    draw_lines("commands", lines, em(7.4F));
    end_overlay();
    return dismissed;
}

void draw_key_tooltip(const Description& description, KeyCode key) {
    ImGui::BeginTooltip();
    std::string facts;
    if (ImGui::BeginTable("meanings", 3, ImGuiTableFlags_SizingFixedFit | ImGuiTableFlags_NoKeepColumnsVisible)) {
        const float room = ImGui::GetIO().DisplaySize.x - em(14);
        for (std::size_t plane = 0; plane < description.planes.size(); ++plane) {
            const Legend* legend = legend_on(description, plane, key);
            if (legend == nullptr || legend->text.empty()) {
                continue;
            }
            const std::string typing = how_to_type(description, keys_in_plane(description, plane, key));
            ImGui::TableNextColumn();
            label(plain_legend(legend->text), plane_ink(description.planes[plane].colour));
            ImGui::TableNextColumn();
            ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + std::clamp(room, em(6), em(22)));
            label(legend->help, colour::dim);
            ImGui::PopTextWrapPos();
            ImGui::TableNextColumn();
            label(typing);
            facts += fmt::format("{}: {}; ", legend->help, typing);
        }
        ImGui::EndTable();
    }
    if (facts.empty()) {
        label(how_to_type(description, std::span(&key, 1)));
    }
    probe::fact("tooltip", facts);
    ImGui::EndTooltip();
}

}  // namespace wordtime
