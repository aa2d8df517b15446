#include "emulator/debug/story/follower.h"

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::story {

Follower::Follower(const Program& program) : program_(&program), waypoint_at_(rom_words) {
    const std::vector<Waypoint>& waypoints = program.story.waypoints;
    for (std::size_t index = 0; index < waypoints.size(); ++index) {
        if (const std::optional<Address> address = waypoints[index].address) {
            waypoint_at_[*address] = static_cast<int>(index);
        }
    }
}

const std::vector<Passage>& Follower::see(const CpuState& state) {
    passed_.clear();
    if (const std::optional<int> here = waypoint_at_[state.pc % rom_words]) {
        // It comes from elsewhere at the start, after an edit, and where `always go to` was not taken.
        if (walk(ahead_, state.key) != here) {
            passed_.clear();
        }
        const Waypoint& point = program_->story.waypoints[static_cast<std::size_t>(*here)];
        ahead_ = point.kind == Waypoint::Kind::branch && !state.carry ? point.target : point.next;
    }
    pass_pins(state);
    return passed_;
}

std::optional<int> Follower::walk(Way way, KeyCode key) {
    const Script& script = program_->story;
    // Jumps alone can go round for ever, but then no word of a waypoint comes to ask about it.
    for (int steps = 0; way.waypoint && steps < rom_words; ++steps) {
        const Waypoint& point = script.waypoints[static_cast<std::size_t>(*way.waypoint)];
        for (int mark = way.first_mark; mark < point.end_mark; ++mark) {
            passed_.push_back({Passage::Kind::mark, mark});
        }
        switch (point.kind) {
            case Waypoint::Kind::plain:
            case Waypoint::Kind::branch:
                return way.waypoint;
            case Waypoint::Kind::call:
                passed_.push_back({Passage::Kind::call, point.link});
                ways_back_[point.link] = point.next;
                [[fallthrough]];
            case Waypoint::Kind::jump:
                way = point.target;
                break;
            case Waypoint::Kind::back:
                passed_.push_back({Passage::Kind::back, point.link});
                way = ways_back_[point.link];
                break;
            case Waypoint::Kind::dispatch: {
                const std::map<KeyCode, Way>& keys = script.keys[static_cast<std::size_t>(point.link)];
                way = keys.contains(key) ? keys.at(key) : Way{};
                break;
            }
        }
    }
    return std::nullopt;
}

void Follower::pass_pins(const CpuState& state) {
    const std::map<Address, std::vector<Pin>>& pins = program_->story.pins;
    if (pins.empty()) {
        return;
    }
    const Op last = decode(last_address_ ? program_->image.words[*last_address_] : Word{0}).op;
    if (last == Op::jsb || last == Op::return_from_jsb) {
        passed_.push_back({last == Op::jsb ? Passage::Kind::call : Passage::Kind::back, 0});
    }
    if (const auto found = pins.find(state.pc); found != pins.end()) {
        const bool from_above = last == Op::return_from_jsb || last_address_ == state.pc - 1;
        for (const Pin& pin : found->second) {
            if (from_above || !pin.only_from_above) {
                passed_.push_back({Passage::Kind::mark, pin.mark});
            }
        }
    }
    last_address_ = state.pc % rom_words;
}

}  // namespace wordtime::story
