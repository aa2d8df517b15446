// The ROM chips: sixteen pages, of which one at a time answers.
#pragma once

#include <cstdint>

#include "emulator/cpu/serial/parts.h"
#include "emulator/cpu/state.h"

namespace wordtime::serial {

/// All sixteen hear the same lines and so hold the same bits, which are kept once. They differ only in their
/// contents and in which one is selected.
class RomChips {
public:
    /// At bit 0, with the word at `state.pc` just sent. `words` must outlive the chips.
    RomChips(const RomWords& words, const CpuState& state);
    void store(CpuState& state) const;

    /// Drives Is, and WS for the fixed fields.
    void drive(Bus& bus) const;
    void clock(const Bus& bus);

    /// The page that answers in this word time.
    int selected_page() const { return page_; }

    bool operator==(const RomChips&) const = default;

private:
    /// The ROM and group that a delayed select names.
    struct Select {
        std::int8_t rom = CpuState::no_select;
        std::int8_t group = CpuState::no_select;

        bool operator==(const Select&) const = default;
    };

    static Select delayed_by(Word instruction);
    void begin(Word instruction, Select due);

    const RomWords* words_;
    BitCounter time_;
    InstructionBuffer buffer_;
    Word instruction_ = 0;
    std::uint16_t selected_digits_ = 0;

    ShiftRegister<address_bits.size()> address_;
    ShiftRegister<instruction_bits.size()> outgoing_;
    std::uint8_t page_ = 0;
    std::uint8_t executing_page_ = 0;  ///< where the executing instruction came from
    Select applied_;
};

}  // namespace wordtime::serial
