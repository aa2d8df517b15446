// From numbers, names and key codes to the keys of one ROM.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "emulator/machine/number.h"
#include "emulator/program/program.h"

namespace wordtime {

/// The words of a line, split at blanks. They point into `line`.
std::vector<std::string_view> split_tokens(std::string_view line);

/// The index of the slide switch's position of this name, in any case. Throws InputError.
std::size_t find_switch_position(const Description& description, std::string_view name);

/// Knows a ROM's keys. Make one and keep it: it copies what it needs, and threads can share it.
/// Whatever cannot be typed throws InputError.
class Typist {
public:
    enum class Notation : std::uint8_t {
        positional,  ///< without EEX where ten digits allow it
        scientific,  ///< with EEX, if there is such a key and the exponent is not 0
    };

    explicit Typist(const Program& program);

    /// A token is a number, `@NN` for one key, or a function's name. ENTER goes before a number that would otherwise
    /// run on from the one before it. A number after `eex` is the exponent. Digits that complete a function, as in
    /// `gto 05` or `sto .0`, are pressed as they are written.
    std::vector<KeyCode> keys_for(const std::vector<std::string>& tokens) const;
    /// The same for a line of tokens between blanks.
    std::vector<KeyCode> keys_for_line(std::string_view line) const;

    // These append to `keys`, so that a loop can reuse one buffer.
    void type_line(std::string_view line, std::vector<KeyCode>& keys) const;
    /// Leaves the number open, as a hand would: the next digit would continue it.
    void type_number(const Number& number, std::vector<KeyCode>& keys, Notation notation = Notation::positional) const;
    /// Also takes + - * /, and capitals. The error for an unknown name gives the nearest known ones.
    void type_name(std::string_view name, std::vector<KeyCode>& keys) const;

private:
    class Sentence;

    struct NameHash {
        using is_transparent = void;
        std::size_t operator()(std::string_view name) const { return std::hash<std::string_view>{}(name); }
    };

    const Function& function_named(std::string_view name) const;
    const Function* find(std::string_view name) const;
    [[noreturn]] void refuse_name(std::string_view name) const;
    KeyCode key_code(std::string_view token) const;
    void type_digit(int digit, std::vector<KeyCode>& keys) const;
    void type_exponent(int exponent, std::vector<KeyCode>& keys) const;
    /// Returns how many of the keys belong to the exponent, EEX included.
    std::size_t spell(const Number& number, std::vector<KeyCode>& keys, Notation notation) const;

    std::unordered_map<std::string, Function, NameHash, std::equal_to<>> functions_;
    std::vector<std::string> names_;  ///< worth suggesting, in the ROM's order
    /// The keys of number entry; empty where the ROM has none.
    std::array<std::vector<KeyCode>, 10> digits_;
    std::vector<KeyCode> point_, chs_, eex_, enter_;
    bool keyboard_codes_only_ = false;
    std::set<std::vector<KeyCode>> sequences_;  ///< of the functions that take several keys
};

}  // namespace wordtime
