#include "emulator/cpu/instructions/instruction.h"

#include <fmt/format.h>

#include <stdexcept>

namespace wordtime {
namespace {

constexpr std::size_t word_values = 1024;

std::array<Instruction, word_values> decode_every_word() {
    std::array<Instruction, word_values> decoded;
    decoded.fill({Op::illegal, 0});
    for (const InstructionSpec& spec : instruction_table()) {
        for (int operand = 0; operand < operand_format(spec.operand).values; ++operand) {
            const Instruction instruction{spec.op, static_cast<std::uint8_t>(operand)};
            decoded.at(encode(instruction)) = instruction;
        }
    }
    for (const Word alias : data_to_c_aliases) {
        decoded.at(alias) = {Op::data_to_c, 0};
    }
    return decoded;
}

/// Replaces the one `{.}` that a text of the table can hold.
std::string fill_in(std::string_view text, Instruction instruction, std::string_view field, std::string_view target) {
    std::string filled(text);
    const std::size_t at = filled.find('{');
    if (at == std::string::npos) {
        return filled;
    }
    if (instruction.has_field()) {
        return filled.replace(at, 3, field);
    }
    if (instruction.spec().operand != Operand::address) {
        return filled.replace(at, 3, std::to_string(instruction.operand));
    }
    return filled.replace(at, 3, target.empty() ? fmt::format("@{:03o}", instruction.operand) : std::string(target));
}

Access in_detail(Instruction instruction, int p, Places places) {
    Register digits = DigitRange{}.mask();
    if (instruction.has_field()) {
        digits = field_mask(instruction.field(), p);
    } else if (instruction.op == Op::load_constant) {
        digits = field_mask(Field::p, p);
    } else if (instruction.op == Op::c_to_data_address) {
        digits = DigitRange{12, 11}.mask() | DigitRange{0, 0}.mask();
    }

    Access access{.places = places};
    for (std::size_t name = 0; name < access.digits.size(); ++name) {
        access.digits[name] = (places >> name & 1) != 0 ? digits : 0;
    }
    if ((places & place::status) != 0) {
        const bool one_bit = instruction.spec().operand == Operand::status_bit;
        access.status = static_cast<std::uint16_t>(one_bit ? 1 << instruction.operand : (1 << status_bits) - 1);
    }
    return access;
}

}  // namespace

Instruction decode(Word word) {
    static const std::array<Instruction, word_values> decoded = decode_every_word();
    return word < word_values ? decoded[word] : Instruction{Op::illegal, 0};
}

Word encode(Instruction instruction) {
    if (instruction.op == Op::illegal) {
        throw std::invalid_argument("an illegal instruction has no one encoding");
    }
    const InstructionSpec& spec = instruction.spec();
    const OperandFormat format = operand_format(spec.operand);
    if (instruction.operand >= format.values) {
        throw std::invalid_argument(fmt::format("the operand of '{}' is {}, but must be 0 to {}", spec.mnemonic,
                                                instruction.operand, format.values - 1));
    }
    return static_cast<Word>(spec.code | instruction.operand << format.shift);
}

bool can_set_carry(Word word) { return decode(word).spec().carry != CarryEffect::never; }

std::string mnemonic(Instruction instruction, std::string_view target) {
    const std::string_view field = instruction.has_field() ? field_name(instruction.field()) : "";
    return fill_in(instruction.spec().mnemonic, instruction, field, target);
}

std::string mnemonic_after(Word previous, Instruction instruction, std::string_view target) {
    const CarryEffect carry = decode(previous).spec().carry;
    if (instruction.op != Op::go_to || carry == CarryEffect::never) {
        return mnemonic(instruction, target);
    }
    return fill_in(instruction.spec().other_mnemonics[carry == CarryEffect::test ? 0 : 1], instruction, "", target);
}

std::string summary(Instruction instruction, std::string_view target) {
    const std::string_view field = instruction.has_field() ? field_in_words(instruction.field()) : "";
    return fill_in(instruction.spec().summary, instruction, field, target);
}

std::string_view field_in_words(Field field) {
    static constexpr std::array<std::string_view, 8> words = {
        "digit P",       "the mantissa",          "the exponent",        "the whole word",
        "digits P to 0", "the sign and mantissa", "the exponent's sign", "the sign"};
    return words.at(static_cast<std::size_t>(field));
}

Access reads(Instruction instruction, int p) {
    const bool follows_p =
        instruction.has_field() && (instruction.field() == Field::p || instruction.field() == Field::wp);
    return in_detail(instruction, p, instruction.spec().reads | (follows_p ? place::p : Places{0}));
}

Access writes(Instruction instruction, int p) {
    const InstructionSpec& spec = instruction.spec();
    return in_detail(instruction, p, spec.writes | (spec.carry != CarryEffect::never ? place::carry : Places{0}));
}

}  // namespace wordtime
