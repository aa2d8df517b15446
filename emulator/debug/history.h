// The machine's past. Only its inputs and a snapshot every so often are kept; any other cycle is computed again.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "emulator/debug/call_stack.h"
#include "emulator/debug/code_map.h"
#include "emulator/debug/key_press.h"
#include "emulator/machine/machine.h"

namespace wordtime::debug {

/// Everything at one cycle, before the word at its `pc` runs.
struct Moment {
    Machine machine;  ///< its own key queue is always empty
    CallStack stack;
    std::optional<KeyPress> key;  ///< the latest that went down
    std::uint64_t keys_pressed = 0;
    std::optional<Cycles> returned;   ///< when the call began that the last word returned from
    std::optional<Cycles> key_began;  ///< when `key` reached the first line of its own code

    [[nodiscard]] const CpuState& cpu() const { return machine.cpu(); }
    [[nodiscard]] Cycles cycle() const { return machine.cycle(); }

    bool operator==(const Moment&) const = default;
};

/// A count for each ROM address.
using WordCounts = std::vector<std::uint64_t>;

std::uint64_t total_at(const std::vector<Address>& addresses, const WordCounts& counts);

class History {
public:
    static constexpr Cycles snapshot_interval = 1024;
    /// At least this many cycles before the latest can be reached: enough to look back over a key that hangs.
    static constexpr Cycles kept_cycles = answer_limit + 100'000;

    explicit History(const Machine& start);

    [[nodiscard]] const CodeMap& code() const { return *code_; }
    [[nodiscard]] const Moment& now() const { return now_; }
    [[nodiscard]] Cycles earliest() const { return snapshots_.front().cycle(); }
    /// Later than now after going back.
    [[nodiscard]] Cycles latest() const { return latest_; }
    /// How often each word has run up to now.
    [[nodiscard]] const WordCounts& counts() const { return counts_; }
    /// Changes when an edit or a dropped key changes what lies ahead. No two histories share one.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    [[nodiscard]] std::size_t snapshots() const { return snapshots_.size(); }

    /// One word time. Throws RomError, and stays where it is.
    void step();
    /// Goes back, no further than earliest(). What lay ahead will happen again.
    void rewind(Cycles cycle);
    /// Goes back to a moment that at() gave or now() was, and forgets the cycles and edits after it.
    void rewind_and_forget(const Moment& moment);
    /// Changes the machine without running it. Keys that lay ahead stay queued; later edits are forgotten.
    void edit(const std::function<void(Machine&)>& change);

    /// The keys go down after those that already wait. Together they are one step of undo.
    void queue(std::span<const KeyCode> keys);
    [[nodiscard]] std::vector<KeyCode> waiting_keys() const;
    [[nodiscard]] bool key_waits() const { return now_.keys_pressed < first_key_ + keys_.size(); }
    void drop_waiting_keys();
    /// Goes back to before the last group of keys, with any prefix that led up to it, and gives those keys.
    std::vector<KeyCode> undo_keys();
    /// The key that goes down as the next word begins. Keys that were typed ahead of R/S wait for the program's end.
    [[nodiscard]] std::optional<KeyCode> key_due(const Moment& moment) const;

    // These leave now() alone.
    /// The moment at a cycle from earliest() to latest().
    [[nodiscard]] Moment at(Cycles cycle) const;
    /// Takes a moment one word time on, beyond latest() too. Throws RomError.
    void advance(Moment& moment) const;
    /// The last cycle before now at which `test(state a cycle earlier, moment)` holds.
    [[nodiscard]] std::optional<Cycles> find_last(
        const std::function<bool(const CpuState&, const Moment&)>& test) const;

private:
    struct QueuedKey {
        KeyCode code = 0;
        Cycles not_before = 0;
        bool starts_group = false;
    };

    [[nodiscard]] std::size_t key_index(const Moment& moment) const { return moment.keys_pressed - first_key_; }
    [[nodiscard]] bool waits_for_program(const Moment& moment) const;
    void return_to(const Moment& moment);
    void forget_future();
    void forget_distant_past();

    std::shared_ptr<const CodeMap> code_;
    Moment now_;
    Cycles latest_ = 0;
    std::deque<Moment> snapshots_;  ///< one every `snapshot_interval` cycles, without gaps
    std::map<Cycles, Moment> edits_;
    std::deque<QueuedKey> keys_;
    std::uint64_t first_key_ = 0;  ///< how many keys came before keys_.front()
    WordCounts counts_;
    std::uint64_t revision_ = 0;
    const Indicator* running_;  ///< on while a program of the user's runs; null if the ROM does not tell
};

}  // namespace wordtime::debug
