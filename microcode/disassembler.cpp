#include "microcode/disassembler.h"

#include <fmt/format.h>

#include <bitset>
#include <optional>

#include "emulator/cpu/address.h"
#include "emulator/cpu/instructions/instruction.h"

namespace wordtime {
namespace {

/// The word that runs before this one unless a jump leads here.
Word word_before(const Image& image, Address address) { return image.words[with_word_address(address, address - 1)]; }

/// Where control goes if the word at `address` sends it to `destination`, once a delayed select has had its say.
Address after_delayed_select(const Image& image, Address address, Address destination) {
    const Instruction before = decode(word_before(image, address));
    if (before.op == Op::delayed_select_rom) {
        return with_rom(destination, before.operand);
    }
    return before.op == Op::delayed_select_group ? with_group(destination, before.operand) : destination;
}

/// The used word that a jump, a call or a `select rom` leads to.
std::optional<Address> target_of(const Image& image, Address address) {
    const Instruction instruction = decode(image.words[address]);
    const bool jumps = instruction.spec().operand == Operand::address;
    if (!image.used[address] || !(jumps || instruction.op == Op::select_rom)) {
        return std::nullopt;
    }
    const Address target = after_delayed_select(
        image, address,
        jumps ? with_word_address(address, instruction.operand) : with_rom(next_address(address), instruction.operand));
    return image.used[target] ? std::optional(target) : std::nullopt;
}

std::string label_at(Address address) { return fmt::format("L{:04o}", address); }

std::string line_for(const Image& image, Address address, bool labelled) {
    const Word word = image.words[address];
    const Instruction instruction = decode(word);
    const std::optional<Address> target = target_of(image, address);

    std::string text = fmt::format(".word @{:04o}", word);
    std::string remark;
    if (instruction.op == Op::illegal) {
        remark = "  illegal";
    } else if (encode(instruction) != word) {
        remark = "  acts as " + mnemonic(instruction);
    } else if (instruction.op == Op::select_rom) {
        text = mnemonic(instruction);
        remark = target ? "  to " + label_at(*target) : "";
    } else {
        text = mnemonic_after(word_before(image, address), instruction, target ? label_at(*target) : "");
    }
    return fmt::format("{:8}{:28}; {:04o}:{:04o}{}\n", labelled ? label_at(address) + ":" : "", text, address, word,
                       remark);
}

}  // namespace

std::string disassemble_image(const Image& image) {
    std::bitset<rom_words> labelled;
    for (Address address = 0; address < rom_words; ++address) {
        if (const std::optional<Address> target = target_of(image, address)) {
            labelled[*target] = true;
        }
    }

    std::string source = "; Each word stays at its address. The comments give address:word, in octal.\n";
    for (Address address = 0; address < rom_words; ++address) {
        if (!image.used[address]) {
            continue;
        }
        if (address % page_words == 0 || !image.used[address - 1U]) {
            source += fmt::format("\n        .org @{:04o}\n", address);
        }
        source += line_for(image, address, labelled[address]);
    }
    return source;
}

}  // namespace wordtime
