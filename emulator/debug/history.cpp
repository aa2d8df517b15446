#include "emulator/debug/history.h"

#include <algorithm>
#include <atomic>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"

namespace wordtime::debug {
namespace {

std::uint64_t new_revision() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

/// Whether the key's code begins here: at its function's entry, or else after the jumps that follow its dispatch.
bool begins_key(const Moment& moment, const CodeMap& code) {
    if (!moment.key || moment.machine.phase() != KeyPhase::working ||
        moment.cycle() == moment.machine.dispatched_at()) {
        return false;
    }
    const Function* const function = moment.key->function;
    return function != nullptr && function->entry ? moment.cpu().pc == *function->entry
                                                  : code.does_more_than_jump(moment.cpu().pc);
}

}  // namespace

std::uint64_t total_at(const std::vector<Address>& addresses, const WordCounts& counts) {
    std::uint64_t total = 0;
    for (const Address address : addresses) {
        total += counts[address];
    }
    return total;
}

History::History(const Machine& start)
    : code_(std::make_shared<const CodeMap>(start.shared_program())),
      now_{.machine = start},
      latest_(start.cycle()),
      counts_(rom_words),
      revision_(new_revision()),
      running_(find_indicator(start.description(), "running")) {
    now_.machine.clear_queued_keys();
    snapshots_.push_back(now_);
    queue(start.queued_keys());
}

std::optional<KeyCode> History::key_due(const Moment& moment) const {
    if (!moment.machine.takes_key() || key_index(moment) >= keys_.size()) {
        return std::nullopt;
    }
    const QueuedKey& next = keys_[key_index(moment)];
    return next.not_before <= moment.cycle() && !waits_for_program(moment) ? std::optional(next.code) : std::nullopt;
}

/// A key that is pressed while the program runs is meant to stop it, and ends the wait.
bool History::waits_for_program(const Moment& moment) const {
    if (running_ == nullptr || !moment.key || !is_on(moment.cpu(), *running_)) {
        return false;
    }
    return std::none_of(keys_.begin() + static_cast<std::ptrdiff_t>(key_index(moment)), keys_.end(),
                        [&moment](const QueuedKey& key) {
                            return key.not_before > moment.key->pressed_at && key.not_before <= moment.cycle();
                        });
}

void History::advance(Moment& moment) const {
    Machine& machine = moment.machine;
    const Address address = machine.cpu().pc;
    const Cycles cycle = machine.cycle();
    // An illegal or missing word must find the moment untouched, so the key stays up.
    if (const std::optional<KeyCode> code = key_due(moment);
        code && decode(machine.next_word()).op != Op::illegal && has_word(machine.program().image, address)) {
        moment.key_began.reset();
        moment.key = read_key(*code, moment.key ? &*moment.key : nullptr, machine);
        ++moment.keys_pressed;
        machine.queue_key(*code);
    }
    machine.step();
    moment.returned = moment.stack.follow(*code_, cycle, address, machine.cpu().pc);
    if (!moment.key_began && begins_key(moment, *code_)) {
        moment.key_began = moment.cycle();
    }
    if (const auto edited = edits_.find(cycle + 1); edited != edits_.end()) {
        moment = edited->second;
    }
}

void History::step() {
    const Address address = now_.cpu().pc;
    advance(now_);
    ++counts_[address];
    latest_ = std::max(latest_, now_.cycle());
    if (now_.cycle() == snapshots_.back().cycle() + snapshot_interval) {
        snapshots_.push_back(now_);
        forget_distant_past();
    }
}

void History::forget_distant_past() {
    if (latest_ - snapshots_[1].cycle() < kept_cycles) {
        return;
    }
    snapshots_.pop_front();
    edits_.erase(edits_.begin(), edits_.upper_bound(earliest()));
    for (; first_key_ < snapshots_.front().keys_pressed; ++first_key_) {
        keys_.pop_front();
    }
}

void History::forget_future() {
    latest_ = now_.cycle();
    while (snapshots_.back().cycle() > latest_) {
        snapshots_.pop_back();
    }
    edits_.erase(edits_.upper_bound(latest_), edits_.end());
}

Moment History::at(Cycles cycle) const {
    cycle = std::clamp(cycle, earliest(), latest_);
    Moment moment = snapshots_[(cycle - earliest()) / snapshot_interval];
    while (moment.cycle() < cycle) {
        advance(moment);
    }
    return moment;
}

void History::return_to(const Moment& moment) {
    for (Moment undone = moment; undone.cycle() < now_.cycle(); advance(undone)) {
        --counts_[undone.cpu().pc];
    }
    now_ = moment;
}

void History::rewind(Cycles cycle) { return_to(at(std::min(cycle, now_.cycle()))); }

void History::rewind_and_forget(const Moment& moment) {
    return_to(moment);
    forget_future();
}

void History::edit(const std::function<void(Machine&)>& change) {
    Machine changed = now_.machine;
    change(changed);
    forget_future();
    now_.machine = changed;
    edits_.insert_or_assign(now_.cycle(), now_);
    if (snapshots_.back().cycle() == now_.cycle()) {
        snapshots_.back() = now_;
    }
    revision_ = new_revision();
}

void History::queue(std::span<const KeyCode> keys) {
    if (keys.empty()) {
        return;
    }
    // The idling that was recorded after the last key will not happen again.
    if (latest_ > now_.cycle()) {
        forget_future();
        revision_ = new_revision();
    }
    for (std::size_t index = 0; index < keys.size(); ++index) {
        keys_.push_back({keys[index], now_.cycle(), index == 0});
    }
}

std::vector<KeyCode> History::waiting_keys() const {
    std::vector<KeyCode> codes;
    for (std::size_t index = key_index(now_); index < keys_.size(); ++index) {
        codes.push_back(keys_[index].code);
    }
    return codes;
}

void History::drop_waiting_keys() {
    forget_future();
    keys_.resize(key_index(now_));
    revision_ = new_revision();
}

std::vector<KeyCode> History::undo_keys() {
    if (keys_.empty()) {
        return {};
    }
    std::size_t keep = keys_.size() - 1;
    while (keep > 0 && !keys_[keep].starts_group) {
        --keep;
    }
    Moment moment = now_;
    const auto can_go_back = [&] { return key_index(moment) > 0 && moment.key->pressed_at >= earliest(); };
    while (can_go_back() && (key_index(moment) > keep || (key_index(moment) == keep && moment.key->is_prefix()))) {
        moment = at(moment.key->pressed_at);
        keep = std::min(keep, key_index(moment));
    }
    rewind_and_forget(moment);

    std::vector<KeyCode> undone;
    for (std::size_t index = keep; index < keys_.size(); ++index) {
        undone.push_back(keys_[index].code);
    }
    keys_.resize(keep);
    revision_ = new_revision();
    return undone;
}

std::optional<Cycles> History::find_last(const std::function<bool(const CpuState&, const Moment&)>& test) const {
    if (now_.cycle() == earliest()) {
        return std::nullopt;
    }
    const Cycles last = now_.cycle() - 1;
    for (std::size_t index = (last - earliest()) / snapshot_interval + 1; index-- > 0;) {
        Moment moment = snapshots_[index];
        std::optional<Cycles> found;
        if (index == 0 && test(moment.cpu(), moment)) {
            found = moment.cycle();
        }
        for (const Cycles end = std::min(last, moment.cycle() + snapshot_interval); moment.cycle() < end;) {
            const CpuState before = moment.cpu();
            advance(moment);
            if (test(before, moment)) {
                found = moment.cycle();
            }
        }
        if (found) {
            return found;
        }
    }
    return std::nullopt;
}

}  // namespace wordtime::debug
