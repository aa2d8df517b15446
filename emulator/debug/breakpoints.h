// Breakpoints and watchpoints.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/debug/code_map.h"
#include "emulator/debug/expression.h"
#include "emulator/debug/part.h"

namespace wordtime::debug {

struct Breakpoint {
    enum class Kind : std::uint8_t {
        code,   ///< stops before a word runs; without a location, before any word
        watch,  ///< stops after a part has changed
    };

    int id = 0;
    Kind kind = Kind::code;
    std::string where;  ///< a location or a part, as the user wrote it
    std::string condition;
    bool enabled = true;
    std::uint64_t hits = 0;
    std::string problem;  ///< why it does nothing in the ROM that was loaded since

    // What the texts mean in this ROM.
    std::vector<Address> addresses;
    std::optional<SourceLine> line;
    std::optional<Part> part;
    std::optional<Expression> test;

    /// "divide.try if p == 5".
    [[nodiscard]] std::string text() const;
};

/// What adds or changes one throws InputError for a bad text or an unknown id, and then changes nothing.
class Breakpoints {
public:
    /// Takes "WHERE", "WHERE if CONDITION" or, for a code breakpoint, "if CONDITION".
    const Breakpoint& add(Breakpoint::Kind kind, std::string_view text, const CodeMap& code);
    /// Removes those that stop at any of the location's addresses; adds one if there were none.
    void toggle(std::string_view location, const CodeMap& code);
    void remove(int id);
    void clear();
    void enable(int id, bool enabled);
    void set_condition(int id, std::string_view condition, const CodeMap& code);
    /// Finds each again in a new version of the ROM. One on a line follows that line's text.
    void carry_over(const CodeMap& from, const CodeMap& to);

    [[nodiscard]] const std::vector<Breakpoint>& all() const { return list_; }
    /// The first that stands at one of the addresses; null for none.
    [[nodiscard]] const Breakpoint* at_any_of(const std::vector<Address>& addresses) const;
    /// Changes whenever the list does.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    /// Whether hit() needs the state before the word.
    [[nodiscard]] bool watching() const { return watching_; }

    /// The first that stops the machine on going from one state to the next; null for none.
    [[nodiscard]] const Breakpoint* hit(const CpuState& before, const CpuState& after, Cycles cycle) const {
        return everywhere_ || addresses_[after.pc % rom_words] ? first_hit(before, after, cycle) : nullptr;
    }
    void count_hit(int id) { ++with_id(id).hits; }

private:
    [[nodiscard]] const Breakpoint* first_hit(const CpuState& before, const CpuState& after, Cycles cycle) const;
    Breakpoint& with_id(int id);
    void changed();

    std::vector<Breakpoint> list_;
    int last_id_ = 0;
    std::uint64_t revision_ = 0;
    std::bitset<rom_words> addresses_;
    bool everywhere_ = false;
    bool watching_ = false;
};

}  // namespace wordtime::debug
