// Follows a running machine through its source, to know which marks it passes.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "emulator/cpu/state.h"
#include "emulator/program/program.h"

namespace wordtime::story {

/// Something between one instruction and the next.
struct Passage {
    enum class Kind : std::uint8_t { mark, call, back };

    Kind kind = Kind::mark;
    int index = 0;  ///< of the mark, or the link of the call: see Waypoint
};

class Follower {
public:
    explicit Follower(const Program& program);

    /// Takes the state before each word in turn, and gives what control has passed on its way there.
    const std::vector<Passage>& see(const CpuState& state);

private:
    void pass_pins(const CpuState& state);
    /// Walks up to the next instruction with a word of its own.
    std::optional<int> walk(Way way, KeyCode key);

    const Program* program_;
    std::vector<std::optional<int>> waypoint_at_;  ///< by address
    Way ahead_;                                    ///< from the last waypoint that had a word
    std::map<int, Way> ways_back_;                 ///< by link
    std::optional<Address> last_address_;
    std::vector<Passage> passed_;
};

}  // namespace wordtime::story
