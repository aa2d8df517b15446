// What a ROM says about itself. Front ends know nothing else about a ROM.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/types.h"

namespace wordtime {

/// A place in the processor: a status bit, or digits of a working or data register.
struct Location {
    enum class Kind : std::uint8_t { working_register, data_register, status_bit };

    Kind kind = Kind::working_register;
    int index = 0;  ///< a RegisterName, a data address or a bit number
    int high_digit = register_digits - 1;
    int low_digit = 0;

    bool operator==(const Location&) const = default;
};

/// Holds when the place has this value: 0 or 1 for a bit, packed BCD for digits.
struct Condition {
    Location location;
    Register value = 0;

    bool operator==(const Condition&) const = default;
};

/// A state that a front end can show or save. It is on when all its conditions hold.
///
/// "error" is the error flag, "entry" means that a number is being typed, and "lift" that the next number pushes
/// the stack. One named like a plane is a pending shift. One with a `group` is a mode, named like the function
/// that sets it ("rad" in "angle", "fix4" in "display").
struct Indicator {
    std::string name;
    std::string group;
    std::string legend;  ///< the annunciator's text; empty for none
    std::vector<Condition> conditions;

    bool operator==(const Indicator&) const = default;
};

/// One meaning of every key: the unshifted one, or the one after a shift key.
struct Plane {
    std::string name;
    std::optional<KeyCode> shift_key;
    std::string colour;  ///< "gold", "blue", or empty

    bool operator==(const Plane&) const = default;
};

/// What is printed on or beside a key.
struct Legend {
    std::string plane;
    KeyCode key = 0;
    std::string text;  ///< UTF-8; `^{...}` is a superscript
    std::string help;

    bool operator==(const Legend&) const = default;
};

/// Something the keys can do by name. Number entry uses "0" to "9", "point", "chs", "eex" and "enter".
struct Function {
    std::string name;
    std::vector<KeyCode> keys;
    std::string help;
    std::string computes;  ///< the standard name of what it computes where that is not `name`: "sqrt" for "sqrt_bond"
    std::string method;    ///< a few words for tables: "digit by digit"
    std::optional<Address> entry;

    bool operator==(const Function&) const = default;
};

/// One position of a slide switch.
struct SwitchPosition {
    std::string name;
    std::optional<int> status_bit;

    bool operator==(const SwitchPosition&) const = default;
};

/// How a ROM takes keystroke programs. The rest goes by name: the functions "run_stop", "sst", "bst", "clear_program"
/// and "gto00" and up, and the indicators "running" and "pausing".
struct Programming {
    std::size_t record_position = 0;  ///< of the slide switch; programs run in the first position
    int steps = 0;
    std::optional<Location> pointer;    ///< the number of the step that is done next
    std::string each_step;              ///< the label that a run passes before each step; may be empty
    std::vector<Location> step_places;  ///< from step 1; empty if a program cannot be read back

    bool operator==(const Programming&) const = default;
};

struct Description {
    std::string name;
    std::string about;
    std::vector<Plane> planes;  ///< the unshifted one first
    std::vector<Legend> legends;
    std::vector<Function> functions;
    std::vector<Indicator> indicators;
    /// Where the user's numbers are when the ROM is ready: "x", "y", "z", "t", "lastx", "r0" to "r9".
    std::map<std::string, Location> values;
    std::vector<SwitchPosition> switch_positions;  ///< the power-on position first
    int fitted_registers = data_registers;
    std::optional<Programming> programming;
    int image_words = 0;  ///< the size of the ROM that a model's description is for; 0 if it is not known

    bool operator==(const Description&) const = default;
};

}  // namespace wordtime
