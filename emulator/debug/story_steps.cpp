// What the debugger takes from the story that a ROM tells: the rows of its tables, and its variables.
#include "emulator/debug/debugger.h"
#include "emulator/debug/story/recorder.h"
#include "emulator/debug/story/variables.h"

namespace wordtime {
namespace {

/// A row may rest on what the story noted earlier in its key, so it must be shown every moment from the key's start.
class RowFinder {
public:
    /// Whether the story gains a row at this moment.
    bool sees_row(const debug::Moment& moment) {
        if (moment.key && moment.key->pressed_at + 1 == moment.cycle()) {
            recorder_.emplace(moment.machine.program());
        }
        return recorder_ && recorder_->see(moment.cpu(), moment.cycle());
    }

    [[nodiscard]] std::string row_text() const { return recorder_.value().last_row_text(); }

private:
    std::optional<story::Recorder> recorder_;
};

bool has_whole_key(const debug::Moment& moment, const debug::History& history) {
    return moment.key && moment.key->pressed_at >= history.earliest();
}

}  // namespace

const debug::Stop& Debugger::step_row() {
    RowFinder finder;
    if (has_whole_key(history_.now(), history_)) {
        for (debug::Moment moment = history_.at(history_.now().key->pressed_at); moment.cycle() < cycle();) {
            history_.advance(moment);
            finder.sees_row(moment);
        }
    }
    const Goal waiting = waiting_for_key();
    run_until([&] { return finder.sees_row(history_.now()) ? Reason::row : waiting(); });
    if (stop_.reason == Reason::row) {
        stop_.message = finder.row_text();
    }
    return stop_;
}

const debug::Stop& Debugger::back_row() {
    debug::Moment moment = history_.now();
    for (Cycles end = cycle(); has_whole_key(moment, history_);) {
        const debug::Moment start = history_.at(moment.key->pressed_at);
        RowFinder finder;
        std::optional<std::pair<Cycles, std::string>> last_row;
        for (moment = start; moment.cycle() + 1 < end;) {
            history_.advance(moment);
            if (finder.sees_row(moment)) {
                last_row = {moment.cycle(), finder.row_text()};
            }
        }
        if (last_row) {
            seek(last_row->first);
            return halt(Reason::row, last_row->second);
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
