#include "emulator/debug/return_paths.h"

#include <vector>

#include "emulator/cpu/address.h"
#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"

namespace wordtime::debug {
namespace {

/// Runs the word, and after a delayed select the next one too. Gives the last operation, or Op::illegal at a dead end.
Op follow(CpuState& state, const RomWords& rom) {
    Op op = Op::illegal;
    for (int words = 0; words < page_words; ++words) {
        op = decode(rom[state.pc]).op;
        if (op == Op::return_from_jsb) {
            return op;
        }
        if (op == Op::jsb || op == Op::keys_to_rom_address || op == Op::illegal) {
            return Op::illegal;
        }
        step(state, rom);
        if (op != Op::delayed_select_rom && op != Op::delayed_select_group) {
            break;
        }
    }
    return op;
}

}  // namespace

std::bitset<rom_words> words_that_can_return(const RomWords& rom) {
    std::vector<std::vector<Address>> comes_from(rom_words);
    std::vector<Address> pending;
    for (Address address = 0; address < rom_words; ++address) {
        for (const bool carry : {false, true}) {
            if (carry && !can_set_carry(rom[with_word_address(address, address - 1)])) {
                continue;
            }
            CpuState state{.pc = address, .carry = carry};
            if (const Op op = follow(state, rom); op == Op::return_from_jsb) {
                pending.push_back(address);
            } else if (op != Op::illegal) {
                comes_from[state.pc].push_back(address);
            }
        }
    }
    std::bitset<rom_words> reached;
    while (!pending.empty()) {
        const Address address = pending.back();
        pending.pop_back();
        if (!reached[address]) {
            reached.set(address);
            pending.insert(pending.end(), comes_from[address].begin(), comes_from[address].end());
        }
    }
    return reached;
}

}  // namespace wordtime::debug
