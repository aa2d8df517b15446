#include "emulator/cpu/serial/core.h"

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::serial {

bool Core::step(CpuState& state, const RomWords& rom) {
    read_back_.key = state.key;
    read_back_.key_down = state.key_down;
    read_back_.switches = state.switches;
    if (!board_ || rom_ != &rom || state != read_back_) {
        board_.emplace(rom, state);
        rom_ = &rom;
        read_back_ = state;
    }
    if (decode(board_->instruction()).op == Op::illegal) {
        return false;
    }

    board_->connect({state.key, state.key_down, state.switches});
    std::optional<WordRecord> record;
    if (observer_) {
        record = record_word(*board_);
    } else {
        board_->finish_word();
    }
    read_back_ = board_->state();
    state = read_back_;
    if (record) {
        observer_(*record);
    }
    return true;
}

}  // namespace wordtime::serial
