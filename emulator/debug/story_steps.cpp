
#include <utility>
// What the debugger takes from the story that a ROM tells: the rows of its tables, and its variables.
#include "emulator/debug/debugger.h"
#include "emulator/debug/story/recorder.h"
#include "emulator/debug/story/variables.h"

namespace wordtime {
namespace {

struct StoryRow {
    Cycles cycle = 0;
    std::string text;
};

/// A row may rest on what the story noted earlier in its key, so it must be shown every moment from the key's start.
class RowFinder {
public:
    explicit RowFinder(const debug::CodeMap& code) : code_(code) {}

    std::optional<StoryRow> see(const debug::Moment& moment) {
        if (moment.key && moment.key->pressed_at + 1 == moment.cycle()) {
            recorder_.emplace(moment.machine.program());
        }
        std::optional<StoryRow> row;
        if (recorder_ && recorder_->see(moment.cpu(), moment.cycle())) {
            row = {line_reached_at(moment), recorder_->last_row_text()};
        }
        if (code_.does_more_than_jump(moment.cpu().pc) && code_.call_starting_at(moment.cpu().pc) == nullptr) {
            last_work_ = moment.cycle();
        }
        return row;
    }

private:
    /// The recorder learns of a row only at the next word that does any work, which may be inside a subroutine.
    /// The place to stop is the line that calls it.
    [[nodiscard]] Cycles line_reached_at(const debug::Moment& moment) const {
        for (const debug::Call& call : moment.stack.calls()) {
            if (call.began > last_work_) {
                return call.began;
            }
        }
        return moment.cycle();
    }

    const debug::CodeMap& code_;
    std::optional<story::Recorder> recorder_;
    Cycles last_work_ = 0;
};

bool has_whole_key(const debug::Moment& moment, const debug::History& history) {
    return moment.key && moment.key->pressed_at >= history.earliest();
}

}  // namespace

const debug::Stop& Debugger::step_row() {
    RowFinder finder(code());
    if (has_whole_key(history_.now(), history_)) {
        for (debug::Moment moment = history_.at(history_.now().key->pressed_at); moment.cycle() < cycle();) {
            history_.advance(moment);
            finder.see(moment);
        }
    }
    const Goal waiting = waiting_for_key();
    const Cycles start = cycle();
    std::optional<StoryRow> row;
    run_until([&] {
        row = finder.see(history_.now());
        return row && row->cycle > start ? Reason::row : waiting();
    });
    if (stop_.reason != Reason::row || !row) {
        return stop_;
    }
    history_.rewind(row->cycle);
    return halt(Reason::row, row->text);
}

const debug::Stop& Debugger::back_row() {
    debug::Moment moment = history_.now();
    for (Cycles end = cycle(); has_whole_key(moment, history_);) {
        const debug::Moment start = history_.at(moment.key->pressed_at);
        RowFinder finder(code());
        std::optional<StoryRow> last_row;
        for (moment = start; moment.cycle() + 1 < end;) {
            history_.advance(moment);
            if (std::optional<StoryRow> row = finder.see(moment)) {
                last_row = std::move(row);
            }
        }
        if (last_row) {
            seek(last_row->cycle);
            return halt(Reason::row, last_row->text);
        }
        moment = start;
        end = start.cycle() + 1;
    }
    return back(cycle() + 1);
}

std::vector<debug::Variable> Debugger::variables() const {
    std::vector<Address> callers;
    for (const debug::Call& call : history_.now().stack.calls()) {
        callers.push_back(call.site);
    }
    std::vector<debug::Variable> variables;
    for (const story::VariableValue& variable : story::variables_in_view(program(), cpu(), callers)) {
        variables.push_back({variable.name, variable.value, variable.help});
    }
    return variables;
}

}  // namespace wordtime
