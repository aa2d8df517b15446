// Where the cycles of a key go.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/history.h"

namespace wordtime::debug {

struct RoutineCost {
    std::string name;
    Address entry = 0;        ///< the first of its words that ran
    std::uint64_t calls = 0;  ///< how often it was entered: by a call, a jump or falling into it, but not a return
    Cycles inclusive = 0;     ///< with the calls that it made, where they returned
    Cycles exclusive = 0;     ///< its own words alone
    Cycles linkage = 0;       ///< the part of `exclusive` in words that the linker added

    bool operator==(const RoutineCost&) const = default;
};

/// The exclusive cycles of the routines add up to `cycles`, and so do `words`.
struct Profile {
    std::uint64_t keys = 0;  ///< how many were added together
    Cycles cycles = 0;
    std::vector<RoutineCost> routines;  ///< the most exclusive cycles first
    WordCounts words = WordCounts(rom_words);

    void add(const Profile& other);
};

/// A run of cycles in one routine, for a timeline.
struct Stretch {
    Cycles first = 0;
    Cycles end = 0;
    std::size_t routine = 0;  ///< an index into Profile::routines
    int depth = 0;            ///< calls in progress
};

struct KeyProfile {
    std::string name;  ///< of the function, or "@NN"
    Cycles first = 0;  ///< the cycle of `keys -> rom address`
    Profile profile;
    std::vector<Stretch> stretches;  ///< in order of time; up to `max_stretches`
    std::string problem;             ///< why the key does not come to its end; the profile then stops short

    static constexpr std::size_t max_stretches = 100'000;
};

/// The whole of the key that is being worked on, or else of the last one, looking ahead where it has not run yet.
/// Nothing before the first key, or if the key has dropped out of the history.
std::optional<KeyProfile> profile_key(const History& history);

/// The cycles spent on one line of the source, or on one word that has no source.
struct LineCost {
    std::string place;  ///< "log.asm:41" or "@0123"
    std::string text;   ///< without its comment
    Cycles cycles = 0;
};

/// The most cycles first. They add up to those of the profile.
std::vector<LineCost> line_costs(const Profile& profile, const CodeMap& code);

}  // namespace wordtime::debug
