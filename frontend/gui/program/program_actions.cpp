#include "frontend/gui/program/program_actions.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include <algorithm>
#include <utility>

#include "emulator/program/lookup.h"
#include "emulator/text/output_file.h"
#include "emulator/text/tidy.h"
#include "frontend/programs/spellings.h"
#include "frontend/programs/step_meter.h"

namespace wordtime {

void ProgramActions::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        bench_.notify(Tone::problem, std::string(trimmed(error.what())));
    }
    bench_.request_frame();
}

void ProgramActions::press(const std::string& function) {
    attempt([&] {
        const Function* const found = find_function(calculator_.description(), function);
        if (found == nullptr) {
            throw programs::ProgramError("This ROM takes no programs.");
        }
        if (calculator_.debugger().machine().switch_position() != 0) {
            calculator_.debugger().set_switch_position(0);
        }
        calculator_.press(found->keys);
    });
}

void ProgramActions::move_pointer(int number) {
    attempt([&] { editor_.move_pointer(number); });
}

void ProgramActions::debug_step(int number, std::optional<Cycles> began) {
    Debugger& debugger = calculator_.debugger();
    bench_.show_panel("Source");
    if (began && *began >= debugger.history().earliest()) {
        debugger.seek(*began);
    } else if (const std::optional<Address> each_step = programs::each_step_address(debugger.program())) {
        move_pointer(number);
        press("sst");
        debugger.resume_to({*each_step});
    }
}

void ProgramActions::ask_for_step(const std::string& title, std::function<void(const std::string&)> accept) {
    std::vector<Choice> all;
    if (const auto reader = programs::ProgramReader::of(bench_.program())) {
        for (const std::string& name : reader->recordable()) {
            all.push_back({name, name, find_function(calculator_.description(), name)->help});
        }
    }
    // What a listing would mean by the line comes first.
    const auto choices = [all, spellings = programs::Spellings(calculator_.description())](const std::string& line) {
        const std::string meant = spellings.meaning_of(line).function;
        std::vector<Choice> found = matching(all, meant.empty() ? line : meant);
        std::stable_partition(found.begin(), found.end(), [&](const Choice& choice) { return choice.text == meant; });
        return found;
    };
    bench_.ask({.name = "step",
                .title = title,
                .hint = "sqrt, STO + 1, x>=y, GTO 07",
                .choices = choices,
                .accept = std::move(accept),
                .style = Question::Style::names});
}

void ProgramActions::ask_to_insert(int number) {
    ask_for_step(fmt::format("Insert as step {:02}", number),
                 [this, number](const std::string& legend) { editor_.insert(number, legend); });
}

void ProgramActions::ask_to_change(int number) {
    ask_for_step(fmt::format("Change step {:02} to", number),
                 [this, number](const std::string& legend) { editor_.change(number, legend); });
}

void ProgramActions::remove(int number) {
    attempt([&] { editor_.remove(number); });
}

void ProgramActions::undo() {
    attempt([&] { editor_.undo(); });
}

void ProgramActions::load(const programs::Listing& listing) {
    attempt([&] {
        if (!listing.ok()) {
            throw programs::ProgramError(
                fmt::format("{}. The old program stays.", diagnostic_headline(listing.diagnostics.front())));
        }
        editor_.load(listing);
        bench_.show_panel("Program");
        // A notice from an earlier attempt no longer holds.
        bench_.notify(Tone::problem, fmt::format("{}", fmt::join(listing.notices, "\n")));
        bench_.notify(Tone::note, fmt::format("Keyed in {} steps", listing.steps.size()));
    });
}

void ProgramActions::paste() {
    const char* const text = ImGui::GetClipboardText();
    load(programs::read_listing(text != nullptr ? text : "", "clipboard", calculator_.description()));
}

void ProgramActions::ask_for_file(const std::string& title, std::function<void(const std::string&)> accept) {
    bench_.ask({.name = "program_file",
                .title = title,
                .hint = "The file's path",
                .line = folder_,
                .choices =
                    [](const std::string& line) {
                        // Enter takes the name as it was typed, which may be a new one.
                        std::vector<Choice> files = file_choices(line);
                        for (Choice& file : files) {
                            file.is_guess = true;
                        }
                        return files;
                    },
                .accept =
                    [this, accept = std::move(accept)](const std::string& answer) {
                        folder_ = answer.substr(0, answer.rfind('/') + 1);
                        accept(expand_home(answer));
                    }});
}

void ProgramActions::ask_to_open() {
    ask_for_file("Open a program", [this](const std::string& path) {
        load(programs::read_listing_file(path, calculator_.description()));
    });
}

void ProgramActions::ask_to_save() {
    ask_for_file("Save the program as", [this](const std::string& path) { save(path); });
}

/// A listing that was opened has notes that the machine does not keep, so write_file() refuses it, as any input.
void ProgramActions::save(const std::string& path) {
    const programs::Steps steps = editor_.steps().value_or(programs::Steps{});
    if (steps.empty()) {
        throw programs::ProgramError("There is no program to save.");
    }
    write_file(path, programs::format_steps(steps));
    bench_.notify(Tone::note, fmt::format("Saved {} steps in {}", steps.size(), path));
}

}  // namespace wordtime
