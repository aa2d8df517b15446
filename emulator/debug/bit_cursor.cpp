#include "emulator/debug/bit_cursor.h"

#include <algorithm>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::debug {

void BitCursor::follow(const Debugger& debugger) {
    const CpuState cpu = debugger.cpu_with_key();
    const bool same_word = stepper_ && program_ == debugger.machine().shared_program() && cycle_ == debugger.cycle() &&
                           revision_ == debugger.history().revision();
    if (same_word && cpu == cpu_ && !debugger.running()) {
        return;
    }
    program_ = debugger.machine().shared_program();
    cpu_ = cpu;
    cycle_ = debugger.cycle();
    revision_ = debugger.history().revision();
    stepper_.emplace(program_->image.words, cpu_);
    end_of_last_word_.clear();
}

bool BitCursor::move(Debugger& debugger, int bit_times) {
    if (debugger.running()) {
        debugger.pause();
    }
    follow(debugger);
    int target = ticks() + bit_times;
    for (; target < 0; target += serial::bits_per_word) {
        if (debugger.cycle() == debugger.history().earliest()) {
            stepper_->seek(0);
            return false;
        }
        debugger.back();
        follow(debugger);
    }
    // The chips would make something of an illegal word, but the debugger's step reports it.
    while (target >= serial::bits_per_word ||
           (target > 0 && decode(debugger.machine().next_word()).op == Op::illegal)) {
        if (!finish_word(debugger)) {
            return false;
        }
        target -= serial::bits_per_word;
    }
    stepper_->seek(target);
    return true;
}

bool BitCursor::finish_word(Debugger& debugger) {
    stepper_->seek(serial::bits_per_word);
    std::string last_tick = stepper_->describe_last_tick();
    stepper_->seek(0);
    const Stop::Reason reason = debugger.step().reason;
    follow(debugger);
    if (reason != Stop::Reason::fault) {
        end_of_last_word_ = std::move(last_tick);
    }
    return reason == Stop::Reason::step;
}

std::string BitCursor::describe() const {
    return ticks() == 0 && !end_of_last_word_.empty() ? end_of_last_word_ + " The word time is complete."
                                                      : stepper().describe_last_tick();
}

std::vector<serial::WordRecord> BitCursor::recent_words(const Debugger& debugger, int count) const {
    const History& history = debugger.history();
    const Cycles earlier = std::min(static_cast<Cycles>(std::max(count, 1) - 1), cycle_ - history.earliest());
    std::vector<serial::WordRecord> records;
    if (earlier > 0) {
        for (Moment moment = history.at(cycle_ - earlier); moment.cycle() < cycle_; history.advance(moment)) {
            CpuState cpu = moment.cpu();
            // Of the keyboard, only the key code can reach the bus.
            cpu.key = history.key_due(moment).value_or(cpu.key);
            serial::Board board(program_->image.words, cpu);
            records.push_back(serial::record_word(board));
        }
    }
    records.push_back(stepper().record());
    return records;
}

}  // namespace wordtime::debug
