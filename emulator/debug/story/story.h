// What a key did, as its ROM tells it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/types.h"
#include "emulator/program/story_script.h"

namespace wordtime::story {

/// In decimal, as strtod reads it. Nothing where an expression has no value.
using Value = std::optional<std::string>;

/// NaN for nothing.
double to_double(const Value& value);

struct Row {
    Cycles cycle = 0;
    std::string label;
    std::vector<Value> values;  ///< one for each column
    /// Of the estimate: -log10 of its relative error, at least 0. Infinite if it is the target.
    std::optional<double> correct_digits;
};

struct Table {
    std::string title;
    std::size_t phase = 0;
    std::vector<std::string> columns;  ///< with an estimate, the last is its error
    std::vector<Row> rows;
    Picture picture = Picture::none;
    Roles roles;
    Value target;
    Value aim;

    /// The row's cell in the first column of that name.
    [[nodiscard]] Value cell(const Row& row, const std::string& column) const;
};

struct Phase {
    std::string title;
    std::string sentence;
    Cycles first = 0;
    Cycles end = 0;  ///< its sub-phases count as part of it
    int depth = 0;

    [[nodiscard]] Cycles cycles() const { return end - first; }
};

/// Cycles count from the key's dispatch. The phases of depth 0 follow each other without gaps.
struct Story {
    std::vector<Phase> phases;  ///< each before its sub-phases
    std::vector<Table> tables;  ///< as they were opened; none is empty
    Value unrounded;
    Cycles unrounded_at = 0;
    std::size_t unrounded_in = 0;  ///< a phase
    bool cut_short = false;        ///< it passed a limit, and tells nothing after that
};

}  // namespace wordtime::story
