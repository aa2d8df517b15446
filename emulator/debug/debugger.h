// A machine under control: runs it forwards and backwards, and stops it where asked. No UI; every front end uses this.
#pragma once

#include <atomic>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emulator/debug/breakpoints.h"
#include "emulator/debug/history.h"
#include "emulator/debug/idle_watch.h"
#include "emulator/machine/machine.h"

namespace wordtime {

enum class Inferred : std::uint8_t;

namespace debug {

struct SourceLevel;

/// Why the machine stands still.
struct Stop {
    enum class Reason : std::uint8_t {
        start,  ///< nothing has run yet
        step,   ///< a step of any kind, forwards or backwards, is done
        paused,
        breakpoint,
        watchpoint,
        arrived,        ///< at the location that it was to run to
        key,            ///< at the first line of a key's code
        function_end,   ///< the key's cycle count is complete
        ready,          ///< the ROM waits for a key, and none is queued
        history_start,  ///< there is no earlier cycle
        limit,          ///< it ran for `answer_limit` cycles without getting there
        fault,          ///< an illegal or missing word, or a key that is not answered
        row,            ///< the story of the key has gained a row
    };

    Reason reason = Reason::start;
    std::string message;  ///< for the user; empty after a step
    int breakpoint = 0;   ///< the id of the breakpoint or watchpoint
};

std::string_view reason_name(Stop::Reason reason);

struct FinishedKey {
    KeyCode code = 0;
    Cycles cycles = 0;     ///< 0 if the ROM swallowed it
    std::string function;  ///< the one it completed; empty for a prefix, or a key that the ROM does not name
    bool prefix = false;
};

/// What a breakpoint has logged.
struct LogEntry {
    Cycles cycle = 0;
    Address address = 0;
    int breakpoint = 0;
    std::vector<std::pair<std::string, std::string>> values;  ///< each expression with its value

    /// "p = 5, a[x] = 998".
    [[nodiscard]] std::string text() const;
};

/// One that the ROM's source declares, with its true value in decimal.
struct Variable {
    std::string name;
    std::optional<std::string> value;
    std::string help;
};

/// What one slice of running did.
struct Slice {
    Cycles cycles = 0;
    Cycles lit = 0;  ///< how many of them with the display on
};

}  // namespace debug

/// It starts paused, at power-on. Nothing here throws RomError: a fault is a Stop.
class Debugger {
public:
    explicit Debugger(std::shared_ptr<const Program> program);
    /// The history begins with this machine.
    explicit Debugger(const Machine& machine);

    // These begin a new history. Breakpoints stay, and so does running or being paused.
    void reset();
    void load(std::shared_ptr<const Program> program);
    /// Goes on from any machine, of this program or another. Its queued keys become waiting keys.
    void restart_from(const Machine& machine);

    // The present. The machine's own key queue is always empty: see waiting_keys().
    [[nodiscard]] const Machine& machine() const { return history_.now().machine; }
    [[nodiscard]] const CpuState& cpu() const { return machine().cpu(); }
    [[nodiscard]] Cycles cycle() const { return machine().cycle(); }
    [[nodiscard]] const Program& program() const { return machine().program(); }
    [[nodiscard]] const debug::CodeMap& code() const { return history_.code(); }
    [[nodiscard]] const debug::History& history() const { return history_; }
    /// The state as the next word will meet it: with a waiting key down if its turn has come.
    [[nodiscard]] CpuState cpu_with_key() const;
    /// What to compare with to show the changes: the state before the last step, or else one cycle ago.
    [[nodiscard]] CpuState previous_cpu() const;

    /// The uses of macros that have begun, and last the line to show. Empty where there is no source.
    [[nodiscard]] std::vector<debug::SourceLevel> levels() const;
    [[nodiscard]] std::optional<SourceLine> line() const;
    /// Those that are declared for everywhere, or in the files of this line and of the calls in progress.
    [[nodiscard]] std::vector<debug::Variable> variables() const;

    /// The latest `longest_log` entries, the oldest first. Running through a stretch again replaces what it logged.
    [[nodiscard]] const std::deque<debug::LogEntry>& log() const { return log_; }
    static constexpr std::size_t longest_log = 100'000;
    /// The words that have relied on inferred behaviour in this history.
    [[nodiscard]] const std::map<Address, Inferred>& inferred_words() const { return inferred_words_; }
    /// Those of them that were first met since clear_log().
    [[nodiscard]] const std::vector<Address>& new_inferred_words() const { return new_inferred_words_; }
    void clear_log();
    /// Rises with every new history.
    [[nodiscard]] std::uint64_t restarts() const { return restarts_; }

    // Keys.
    /// Queues keys and runs nothing. They are one step of undo.
    void press(std::span<const KeyCode> keys);
    void press(KeyCode key) { press(std::span(&key, 1)); }
    /// Those that have not gone down yet, the next first. Going back makes keys wait again.
    [[nodiscard]] std::vector<KeyCode> waiting_keys() const { return history_.waiting_keys(); }
    void drop_waiting_keys();
    /// The ROM is ready and no key waits.
    [[nodiscard]] bool ready() const { return machine().idle() && !history_.key_waits(); }
    /// It is ready only between the steps of a program of the user's. Looks up to a second of real time ahead.
    [[nodiscard]] bool runs_program() const;
    /// Takes back the last press() with any prefix key before it. Gives the keys, to press again for a redo.
    std::vector<KeyCode> undo_key();
    /// The keys that have finished since the last call. Running through a key a second time does not report it again.
    std::vector<debug::FinishedKey> take_finished_keys();

    // Edits are part of the history: going back undoes them, and going forward makes them again.
    /// `change` must not run the machine.
    void edit(const std::function<void(Machine&)>& change);
    /// Sets a part (see part.h); `pc` also takes a label or a line. Throws InputError.
    void set(std::string_view part, std::string_view value);
    void set_switch_position(std::size_t position);

    [[nodiscard]] debug::Breakpoints& breakpoints() { return breakpoints_; }
    [[nodiscard]] const debug::Breakpoints& breakpoints() const { return breakpoints_; }

    // Running in slices, as a window does.
    [[nodiscard]] bool running() const { return running_; }
    void resume();
    /// Resumes, to stop at one of these addresses. Any other stop cancels that.
    void resume_to(std::vector<Address> addresses);
    /// Resumes, to stop at the first line of the next key that is not a prefix. Any other stop cancels that. If the
    /// machine was running, the keys that had been typed ahead do not count.
    void resume_to_next_key();
    [[nodiscard]] bool awaits_key() const { return key_wanted_after_.has_value(); }
    void pause();
    /// While running, lets up to `budget` cycles pass. When the ROM only goes round its idle loop, the machine is put
    /// back to the start of the round each time, so that waiting uses up no history.
    debug::Slice advance(Cycles budget);
    /// Set while the ROM idles with a steady display: the share of the time that it is lit. Until the next key, edit or
    /// command, there is no need to call advance().
    [[nodiscard]] std::optional<double> steady_brightness() const;

    /// While this flag is set, whatever runs forwards pauses after one word. A signal handler may set it.
    void pause_on(const std::atomic<bool>* interrupt) { interrupt_ = interrupt; }

    // Each of these runs at full speed, and leaves the machine paused. Breakpoints stop all but back() and seek().
    /// A step or a seek of more than this many cycles ends when the ROM waits for a key.
    static constexpr Cycles longest_wait = 10'000'000;

    const debug::Stop& step(Cycles count = 1);
    /// One line of the source: a whole macro or call, or a jump with the words that the linker added to it.
    const debug::Stop& step_over();
    /// At the use of a macro, goes to the macro's first line and runs nothing. Otherwise one instruction, into a call.
    const debug::Stop& step_into();
    /// Out of a macro that was entered. Otherwise until the innermost call returns or is left by a jump; outside a
    /// call, to the end of the function.
    const debug::Stop& step_out();
    /// To the next row of a table in the story of a key, or until the ROM waits for a key.
    const debug::Stop& step_row();
    const debug::Stop& back_row();
    /// Until the cycle count of the current key, or else of the next one, is complete.
    const debug::Stop& run_to_function_end();
    /// Until the keys are done and the ROM waits for another, or the goal of resume_to() or resume_to_next_key() is
    /// met.
    const debug::Stop& run_until_ready();
    /// To the first line of the last waiting key, past any breakpoint.
    const debug::Stop& run_to_last_key();
    const debug::Stop& back(Cycles count = 1);
    /// The reverse of step_over().
    const debug::Stop& back_over();
    /// Back to the first line of the current or last key; from there, to that of the key before.
    const debug::Stop& back_to_function_start();
    /// Back to where a breakpoint or watchpoint last stopped the machine, or would have.
    const debug::Stop& reverse_continue();
    /// To any cycle of the history, or on beyond its end.
    const debug::Stop& seek(Cycles target);

    /// The latest stop, also while running again.
    [[nodiscard]] const debug::Stop& stop() const { return stop_; }
    /// Cycles since the stop before this one, negative after going back. Steps do not count as stops, so the figure is
    /// the same whether the way was stepped or run.
    [[nodiscard]] std::int64_t cycles_since_stop() const { return static_cast<std::int64_t>(cycle() - stopped_at_); }

private:
    using Reason = debug::Stop::Reason;
    using Goal = std::function<std::optional<Reason>()>;

    void set_out();
    const debug::Stop& halt(Reason reason, std::string message = {});
    void halt_at(const debug::Breakpoint& point, const CpuState& before);
    /// These give false if the machine has stopped.
    bool run_word();
    bool run_word_and_check();
    [[nodiscard]] bool at_wanted_key() const;
    /// Logs for the breakpoints that do, and gives the first that stops; null for none.
    const debug::Breakpoint* pass_breakpoints(const CpuState& before);
    void add_to_log(debug::LogEntry entry);
    /// A goal that is met when the keys are done and any program of the user's has stopped.
    [[nodiscard]] Goal waiting_for_key() const;
    /// The expansions of the macros around the line that is shown.
    [[nodiscard]] std::vector<int> enclosing_macros() const;
    bool idle_loop_closed();
    /// Until the call that began in that cycle is over, if there is one, and so is the macro; and an instruction of
    /// the source is next.
    const debug::Stop& run_past(Cycles began, int macro);
    const debug::Stop& run_until(const Goal& goal, Cycles limit = answer_limit);

    debug::History history_;
    debug::Breakpoints breakpoints_;
    debug::IdleWatch idle_;
    std::uint64_t idle_breakpoints_ = 0;  ///< the revision of the breakpoints that the idle loop is known to pass

    bool running_ = false;
    const std::atomic<bool>* interrupt_ = nullptr;
    std::vector<Address> wanted_addresses_;
    std::optional<Cycles> key_wanted_after_;
    std::uint64_t keys_to_pass_ = 0;  ///< the wanted key comes after this many have been pressed

    debug::Stop stop_;
    Cycles stopped_at_ = 0;
    std::optional<Cycles> stepped_from_;

    std::vector<debug::FinishedKey> finished_keys_;
    std::uint64_t keys_reported_ = 0;

    std::vector<int> entered_;  ///< the uses of macros that the user has stepped into
    std::deque<debug::LogEntry> log_;
    std::map<Address, Inferred> inferred_words_;
    std::vector<Address> new_inferred_words_;
    std::uint64_t restarts_ = 0;
};

}  // namespace wordtime
