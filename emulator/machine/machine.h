// A processor with its ROM, keyboard and display: presses keys as a patient hand would, and counts their cycles.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/cpu/error.h"
#include "emulator/cpu/key_protocol.h"
#include "emulator/cpu/state.h"
#include "emulator/machine/number.h"
#include "emulator/program/program.h"

namespace wordtime {

class NoAnswerError : public RomError {
public:
    /// Without a key, it is power-on that the ROM does not come back from.
    NoAnswerError(std::optional<KeyCode> key, Address address);
};

/// Execution has left the image: a jump has gone astray, or the file was cut short.
class NoWordError : public RomError {
public:
    explicit NoWordError(Address address);
};

/// Whether the image reaches this address. A gap before a later word of the same page holds `no operation`, which a
/// source with `.org` may run through. An image that marks no word as used fills every address.
bool has_word(const Image& image, Address address);

/// A ROM can miss a key while it answers the slide switch. Keys wait this long after it moves, as a hand would.
inline constexpr Cycles switch_settling = cycles_per_second / 5;

/// Another core: advances the state by one word time, or throws IllegalWordError. It may keep state of its own, but
/// must notice what was changed in CpuState between calls, the keys above all.
using StepFunction = std::function<void(CpuState&, const RomWords&)>;

/// A plain value. A copy is a cheap snapshot that shares the program, and copies may run on different threads.
/// They also share the tuned core's translation of the ROM, so copy or reset() rather than construct in a loop.
///
/// Whatever runs the machine throws a RomError for an illegal or missing word, or when `answer_limit` has passed. The
/// machine then stands before the word that it could not run.
class Machine {
public:
    /// At power-on, before the first cycle.
    explicit Machine(std::shared_ptr<const Program> program);
    explicit Machine(Program program);

    /// Back to power-on, with no keys waiting. The slide switch stays where it is.
    void reset();

    const Program& program() const { return *shared_program(); }
    const std::shared_ptr<const Program>& shared_program() const;
    const Description& description() const { return program().description; }
    const CpuState& cpu() const { return now_.cpu; }
    /// For debuggers and saved state. Digits must stay decimal, and `pc` and `p` in range.
    CpuState& cpu() { return now_.cpu; }
    /// The word that the next step executes.
    Word next_word() const;
    /// Word times since power-on.
    Cycles cycle() const { return now_.progress.cycle; }

    /// Runs nothing. Keys wait their turn, and each goes down when the ROM is ready for it.
    void queue_key(KeyCode key) { now_.queue.push_back(key); }
    void queue_keys(std::span<const KeyCode> keys) { now_.queue.insert(now_.queue.end(), keys.begin(), keys.end()); }
    /// Those that have not gone down yet, the next one first.
    const std::vector<KeyCode>& queued_keys() const { return now_.queue; }
    void clear_queued_keys() { now_.queue.clear(); }

    KeyPhase phase() const { return now_.progress.phase; }
    /// Ready, and no key waits. Stepping on runs the ROM's idle loop.
    bool idle() const { return takes_key() && now_.queue.empty(); }
    /// Ready, and not waiting out `switch_settling`.
    bool takes_key() const { return now_.progress.phase == KeyPhase::ready && now_.switch_wait == 0; }
    /// Rises by one whenever a key's cycle count becomes known.
    std::uint64_t keys_finished() const { return now_.progress.keys_finished; }
    /// The latest of those keys.
    const std::optional<KeyResult>& last_key() const { return now_.last_key; }
    /// The cycle at which the key being worked on, or else the last one, reached `keys -> rom address`.
    Cycles dispatched_at() const { return now_.progress.dispatched_at; }

    /// One word time.
    void step();
    void step(const StepFunction& core);

    // These end in exactly the state that as many steps would, many times faster on the word core.

    /// Runs until the machine is next ready, which takes at most one key, or for `most` cycles. Does nothing if it is
    /// idle. Returns the cycles run.
    Cycles run(Cycles most);
    /// Runs until every queued key is done.
    void run_until_ready();
    void run_until_ready(const StepFunction& core);
    /// Queues a key and runs until it is done. Returns its cycle count.
    Cycles press(KeyCode key);
    Cycles press(KeyCode key, const StepFunction& core);
    /// Returns the cycle count of the last one; 0 for none.
    Cycles press(std::span<const KeyCode> keys);
    /// The same, but appends each key's result, and stops after a key that leaves the error flag set.
    void press_until_error(std::span<const KeyCode> keys, std::vector<KeyResult>& results);
    /// The same, but it also stops after a key that leaves the indicator "overflow" or "underflow" on.
    void press_until_trouble(std::span<const KeyCode> keys, std::vector<KeyResult>& results);

    /// After a NoAnswerError, allows the ROM another `answer_limit` cycles.
    void keep_waiting() { now_.progress.waiting_since = now_.progress.cycle; }

    /// An index into the description's switch positions. Setting one that is not there throws std::out_of_range.
    std::size_t switch_position() const { return now_.switch_position; }
    void set_switch_position(std::size_t position);

    // What the ROM describes. These mean something when it is ready.

    /// See display_text().
    std::string display() const;
    /// "x", "y", "z", "t", "lastx", "r0"...; nothing if the ROM has no such value. X is also found while the indicator
    /// "x_in_display" or "x_borrowed" says that it is not in its place.
    std::optional<Register> value(std::string_view name) const;
    /// Returns false if the ROM has no such value. The display shows it once the ROM next formats X.
    bool set_value(std::string_view name, Register contents);
    /// X, Y, Z and T.
    std::array<Register, 4> stack() const;
    Number x() const;
    /// False if the ROM has no such indicator.
    bool indicator(std::string_view name) const;
    bool error() const;
    bool overflow() const;
    bool underflow() const;

    bool operator==(const Machine& other) const;

private:
    struct Rom;
    struct Flags;

    /// All that changes.
    struct State {
        CpuState cpu;
        KeyProgress progress;
        std::optional<KeyResult> last_key;
        std::size_t switch_position = 0;
        std::vector<KeyCode> queue;
        Cycles switch_wait = 0;  ///< counts down while the ROM is ready

        bool operator==(const State&) const = default;
    };

    template <typename Core>
    void step_on(const Core& core);
    std::size_t press_some(std::span<const KeyCode> keys, KeyResult* results, std::uint16_t stop_status);
    void press_until(const Flags& flags, std::span<const KeyCode> keys, std::vector<KeyResult>& results);
    void run_to(Cycles end);
    void take_queued_key();
    void put_key_down(KeyCode key);
    void watch_next_word();
    void finish_key(Cycles cycles);
    Register x_contents() const;

    std::shared_ptr<const Rom> rom_;
    State now_;
};

}  // namespace wordtime
