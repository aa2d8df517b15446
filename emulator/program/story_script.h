// How a ROM tells its story: what the directives of docs/explain.md declare. It is no part of the image.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/types.h"

namespace wordtime::story {

/// An index into Script::terms: an expression by its root.
using TermIndex = int;

/// A node of an expression.
struct Term {
    enum class Kind : std::uint8_t {
        number,            ///< `text`, in decimal
        working_register,  ///< `index` is a RegisterName
        data_register,     ///< the operand is its address
        status_bit,        ///< `index`
        reading,           ///< `text` is p, carry, cycle, pi, key_x, key_y or truth
        note,              ///< `text`
        local,             ///< `index` counts the form's parameters, and then the counters of the sums around it
        form,              ///< `index` into Script::forms; the operands are its arguments
        field,             ///< `index` is a Field of the operand
        operation,         ///< `text` is an operator or a function; "[]" takes a value, a high digit and a low one
    };

    Kind kind = Kind::number;
    std::string text;
    int index = 0;
    std::vector<TermIndex> operands;

    auto operator<=>(const Term&) const = default;
};

/// A `.form` or a `.variable`.
struct Form {
    std::string name;
    int parameters = 0;
    TermIndex value = 0;
    bool is_variable = false;
    std::string help;
    std::optional<int> file;  ///< of the source map: where a variable is in view. Without one, everywhere.

    bool operator==(const Form&) const = default;
};

/// Text with values in it. A value stands between each text and the next.
struct Wording {
    std::vector<std::string> texts;
    std::vector<TermIndex> values;

    bool operator==(const Wording&) const = default;
};

/// A cell of a row, or a note.
struct Setting {
    std::string name;
    TermIndex value = 0;

    bool operator==(const Setting&) const = default;
};

enum class Picture : std::uint8_t { none, vector, staircase, digits, sizes, counts };

/// The names of the columns that mean something to the host. Each may be empty.
struct Roles {
    std::string estimate;  ///< closes in on the target
    std::string value;     ///< what a staircase or bars show
    std::string x, y;      ///< of a vector

    bool operator==(const Roles&) const = default;
};

/// A line of the source that acts when control passes it.
struct Mark {
    enum class Kind : std::uint8_t { phase, table, row, step, note, unrounded };

    Kind kind = Kind::phase;
    std::optional<TermIndex> condition;
    Wording title;  ///< or the label of a row
    Wording sentence;
    bool brief = false;
    std::string table;
    std::vector<Setting> settings;
    Picture picture = Picture::none;
    Roles roles;
    std::optional<TermIndex> target;
    std::optional<TermIndex> aim;

    bool operator==(const Mark&) const = default;
};

/// How control comes to an instruction. It passes the marks from `first_mark` up to the waypoint's `end_mark`.
struct Way {
    std::optional<int> waypoint;
    int first_mark = 0;

    bool operator==(const Way&) const = default;
};

/// An instruction of a linked source. The linker drops, shares and adds jumps, so an address alone does not tell which
/// lines control has passed. Every other instruction keeps a word of its own, and the source's flow says what lies
/// between two of those.
struct Waypoint {
    enum class Kind : std::uint8_t { plain, branch, jump, call, back, dispatch };

    Kind kind = Kind::plain;
    std::optional<Address> address;  ///< of a plain instruction or a branch, unless nothing reaches it
    Way next;
    Way target;
    /// Of a call and its way back: 0 for `jsb`, and one for each `.link`. Of a dispatch: an index into Script::keys.
    int link = 0;
    int end_mark = 0;

    [[nodiscard]] bool has_own_word() const { return kind == Kind::plain || kind == Kind::branch; }

    bool operator==(const Waypoint&) const = default;
};

/// A mark at an address: one of a side file, or of a source that places its own words.
struct Pin {
    int mark = 0;
    bool only_from_above = false;  ///< it stands above a label, so a jump does not pass it

    bool operator==(const Pin&) const = default;
};

struct Script {
    std::vector<Term> terms;
    std::vector<Form> forms;
    std::vector<Mark> marks;  ///< in the order of the source
    std::vector<Waypoint> waypoints;
    std::vector<std::map<KeyCode, Way>> keys;
    std::map<Address, std::vector<Pin>> pins;

    bool operator==(const Script&) const = default;
};

}  // namespace wordtime::story
