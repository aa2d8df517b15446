// The Lab page: measures every ROM's methods in the background, and opens a point in the debugger.
#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "emulator/debug/debugger.h"
#include "emulator/study/background.h"
#include "emulator/study/lineup.h"
#include "emulator/study/replay.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "frontend/gui/lab/form.h"
#include "frontend/gui/lab/results_view.h"
#include "frontend/gui/panels.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/gui/toolkit/workbench.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace lab {
namespace {

/// Nothing is loaded or measured until the page is first shown.
class LabPanel : public Panel {
public:
    explicit LabPanel(Workbench& workbench) : workbench_(workbench) {}

    void update() override {
        if (pick_) {
            open(*std::exchange(pick_, std::nullopt));
        }
    }

    void draw() override {
        const bool roms_changed = follow_roms();
        if (roms_changed) {
            form_.offer(subjects_of(roms_, roms_.size() > builtin_rom_names().size()));
        }
        if (form_.draw() || roms_changed) {
            start();
        }
        take_news();
        draw_progress();
        probe::fact("lab.problem", problem_);
        if (!problem_.empty()) {
            placeholder(problem_);
            return;
        }
        const ChartInput input = view_.draw(notes_);
        if (input.clicked) {
            // Opening a ROM replaces what the rest of this frame would draw.
            pick_ = input.clicked;
            workbench_.request_frame();
        } else if (input.dragged) {
            form_.zoom(input.dragged->first, input.dragged->second);
            start();
        }
    }

private:
    /// The built-in ROMs, and the last other one that the window has run. Returns whether they have changed.
    bool follow_roms() {
        if (std::exchange(serial_, workbench_.program_serial()) == workbench_.program_serial()) {
            return false;
        }
        const bool first_time = roms_.empty();
        const std::vector<std::string> names = builtin_rom_names();
        for (std::size_t i = roms_.size(); i < names.size(); ++i) {
            roms_.push_back({names[i], builtin_rom(names[i]), i});
        }
        const std::shared_ptr<const Program> running = workbench_.program();
        if (std::any_of(roms_.begin(), roms_.end(),
                        [&running](const NamedRom& rom) { return *rom.program == *running; })) {
            return first_time;
        }
        own_choice_ = workbench_.rom_choice();
        const std::string file = own_choice_.first.substr(own_choice_.first.find_last_of('/') + 1);
        roms_.resize(names.size());
        add_rom(roms_, {running->description.name.empty() ? file : running->description.name, running}, file);
        return true;
    }

    void start() {
        sweeps_.reset();
        problem_.clear();
        busy_ = false;
        try {
            const Lineup lineup = form_.round_trip()
                                      ? rival_round_trips(roms_, form_.subject().operation, form_.angle())
                                      : rival_methods(roms_, form_.subject(), form_.angle());
            const Plan plan = form_.plan(types_exponents(lineup));
            std::vector<Job> jobs;
            for (const Experiment& experiment : lineup.experiments) {
                jobs.push_back({experiment, plan});
            }
            notes_ = lineup.notes;
            sweeps_ = std::make_unique<BackgroundSweeps>(std::move(jobs), [this] { workbench_.request_frame(); });
        } catch (const std::runtime_error& error) {
            problem_ = plain_text(fmt::format("Nothing is measured: {}.", error.what()));
        }
        workbench_.request_frame();
    }

    void take_news() {
        if (std::optional<BackgroundSweeps::State> state = sweeps_ ? sweeps_->take_news() : std::nullopt) {
            busy_ = !state->finished;
            share_done_ = state->share_done;
            problem_ = plain_text(state->problem);
            view_.set(std::move(state->results));
        }
    }

    void draw_progress() {
        const bool stopped = !busy_ && problem_.empty() && !view_.results().back().complete();
        probe::fact("lab.state", busy_ ? "busy" : !problem_.empty() ? "problem" : stopped ? "stopped" : "done");
        probe::fact("lab.plan", problem_.empty() ? operation_title(view_.results().front().experiment) + ": " +
                                                       view_.results().front().plan.text()
                                                 : "");
        if (!busy_ && !stopped) {
            return;
        }
        flow(em(10));
        if (ImGui::Button(busy_ ? "Stop###run" : "Start again###run")) {
            busy_ ? sweeps_->stop() : start();
        }
        probe::item("lab.stop");
        ImGui::SameLine();
        ImGui::ProgressBar(static_cast<float>(share_done_));
    }

    void open(const Pick& pick) {
        const Experiment& experiment = view_.results()[pick.result].experiment;
        const NamedRom& rom = experiment.method.rom;
        if (*rom.program != *workbench_.program()) {
            const bool built_in = bare_builtin_rom(rom.name) != nullptr;
            if (!(built_in ? workbench_.open_rom(rom.name)
                           : workbench_.open_rom(own_choice_.first, own_choice_.second))) {
                return;
            }
        }
        try {
            // The window's own copy of the program is the one that its panels know.
            Experiment here = experiment;
            here.method.rom.program = workbench_.program();
            Debugger& debugger = workbench_.debugger();
            const Replay again = replay(here, pick.sample, debugger.machine());
            debugger.restart_from(again.machine);
            debugger.press(again.function_keys);
            debugger.run_to_last_key();
            if (!again.inverse_keys.empty()) {
                debugger.press(again.inverse_keys);
            }
            workbench_.show_panel("Source");
            workbench_.notify(Tone::note, plain_text(fmt::format("{} {} on {}, paused at its first line",
                                                                 arguments_text(pick.sample.arguments),
                                                                 experiment.title(), rom.name)));
        } catch (const std::runtime_error& error) {
            workbench_.notify(Tone::problem, error.what());
        }
    }

    Workbench& workbench_;
    std::optional<int> serial_;
    std::vector<NamedRom> roms_;
    std::pair<std::string, std::string> own_choice_;

    Form form_;
    ResultsView view_;
    std::vector<std::string> notes_;
    std::string problem_;
    bool busy_ = false;
    double share_done_ = 0;
    std::optional<Pick> pick_;
    std::unique_ptr<BackgroundSweeps> sweeps_;
};

}  // namespace
}  // namespace lab

void add_lab_panels(Workbench& workbench) {
    workbench.add_panel("Lab", Place::page, std::make_unique<lab::LabPanel>(workbench));
    workbench.add_command({"Lab: compare methods", "Ctrl+M", [&workbench] { workbench.show_panel("Lab", true); }});
}

}  // namespace wordtime
