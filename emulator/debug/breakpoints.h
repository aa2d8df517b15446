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
#include "emulator/debug/history.h"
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

    /// With any of these expressions it does not stop, but logs their values and goes on.
    std::vector<std::string> logged;
    std::vector<Expression> logged_values;
    /// Set if `where` is a function that has no address of its own. Then it is reached when that key's code begins.
    bool by_key = false;

    /// "divide.try if p == 5", "sqrt log x".
    [[nodiscard]] std::string text() const;
};

/// What adds or changes one throws InputError for a bad text or an unknown id, and then changes nothing.
class Breakpoints {
public:
    /// Takes "WHERE", "WHERE if CONDITION" or, for a code breakpoint, "if CONDITION"; each may end in
    /// "log EXPRESSION, ...". If there is one just like it already, that is switched on and given back.
    const Breakpoint& add(Breakpoint::Kind kind, std::string_view text, const CodeMap& code);
    /// Removes those that stop at any of the location's addresses; adds one if there were none.
    void toggle(std::string_view location, const CodeMap& code);
    void remove(int id);
    void clear();
    void enable(int id, bool enabled);
    void set_condition(int id, std::string_view condition, const CodeMap& code);
    /// Finds each again in a new version of the ROM. One on a line follows that line's text.
    void carry_over(const CodeMap& from, const CodeMap& to);

    /// A line for each: "break divide if p == 5", "off watch c".
    [[nodiscard]] std::vector<std::string> saved() const;
    /// Replaces all by those of such lines. One that means nothing in this ROM stays, with its `problem`.
    void restore(const std::vector<std::string>& lines, const CodeMap& code);
    /// While they are suspended, none stops or logs.
    void suspend(bool suspended);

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
    /// All that the step to this moment has reached: also those that log, and those that know their place by a key.
    [[nodiscard]] std::vector<const Breakpoint*> reached(const CpuState& before, const Moment& after) const {
        return everywhere_ || addresses_[after.cpu().pc % rom_words] || after.key_began == after.cycle()
                   ? all_reached(before, after)
                   : std::vector<const Breakpoint*>();
    }
    void count_hit(int id) { ++with_id(id).hits; }

private:
    [[nodiscard]] const Breakpoint* first_hit(const CpuState& before, const CpuState& after, Cycles cycle) const;
    [[nodiscard]] std::vector<const Breakpoint*> all_reached(const CpuState& before, const Moment& after) const;
    const Breakpoint& keep(Breakpoint point);
    Breakpoint& with_id(int id);
    void changed();

    std::vector<Breakpoint> list_;
    int last_id_ = 0;
    std::uint64_t revision_ = 0;
    std::bitset<rom_words> addresses_;
    bool everywhere_ = false;
    bool watching_ = false;
    bool suspended_ = false;
};

}  // namespace wordtime::debug
