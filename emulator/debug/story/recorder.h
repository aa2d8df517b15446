// Writes down the story of one key while the machine runs it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/story/evaluator.h"
#include "emulator/debug/story/follower.h"
#include "emulator/debug/story/story.h"

namespace wordtime::story {

/// It only reads. Make one when a key goes down; the program must outlive it.
class Recorder {
public:
    /// Of rows, phases and tables together.
    static constexpr std::size_t most_entries = 10'000;

    /// `truth` is the true result of the key, if it is known.
    explicit Recorder(const Program& program, const Value& truth = std::nullopt);

    /// Gives `key_x` and `key_y`, where the places that the ROM describes do not hold them at the start.
    void set_stack(Register x, Register y);

    /// Takes the state before every word. Returns whether that added a row.
    bool see(const CpuState& state, Cycles cycle);

    /// "Babylonian steps, row 2: guess = 5.2855, next = 3.18"; empty before the first row.
    [[nodiscard]] const std::string& last_row_text() const { return last_row_text_; }
    /// Empty before the first phase.
    [[nodiscard]] std::string phase_title() const { return current_ == 0 ? "" : phases_[current_].told.title; }

    /// All that was seen, for a key whose count ran from cycle `first` up to `end`.
    [[nodiscard]] Story story(Cycles first, Cycles end) const;

private:
    struct OpenPhase {
        Phase told;
        bool brief = false;
        /// The call in which it began has returned. It goes on for want of another, but can have no sub-phases.
        bool left = false;
        std::map<std::string, std::size_t> tables;  ///< by name; that of its steps has none
    };

    struct OpenTable {
        Table told;
        Real target = Real::undefined();
        std::vector<Value> errors;  ///< one for each row
    };

    struct Call {
        std::optional<std::size_t> phase;
        std::size_t phases = 0;  ///< how many there were
    };

    bool pass(const Mark& mark, const CpuState& state, Cycles cycle);
    void begin_phase(const Mark& mark, Evaluator& evaluator, Cycles cycle);
    void open_table(const Mark& mark, Evaluator& evaluator);
    void add_row(OpenTable& table, const Mark& mark, Evaluator& evaluator, Cycles cycle);
    void come_back(int link, Cycles cycle);

    const Program* program_;
    Follower follower_;
    Notes notes_;
    bool begun_ = false;
    std::vector<OpenPhase> phases_;  ///< the first stands for the cycles before the ROM names one
    std::size_t current_ = 0;
    std::vector<OpenTable> tables_;
    std::map<int, Call> calls_;  ///< by link
    Story ending_;               ///< only its members about the rounding
    std::string last_row_text_;
    std::size_t entries_ = 0;
    std::int64_t budget_;
};

/// -log10 of the relative error, at least 0; infinite if there is no error, and nothing if either has no value.
std::optional<double> correct_digits(const Real& estimate, const Real& target);

}  // namespace wordtime::story
