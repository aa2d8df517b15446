#include "frontend/gui/debugger/context.h"

#include <stdexcept>

#include "emulator/debug/story/variables.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/panels.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime {

void add_debugger_panels(Workbench& bench) {
    using namespace debug_ui;
    const SharedContext context = std::make_shared<Context>(bench);
    for (const auto add : {add_controls, add_timeline, add_source, add_heat_map, add_next_instruction, add_variables,
                           add_registers, add_profile, add_breakpoints, add_log, add_trace, add_storage}) {
        add(context);
    }
}

namespace debug_ui {

const debug::KeyProfile* Context::profile() {
    const debug::History& history = debugger().history();
    if (const std::tuple state(history.revision(), history.now().keys_pressed); state != profiled_) {
        profiled_ = state;
        profile_ = debug::profile_key(history);
        ++profile_serial_;
    }
    return profile_ && profile_->profile.cycles != 0 ? &*profile_ : nullptr;
}

bool Context::runs_program() {
    if (const std::tuple now(debugger().history().revision(), debugger().cycle()); now != program_seen_at_) {
        program_seen_at_ = now;
        runs_program_ = debugger().runs_program();
    }
    return runs_program_;
}

bool Context::has_variables() { return !story::variable_names(debugger().program()).empty(); }

const debug::WordCounts& Context::counts() {
    return counts_since_power_on_ ? debugger().history().counts() : key_counts_.of(debugger().history());
}

void Context::draw_counts_button() {
    if (small_button(counts_title(), "counts", "Count how often each line has run in this key, or since power-on",
                     "Ctrl+L")) {
        attempt([this] { switch_counts(); });
    }
}

void Context::reveal(debug::Match place) {
    revealed_ = std::move(place);
    bench_.show_panel("Source");
}

void Context::ask(const LineRequest& request) {
    const auto accept = [accept = request.accept](const std::string& line) { accept(line, nullptr); };
    const auto choices = [shared = std::make_shared<LineRequest>(request)](const std::string& line) {
        std::vector<Choice> rows;
        for (const debug::Match& match : shared->matches ? shared->matches(line) : std::vector<debug::Match>()) {
            rows.push_back({.title = match.text, .hint = match.place, .action = [shared, line, match] {
                                shared->accept(line, &match);
                            }});
        }
        return rows;
    };
    bench_.show_panel("Controls");
    bench_.ask({"debug.prompt", request.title, "", request.line, choices, accept, request.advice, Question::Style::code,
                request.selected});
}

void Context::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        bench_.notify(Tone::note, error.what());
    }
    bench_.request_frame();
}

}  // namespace debug_ui
}  // namespace wordtime
