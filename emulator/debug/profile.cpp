#include "emulator/debug/profile.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <tuple>

#include "emulator/debug/scanner.h"

namespace wordtime::debug {
namespace {

bool costs_more(const RoutineCost& x, const RoutineCost& y) {
    return std::tie(y.exclusive, x.name) < std::tie(x.exclusive, y.name);
}

/// Charges each cycle of a key. The routine of a word is its global label; without source, the subroutine it runs in.
class Accountant {
public:
    /// A call that is not among `returning` has left by a jump, and is treated as one.
    Accountant(const CodeMap& code, const std::set<Cycles>& returning, KeyProfile& result)
        : code_(code), returning_(returning), result_(result), routines_(result.profile.routines) {}

    /// The moment is the one before the word runs.
    void charge(const Moment& moment) {
        const Address address = moment.cpu().pc;
        follow_calls(moment);
        const bool generated = code_.is_generated(address);
        // The linker shares its words between routines, so they are charged to the one that is running.
        if (!generated || code_.call_starting_at(address) || !current_) {
            const std::size_t routine = routine_at(moment);
            if (routine != current_ || entering_) {
                ++routines_[routine].calls;
            }
            current_ = routine;
            entering_ = false;
        }

        RoutineCost& own = routines_[*current_];
        ++own.exclusive;
        own.linkage += generated ? 1U : 0U;
        ++result_.profile.words[address];
        ++result_.profile.cycles;
        charge_inclusive();
        extend_stretch(moment.cycle());
    }

private:
    struct Frame {
        Cycles began = 0;
        std::size_t caller = 0;
        std::optional<std::size_t> callee;
    };

    void follow_calls(const Moment& moment) {
        while (!frames_.empty() && !moment.stack.contains(frames_.back().began)) {
            current_ = frames_.back().caller;
            entering_ = false;
            frames_.pop_back();
        }
        const std::vector<Call>& calls = moment.stack.calls();
        if (current_ && !calls.empty() && calls.back().began + 1 == moment.cycle() &&
            returning_.contains(calls.back().began)) {
            frames_.push_back({.began = calls.back().began, .caller = *current_});
            entering_ = true;
        }
    }

    std::size_t routine_at(const Moment& moment) {
        const Address address = moment.cpu().pc;
        const WordOrigin* const origin = code_.origin(address);
        std::string name;
        if (origin && !origin->routine.empty()) {
            name = origin->routine;
        } else {
            name = "(top)";
            for (const Call& call : moment.stack.calls()) {
                if (returning_.contains(call.began)) {
                    name = callee_name(call, code_);
                }
            }
        }
        if (!current_ || routines_[*current_].name != name) {
            const auto [found, is_new] = indexes_.try_emplace(name, routines_.size());
            if (is_new) {
                routines_.push_back({.name = name, .entry = address});
            }
            return found->second;
        }
        return *current_;
    }

    void charge_inclusive() {
        if (!frames_.empty() && !frames_.back().callee && !entering_) {
            frames_.back().callee = current_;
        }
        active_.assign(1, *current_);
        for (const Frame& frame : frames_) {
            active_.push_back(frame.caller);
            active_.push_back(frame.callee.value_or(frame.caller));
        }
        std::sort(active_.begin(), active_.end());
        active_.erase(std::unique(active_.begin(), active_.end()), active_.end());
        for (const std::size_t routine : active_) {
            ++routines_[routine].inclusive;
        }
    }

    void extend_stretch(Cycles cycle) {
        const int depth = static_cast<int>(frames_.size()) - (entering_ ? 1 : 0);
        std::vector<Stretch>& stretches = result_.stretches;
        if (!stretches.empty() && stretches.back().end == cycle && stretches.back().routine == current_ &&
            stretches.back().depth == depth) {
            ++stretches.back().end;
        } else if (stretches.size() < KeyProfile::max_stretches) {
            stretches.push_back({cycle, cycle + 1, *current_, depth});
        }
    }

    const CodeMap& code_;
    const std::set<Cycles>& returning_;
    KeyProfile& result_;
    std::vector<RoutineCost>& routines_;
    std::map<std::string, std::size_t> indexes_;
    std::vector<Frame> frames_;
    std::vector<std::size_t> active_;
    std::optional<std::size_t> current_;
    bool entering_ = false;  ///< a call has begun, and the first word of its subroutine is still to come
};

void sort_routines(KeyProfile& key) {
    std::vector<RoutineCost>& routines = key.profile.routines;
    const std::vector<RoutineCost> unsorted = routines;
    std::sort(routines.begin(), routines.end(), costs_more);
    for (Stretch& stretch : key.stretches) {
        const auto found = std::lower_bound(routines.begin(), routines.end(), unsorted[stretch.routine], costs_more);
        stretch.routine = static_cast<std::size_t>(found - routines.begin());
    }
}

}  // namespace

void Profile::add(const Profile& other) {
    keys += other.keys;
    cycles += other.cycles;
    std::transform(words.begin(), words.end(), other.words.begin(), words.begin(), std::plus<>());
    for (const RoutineCost& cost : other.routines) {
        const auto same = [&cost](const RoutineCost& known) { return known.name == cost.name; };
        const auto found = std::find_if(routines.begin(), routines.end(), same);
        if (found == routines.end()) {
            routines.push_back(cost);
        } else {
            found->calls += cost.calls;
            found->inclusive += cost.inclusive;
            found->exclusive += cost.exclusive;
            found->linkage += cost.linkage;
        }
    }
    std::sort(routines.begin(), routines.end(), costs_more);
}

std::optional<KeyProfile> profile_key(const History& history) {
    const std::optional<KeyPress>& key = history.now().key;
    if (!key || key->pressed_at < history.earliest()) {
        return std::nullopt;
    }
    KeyProfile result{.name = key->name(), .first = key->pressed_at, .profile = {.keys = 1}};

    // Once to see where the key begins and ends and which calls return, and once more to count.
    Moment moment = history.at(key->pressed_at);
    const std::uint64_t finished = moment.machine.keys_finished();
    std::set<Cycles> returning;
    Moment start = moment;
    try {
        const Cycles patience = std::max(history.latest(), key->pressed_at + answer_limit);
        while (moment.machine.keys_finished() == finished) {
            if (moment.cycle() == patience) {
                throw NoAnswerError(key->code, moment.cpu().pc);
            }
            history.advance(moment);
            if (moment.returned) {
                returning.insert(*moment.returned);
            }
        }
    } catch (const RomError& error) {
        result.problem = error.what();
    }
    if (moment.machine.dispatched_at() < key->pressed_at || moment.machine.phase() == KeyPhase::holding ||
        (result.problem.empty() && moment.machine.last_key()->cycles == 0)) {
        return result;
    }
    result.first = moment.machine.dispatched_at();

    Accountant accountant(history.code(), returning, result);
    for (; start.cycle() < moment.cycle(); history.advance(start)) {
        if (start.cycle() >= result.first) {
            accountant.charge(start);
        }
    }
    sort_routines(result);
    return result;
}

std::vector<LineCost> line_costs(const Profile& profile, const CodeMap& code) {
    std::vector<LineCost> costs;
    std::map<std::string, std::size_t> indexes;
    for (Address address = 0; address < rom_words; ++address) {
        if (profile.words[address] == 0) {
            continue;
        }
        const std::optional<SourceLine> line = code.line_of(address);
        const std::string place = line ? code.line_name(*line) : '@' + octal_address(address);
        const auto [found, is_new] = indexes.try_emplace(place, costs.size());
        if (is_new) {
            const std::string text = line ? std::string(code.text(*line)) : code.disassembly(address);
            costs.push_back({place, std::string(without_blanks_around(text.substr(0, text.find(';'))))});
        }
        costs[found->second].cycles += profile.words[address];
    }
    std::stable_sort(costs.begin(), costs.end(),
                     [](const LineCost& x, const LineCost& y) { return x.cycles > y.cycles; });
    return costs;
}

}  // namespace wordtime::debug
