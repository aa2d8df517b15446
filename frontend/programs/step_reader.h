// Reads one step of a listing from the words of a line: its legend, and a key code before or after it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "frontend/programs/spellings.h"

namespace wordtime::programs {

/// A run of characters between blanks.
struct ListingWord {
    std::string text;
    int line = 0;
    bool begins_cell = false;  ///< a tab, several blanks or a rule stands before it
};
using ListingWords = std::span<const ListingWord>;

/// The words of each line that has any. Comments after `;` or `//` are left out.
std::vector<std::vector<ListingWord>> words_by_line(const std::vector<std::string>& lines);

/// The value of a word of up to three digits; otherwise -1.
int number_in(const ListingWord& word);
std::string text_of(ListingWords words);

/// One way to read some words as a step.
struct StepReading {
    std::string function;
    std::string legend;  ///< as written; empty if there is only a code
    std::string code;    ///< as written; may be empty
    char shift = 0;
    std::size_t length = 0;  ///< in words

    [[nodiscard]] bool contradicts_code() const;
    [[nodiscard]] bool contradicts_shift() const;
    /// The reading with the least doubt is taken.
    [[nodiscard]] int doubt() const;
};

/// Every way to read a step from the start of the words, the longest first.
std::vector<StepReading> readings_of(ListingWords words, const Spellings& spellings);

/// Whether the words after a step can be a comment, and are not the rest of a step that was misread.
bool can_follow(const StepReading& step, ListingWords rest, const Spellings& spellings);

}  // namespace wordtime::programs
