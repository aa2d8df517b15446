// What the debugger's panels share.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "emulator/debug/debugger.h"
#include "emulator/debug/explanation.h"
#include "emulator/debug/macros.h"
#include "emulator/debug/profile.h"
#include "emulator/debug/search.h"
#include "emulator/debug/word_trace.h"
#include "frontend/gui/toolkit/workbench.h"

namespace wordtime::debug_ui {

/// A search, a value, a condition or a file name, to be asked for at the window's prompt.
struct LineRequest {
    std::string title;
    std::string advice;
    std::string line;
    /// Gets the line and the chosen match, if there are any. To keep the prompt open, it throws the reason.
    std::function<void(const std::string& line, const debug::Match* chosen)> accept;
    /// Optional: the list that follows the line.
    std::function<std::vector<debug::Match>(const std::string& line)> matches;
    bool selected = true;  ///< typing replaces the line
};

class Context {
public:
    explicit Context(Workbench& bench) : bench_(bench) {}

    Workbench& bench() { return bench_; }
    Debugger& debugger() { return bench_.debugger(); }
    const debug::CodeMap& code() { return debugger().code(); }

    /// The ROM runs its idle loop, where the next instruction is of no interest.
    bool idling() { return debugger().running() && debugger().ready() && !runs_program(); }
    /// Debugger::runs_program(), asked once a cycle.
    bool runs_program();
    /// Whether the source declares any.
    bool has_variables();
    /// Of the current or last key; null if there is none.
    const debug::KeyProfile* profile();
    /// Changes whenever profile() does.
    [[nodiscard]] int profile_serial() const { return profile_serial_; }

    /// How often each word has run, in the key so far or since power-on.
    const debug::WordCounts& counts();
    void switch_counts() { counts_since_power_on_ = !counts_since_power_on_; }
    [[nodiscard]] const char* counts_title() const { return counts_since_power_on_ ? "All runs" : "Runs in this key"; }
    /// A button that says what counts() covers, and switches it.
    void draw_counts_button();

    /// Brings the source to the front, at this place.
    void reveal(debug::Match place);
    void reveal(Address address) { reveal({.line = debug::line_beginning_at(address, code()), .address = address}); }
    std::optional<debug::Match> take_revealed() { return std::exchange(revealed_, std::nullopt); }

    void ask(const LineRequest& request);
    /// Whether the panel being drawn should act on the keys of this frame.
    [[nodiscard]] bool has_keys() const { return bench_.has_keyboard(); }

    /// Runs what the user asked for in the middle of a frame: shows why it failed, and has the result drawn.
    void attempt(const std::function<void()>& action);

private:
    Workbench& bench_;
    std::optional<debug::KeyProfile> profile_;
    std::tuple<std::uint64_t, std::uint64_t> profiled_;  ///< the history's revision, and the keys pressed
    int profile_serial_ = 0;
    std::tuple<std::uint64_t, Cycles> program_seen_at_;  ///< the history's revision, and the cycle
    bool runs_program_ = false;
    debug::KeyCounts key_counts_;
    bool counts_since_power_on_ = false;
    std::optional<debug::Match> revealed_;
};

using SharedContext = std::shared_ptr<Context>;

/// A panel that keeps the context alive.
class DebuggerPanel : public Panel {
public:
    explicit DebuggerPanel(SharedContext context) : context_(std::move(context)) {}

protected:
    [[nodiscard]] Context& context() const { return *context_; }
    [[nodiscard]] Debugger& debugger() const { return context_->debugger(); }
    [[nodiscard]] const debug::CodeMap& code() const { return context_->code(); }

private:
    SharedContext context_;
};

/// Adds a new panel of this type to the workbench, which owns it.
template <typename PanelType>
PanelType& install(const SharedContext& context, const char* title, Place place) {
    std::unique_ptr<PanelType> panel = std::make_unique<PanelType>(context);
    PanelType& installed = *panel;
    context->bench().add_panel(title, place, std::move(panel));
    return installed;
}

// Each adds its panels and their commands.
void add_controls(const SharedContext& context);
void add_timeline(const SharedContext& context);
void add_source(const SharedContext& context);
void add_heat_map(const SharedContext& context);
void add_next_instruction(const SharedContext& context);
void add_variables(const SharedContext& context);
void add_registers(const SharedContext& context);
void add_storage(const SharedContext& context);
void add_profile(const SharedContext& context);
void add_breakpoints(const SharedContext& context);
void add_log(const SharedContext& context);
void add_trace(const SharedContext& context);

}  // namespace wordtime::debug_ui
