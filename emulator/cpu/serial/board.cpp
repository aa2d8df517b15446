#include "emulator/cpu/serial/board.h"

#include <stdexcept>

namespace wordtime::serial {

Board::Board(const RomWords& words, const CpuState& state)
    : control_(state, words.at(state.pc)),
      arithmetic_(state, words[state.pc]),
      roms_(words, state),
      storage_(state, words[state.pc]) {}

// The two phases of the clock: every chip drives its lines, then every chip samples them.
Bus Board::tick() {
    Bus bus;
    control_.drive(bus);
    roms_.drive(bus);
    storage_.drive(bus);
    arithmetic_.drive(bus);

    control_.clock(bus);
    roms_.clock(bus);
    storage_.clock(bus);
    arithmetic_.clock(bus);
    return bus;
}

void Board::finish_word() {
    do {
        tick();
    } while (bit() != 0);
}

CpuState Board::state() const {
    if (bit() != 0) {
        throw std::logic_error("the bit-serial core's state can be read only between words");
    }
    CpuState state;
    control_.store(state);
    arithmetic_.store(state);
    roms_.store(state);
    storage_.store(state);
    return state;
}

}  // namespace wordtime::serial
