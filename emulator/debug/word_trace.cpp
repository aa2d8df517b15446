#include "emulator/debug/word_trace.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/debug/part.h"
#include "emulator/text/tidy.h"

namespace wordtime::debug {

std::vector<Change> changes_between(const CpuState& before, const CpuState& after) {
    std::vector<Change> changes;
    const bool same_data = before.data == after.data;
    for (const Part& part : all_parts()) {
        if (part.kind == Part::Kind::data_register && same_data) {
            continue;
        }
        if (part.kind == Part::Kind::carry ? after.carry : part.bits(before, 0) != part.bits(after, 0)) {
            changes.push_back({part.name(), part.text(before), part.text(after)});
        }
    }
    return changes;
}

void trace(const History& history, Cycles first, Cycles end, const std::function<void(const TraceEntry&)>& visit) {
    end = std::min(end, history.latest());
    for (Moment moment = history.at(first); moment.cycle() < end;) {
        const CpuState before = moment.cpu();
        history.advance(moment);
        visit({moment.cycle() - 1, before.pc, changes_between(before, moment.cpu())});
    }
}

CycleSpan key_so_far(const History& history) {
    const Moment& now = history.now();
    const Machine& machine = now.machine;
    if (!now.key) {
        return {history.earliest(), now.cycle()};
    }
    if (machine.phase() == KeyPhase::holding || machine.dispatched_at() < now.key->pressed_at) {
        return {std::max(now.key->pressed_at, history.earliest()), now.cycle()};
    }
    const Cycles first = std::max(machine.dispatched_at(), history.earliest());
    const Cycles end =
        machine.phase() == KeyPhase::working ? now.cycle() : machine.dispatched_at() + machine.last_key()->cycles;
    return {first, std::max(first, end)};
}

const WordCounts& KeyCounts::of(const History& history) {
    const CycleSpan span = key_so_far(history);
    if (!reached_ || revision_ != history.revision() || first_ != span.first || reached_->cycle() > history.latest()) {
        counts_.assign(rom_words, 0);
        reached_ = history.at(span.first);
        first_ = span.first;
        revision_ = history.revision();
    }
    if (reached_->cycle() > span.end) {
        const Cycles counted = reached_->cycle();
        reached_ = history.at(span.end);
        for (Moment undone = *reached_; undone.cycle() < counted; history.advance(undone)) {
            --counts_[undone.cpu().pc];
        }
    }
    while (reached_->cycle() < span.end) {
        ++counts_[reached_->cpu().pc];
        history.advance(*reached_);
    }
    return counts_;
}

std::string format_trace_entry(const TraceEntry& entry, const CodeMap& code) {
    const Label* const label = code.label(entry.address);
    std::string line = fmt::format("{:>8}  {}  {:<24} {:<36}", entry.cycle, octal_address(entry.address),
                                   label ? label->name + ':' : "", code.disassembly(entry.address));
    for (const Change& change : entry.changes) {
        line += fmt::format(" {}={}", change.part, change.to);
    }
    line.resize(without_trailing_blanks(line).size());
    return line;
}

}  // namespace wordtime::debug
