#include "frontend/gui/program/program_drawer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "emulator/program/lookup.h"
#include "emulator/text/quantities.h"
#include "emulator/text/text_file.h"
#include "frontend/gui/program/program_actions.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/programs/spellings.h"
#include "frontend/programs/step_meter.h"

namespace wordtime {
namespace {

using programs::StepCost;
using programs::Steps;

/// In em.
constexpr float button_width = 4.5F;

class ProgramDrawer : public Panel {
public:
    ProgramDrawer(Workbench& bench, Calculator& calculator)
        : bench_(bench), calculator_(calculator), actions_(bench, calculator) {}

    [[nodiscard]] ProgramActions& actions() { return actions_; }

    [[nodiscard]] bool offered() const override { return calculator_.description().programming.has_value(); }

    bool take_file(const std::string& path) override {
        const programs::Listing listing = programs::read_listing_file(path, calculator_.description());
        return take(listing, path.ends_with(".25") || (listing.ok() && path.ends_with(".txt")));
    }

    bool take_text(const std::string& text) override {
        return take(programs::read_listing(text, "clipboard", calculator_.description()), false);
    }

    void draw() override {
        if (!offered()) {
            placeholder("This ROM takes no programs.");
            return;
        }
        follow_machine();
        // The workbench's tab is wide and low, so there the buttons stand beside the list.
        if (ImGui::GetContentRegionAvail().x > em(33)) {
            ImGui::BeginChild("buttons", {3 * em(button_width) + 2 * ImGui::GetStyle().ItemSpacing.x + hairline(), 0});
            draw_buttons();
            ImGui::EndChild();
            ImGui::SameLine();
        } else {
            draw_buttons();
        }
        ImGui::BeginChild("list");
        if (!steps_) {
            placeholder("This ROM does not say where it keeps its steps, so they cannot be listed.");
        } else if (steps_->empty()) {
            placeholder("No program yet. Open, paste or drop a listing, or record keys with the switch at " +
                        calculator_.description().switch_positions.at(programming().record_position).name + ".");
        } else {
            draw_steps();
        }
        ImGui::EndChild();
        probe::fact("program.steps", fmt::format("{}", fmt::join(steps_.value_or(Steps{}), " ")));
        probe::fact("program.pointer", std::to_string(pointer_));
        probe::fact("program.running", running_ ? "yes" : "no");
    }

private:
    [[nodiscard]] Programming programming() const {
        return calculator_.description().programming.value_or(Programming{});
    }
    [[nodiscard]] int step_count() const { return steps_ ? static_cast<int>(steps_->size()) : 0; }

    bool take(const programs::Listing& listing, bool anyway) {
        if (listing.is_program || anyway) {
            actions_.load(listing);
        }
        return listing.is_program || anyway;
    }

    void follow_machine() {
        const Debugger& debugger = calculator_.debugger();
        if (std::optional<Steps> steps = actions_.editor().steps(); steps != steps_) {
            steps_ = std::move(steps);
            costs_.clear();
            measured_ = moment_mark();
        }
        running_ = debugger.machine().indicator("running");
        const int pointer = programs::program_pointer(calculator_.description(), debugger.cpu()).value_or(0);
        if (std::exchange(pointer_, pointer) != pointer) {
            scroll_to_pointer_ = true;
            selected_ = running_ ? selected_ : std::max(pointer, 1);
        }
        selected_ = std::clamp(selected_, 1, step_count() + 1);
        if (debugger.ready() && !running_ && std::exchange(measured_, moment_mark()) != moment_mark()) {
            if (std::vector<StepCost> costs = programs::costs_of_last_run(debugger.history()); !costs.empty()) {
                costs_ = std::move(costs);
            }
        }
    }

    /// Changes with each key, and with the ROM.
    [[nodiscard]] std::pair<int, std::uint64_t> moment_mark() const {
        return {bench_.program_serial(), calculator_.debugger().history().now().keys_pressed};
    }

    /// Buttons run on into the next row where the drawer is narrow.
    static bool button(const char* text, const char* name, std::string_view tip, bool enabled, bool first = false) {
        const ImGuiStyle& style = ImGui::GetStyle();
        const float width = std::max(em(button_width), ImGui::CalcTextSize(text).x + 2 * style.FramePadding.x);
        const float right_edge = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
        if (!first && ImGui::GetItemRectMax().x + style.ItemSpacing.x + width <= right_edge) {
            ImGui::SameLine();
        }
        ImGui::BeginDisabled(!enabled);
        const bool pressed = ImGui::Button(text, {width, 0});
        ImGui::EndDisabled();
        probe::item(std::string("program.") + name);
        tooltip(tip);
        return pressed;
    }

    void draw_buttons() {
        const bool on_step = selected_ <= step_count();
        if (button(running_ ? "Stop" : "Run", "run", "R/S: run from the pointer, or stop", true, true)) {
            actions_.press("run_stop");
        }
        if (button("Step", "step", "SST: do the step at the pointer", !running_)) {
            actions_.press("sst");
        }
        if (button("Top", "top", "Put the pointer on 00. A double click puts it on a step.", true)) {
            actions_.move_pointer(0);
        }
        if (button("Debug", "debug", "Open the chosen step in the debugger", on_step)) {
            const StepCost cost = cost_of(selected_);
            actions_.debug_step(selected_, cost.runs > 0 ? std::optional(cost.last_began) : std::nullopt);
        }
        if (button("Insert", "insert", "Put a step in before the chosen one; GTOs are renumbered",
                   steps_.has_value())) {
            actions_.ask_to_insert(selected_);
        }
        if (button("Change", "change", "Put another step in the chosen one's place", on_step)) {
            actions_.ask_to_change(selected_);
        }
        if (button("Delete", "delete", "Take the chosen step out; GTOs are renumbered", on_step)) {
            actions_.remove(selected_);
        }
        if (button("Undo", "undo", "Bring back the program before the last change here",
                   actions_.editor().can_undo())) {
            actions_.undo();
        }
        if (button("Open", "open", "Key in a listing from a file", true)) {
            actions_.ask_to_open();
        }
        if (button("Paste", "paste", "Key in a listing from the clipboard", true)) {
            actions_.paste();
        }
        if (button("Save", "save", "Write the steps to a file", step_count() > 0)) {
            actions_.ask_to_save();
        }
    }

    [[nodiscard]] StepCost cost_of(int number) const {
        return number <= std::ssize(costs_) ? costs_[static_cast<std::size_t>(number) - 1] : StepCost{};
    }

    void draw_steps() {
        if (!ImGui::BeginTable("steps", 4, ImGuiTableFlags_ScrollY)) {
            return;
        }
        ImGui::TableSetupScrollFreeze(0, 1);
        ImGui::TableSetupColumn("number", ImGuiTableColumnFlags_WidthFixed, em(2.6F));
        ImGui::TableSetupColumn("name", ImGuiTableColumnFlags_WidthFixed, em(7.8F));
        ImGui::TableSetupColumn("runs", ImGuiTableColumnFlags_WidthFixed, em(2.6F));
        ImGui::TableSetupColumn("cycles", ImGuiTableColumnFlags_WidthFixed, em(4.2F));
        ImGui::TableNextRow(ImGuiTableRowFlags_Headers);
        ImGui::TableSetColumnIndex(1);
        label(fmt::format("{} of {} steps", step_count(), programming().steps), colour::dim);
        for (const auto& [title, tip] : {std::pair("Runs", "How often the step was done in the last run"),
                                         std::pair("Cycles", "What it took in all, in the last run")}) {
            ImGui::TableNextColumn();
            right_label(costs_.empty() ? "" : title, colour::dim);
            tooltip(tip);
        }
        // The first empty step is listed too, so that one can be added there.
        for (int number = 1; number <= std::min(std::max(step_count() + 1, pointer_), programming().steps); ++number) {
            draw_step(number);
        }
        ImGui::EndTable();
    }

    void draw_step(int number) {
        const bool is_empty = number > step_count();
        const bool is_next = number == std::max(pointer_, 1);
        const std::string name = is_empty ? programs::goto_name(0) : steps_->at(static_cast<std::size_t>(number) - 1);
        ImGui::TableNextRow();
        ImGui::TableNextColumn();
        const ImVec2 corner = ImGui::GetCursorPos();
        ImGui::PushID(number);
        if (ImGui::Selectable("##step", number == selected_,
                              ImGuiSelectableFlags_SpanAllColumns | ImGuiSelectableFlags_AllowDoubleClick)) {
            selected_ = number;
            if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
                actions_.move_pointer(number);
            }
        }
        ImGui::PopID();
        probe::item(fmt::format("program.row.{:02}", number));
        if (const Function* const function = find_function(calculator_.description(), name)) {
            tooltip(function->help);
        }
        if (is_next && std::exchange(scroll_to_pointer_, false) && !is_well_in_view()) {
            ImGui::SetScrollHereY();
        }
        const WithFont mono(Font::mono);
        ImGui::SetCursorPos(corner);
        label(fmt::format("{}{:02}", is_next ? "▶" : " ", number), is_next ? colour::gold : colour::dim);
        ImGui::TableNextColumn();
        label(name, is_next ? colour::gold : is_empty ? colour::faint : colour::text);
        if (const StepCost cost = cost_of(number); cost.runs > 0) {
            for (const std::uint64_t figure : {cost.runs, cost.cycles}) {
                ImGui::TableNextColumn();
                right_label(format_count(figure), colour::dim);
            }
            probe::fact(fmt::format("program.cost.{:02}", number), fmt::format("{} {}", cost.runs, cost.cycles));
        }
    }

    /// Whether the last item is clear of the heading and of the lower edge.
    static bool is_well_in_view() {
        const float top = ImGui::GetWindowPos().y;
        return ImGui::GetItemRectMin().y > top + em(1.5F) && ImGui::GetItemRectMax().y < top + ImGui::GetWindowHeight();
    }

    Workbench& bench_;
    Calculator& calculator_;
    ProgramActions actions_;
    std::optional<Steps> steps_;
    std::vector<StepCost> costs_;  ///< of the last run
    std::pair<int, std::uint64_t> measured_;
    int pointer_ = 0;
    int selected_ = 1;
    bool running_ = false;
    bool scroll_to_pointer_ = false;
};

}  // namespace

void add_program_drawer(Workbench& bench, Calculator& calculator) {
    auto drawer = std::make_unique<ProgramDrawer>(bench, calculator);
    ProgramActions& actions = drawer->actions();
    bench.add_panel("Program", Place::drawer, std::move(drawer));
    const auto add = [&](std::string title, std::string keys, std::function<void()> action) {
        bench.add_command(
            {.title = std::move(title), .keys = std::move(keys), .action = std::move(action), .in_any_view = true});
    };
    add("Open a program", "", [&actions] { actions.ask_to_open(); });
    add("Paste a program", "", [&actions] { actions.paste(); });
    add("Save the program", "", [&actions] { actions.ask_to_save(); });
}

}  // namespace wordtime
