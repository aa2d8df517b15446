// The story of one key, with what it was given, what it left, and how far that is from the true value.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emulator/debug/history.h"
#include "emulator/debug/story/story.h"
#include "emulator/program/operation.h"

namespace wordtime::story {

struct KeyStory {
    std::string rom;
    std::string function;  ///< its name, or "@NN"
    std::string method;    ///< the ROM's words for it; may be empty
    std::string computes;  ///< the name under which other ROMs may have it
    /// In the order in which they are typed. None if the key has no true value.
    std::vector<Number> arguments;
    std::optional<AngleMode> angle;  ///< where it matters

    Number x;
    bool error = false;
    Cycles cycles = 0;
    Cycles dispatched_at = 0;  ///< the machine's cycle that the story calls 0
    Value truth;
    std::optional<double> correct_digits;  ///< of X

    /// If there is a true value or an unrounded one, the last table sets them beside the result.
    Story story;
    bool has_result_table = false;

    /// "32 tan"
    [[nodiscard]] std::string calculation() const;
    /// "32 tan = 0.6248693519 (DEG)"
    [[nodiscard]] std::string headline() const;
    /// "textbook: plain CORDIC"
    [[nodiscard]] std::string source() const;
    /// "2,563 cycles, 0.73 s on the real machine"
    [[nodiscard]] std::string cost() const;
    /// The tables but for that of the result.
    [[nodiscard]] std::span<const Table> method_tables() const;
    /// The index of the table that shows the method best; 0 if there is none.
    [[nodiscard]] std::size_t main_table() const;
};

/// Runs the key again, or ahead, to its end. It must be within the history. Throws RomError.
KeyStory tell_key(const debug::History& history, const debug::KeyPress& key, const std::string& rom);

/// Presses the keys, of which there is at least one, and tells the last. With `waits_for_programs`, a program that a
/// key starts runs to its end before the next key, and before X is read. Throws RomError.
KeyStory tell_last_key(Machine machine, std::span<const KeyCode> keys, const std::string& rom,
                       bool waits_for_programs = false);

/// The latest key that has a table or a true value, among the last few: a digit or ENTER has neither.
/// Throws RomError.
std::optional<KeyStory> tell_last_calculation(const debug::History& history, const std::string& rom);

}  // namespace wordtime::story
