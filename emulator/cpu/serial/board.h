// The chips wired together.
#pragma once

#include "emulator/cpu/serial/arithmetic_chip.h"
#include "emulator/cpu/serial/bus.h"
#include "emulator/cpu/serial/control_chip.h"
#include "emulator/cpu/serial/rom_chips.h"
#include "emulator/cpu/serial/storage_chips.h"
#include "emulator/cpu/state.h"

namespace wordtime::serial {

/// The processor, one clock tick at a time. A plain value but for the ROM's words, which must outlive it.
///
/// Like the hardware it does not notice an illegal word: each chip does whatever its gates make of it.
class Board {
public:
    /// At bit 0 of the word time that executes the instruction at `state.pc`.
    explicit Board(const RomWords& words, const CpuState& state = {});
    explicit Board(RomWords&& words, const CpuState& state = {}) = delete;

    /// Runs one bit time and returns what was on the bus during it.
    Bus tick();
    /// Ticks up to the next word boundary.
    void finish_word();

    /// The bit time that the next tick runs, 0 to 55.
    int bit() const { return control_.bit(); }
    /// The instruction that executes in this word time.
    Word instruction() const { return control_.instruction(); }

    /// Takes effect at the next word boundary.
    void connect(const Keyboard& keyboard) { control_.connect(keyboard); }

    /// Reads the chips back. Throws std::logic_error in the middle of a word, where the registers are part way round.
    CpuState state() const;

    const ArithmeticChip& arithmetic() const { return arithmetic_; }
    const RomChips& roms() const { return roms_; }

    bool operator==(const Board&) const = default;

private:
    ControlChip control_;
    ArithmeticChip arithmetic_;
    RomChips roms_;
    StorageChips storage_;
};

}  // namespace wordtime::serial
