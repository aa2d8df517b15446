// The machine as a desk calculator: it runs in real time, takes keys, pasted numbers and undo, and keeps a tape.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emulator/debug/debugger.h"
#include "frontend/session/cycle_table.h"
#include "frontend/session/memory.h"
#include "frontend/session/pacer.h"
#include "frontend/session/reading.h"
#include "frontend/session/tape_recorder.h"
#include "frontend/session/typed_number.h"

namespace wordtime {

class Calculator {
public:
    /// Running, at power-on.
    explicit Calculator(std::shared_ptr<const Program> program, NumberStyle locale = locale_number_style());

    /// Switches on anew, and keys the memory in if there is one. Returns the names of the values that did not arrive.
    std::vector<std::string> start(std::shared_ptr<const Program> program, const std::optional<Memory>& memory);
    /// The same with another ROM's numbers and modes in place of its own, which undo brings back.
    std::vector<std::string> take_over(const Memory& other);
    /// While it is not, nothing that the debugger was told stops a key.
    void set_debugging(bool debugging);

    [[nodiscard]] Debugger& debugger() { return debugger_; }
    [[nodiscard]] const Debugger& debugger() const { return debugger_; }
    [[nodiscard]] const Description& description() const { return debugger_.program().description; }
    [[nodiscard]] CycleTable& cycles() { return cycles_; }
    [[nodiscard]] Tape& tape() { return tape_; }
    [[nodiscard]] const NumberStyle& locale() const { return locale_; }

    // Each call is one step of undo. What cannot be keyed in throws InputError, and changes nothing.
    /// A single key completes a pending shift or STO. Several spell a function in full, so they replace it.
    /// `character` is what was typed for them on the computer's keyboard, where a number means what its text does.
    void press(const std::vector<KeyCode>& keys, std::string_view character = {});
    /// Numbers and names, as `wordtime calc` takes them.
    void type(std::string_view line);
    /// Each lifts the stack as a result does.
    void enter(const std::vector<Number>& numbers);
    /// See read_pasted(). Returns its remark.
    std::string paste(std::string_view text);
    /// These give false if there is nothing to take back, or to do again.
    bool undo();
    bool redo();
    /// Of an overflow, or of a number that was not taken as typed. Given once; empty if there is none.
    std::string take_warning() { return std::exchange(warning_, {}); }

    // These look ahead to when the waiting keys are done, so they hold at any speed and while paused.
    /// With all its digits. Throws RomError if the ROM never gets there.
    [[nodiscard]] std::string x_in_full() const;
    /// Nothing if the ROM cannot take its values back, or never gets there.
    [[nodiscard]] std::optional<Memory> memory() const;

    /// See Pacer.
    void run(Clock::time_point now, const Settings& settings);
    /// Does the waiting keys at once, so that they are on the tape before the program ends.
    void finish_keys();
    [[nodiscard]] std::optional<Clock::duration> rest() const { return pacer_.rest(); }
    [[nodiscard]] bool busy() const { return is_busy(debugger_); }

    // As of the last run().
    [[nodiscard]] const LedPicture& leds() const { return pacer_.leds(); }
    /// In mid-calculation, what it was before the key.
    [[nodiscard]] const Reading& reading() const { return reading_; }

private:
    /// How things stand when the waiting keys are done.
    struct Outlook {
        Machine machine;
        bool awaits_key = false;  ///< after a shift key, STO or the like
        bool entry_is_open = false;
    };

    /// Throws RomError if the ROM never gets there.
    [[nodiscard]] Outlook outlook() const;
    [[nodiscard]] Machine resting_machine() const;
    [[nodiscard]] std::uint64_t keys_given() const;
    [[nodiscard]] TypedNumber typed_number(const Outlook& ahead) const;
    /// False if the keys are no part of a number.
    bool press_in_number(const std::vector<KeyCode>& keys, std::string_view character, const Outlook& ahead);
    void key_in(const TypedNumber::Keying& keying);
    /// Before keys that spell something in full: stops a program, takes back a prefix, and settles a typed number.
    void clear_the_way();
    void queue(const std::vector<KeyCode>& keys);
    void follow_history();
    void read();

    Debugger debugger_;
    NumberStyle locale_;
    bool debugging_ = true;
    Pacer pacer_;
    CycleTable cycles_;
    Tape tape_;
    Reading reading_;
    std::string warning_;

    /// What holds for one history of the debugger. A reset begins another.
    struct Stretch {
        std::uint64_t restarts = 0;
        std::vector<std::vector<KeyCode>> undone;
        std::map<std::uint64_t, TypedNumber> typed;  ///< as it stood after so many keys, so that it follows undo
        TapeRecorder recorder;
        std::optional<Machine> last_read;
        bool is_untouched_reset = false;
    };
    Stretch stretch_;
    std::optional<Memory> before_reset_;  ///< undo reaches across a reset by way of this
};

}  // namespace wordtime
