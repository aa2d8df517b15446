#include "tests/support/random_rom.h"

#include <algorithm>
#include <vector>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::test {
namespace {

class Generator {
public:
    explicit Generator(std::mt19937_64& random) : random_(random) {}

    RomWords rom() {
        while (words_.size() < rom_words) {
            add_idiom();
        }
        RomWords rom;
        std::copy_n(words_.begin(), rom.size(), rom.begin());
        return rom;
    }

private:
    int below(int limit) { return static_cast<int>(random_() % static_cast<std::uint64_t>(limit)); }

    Word with_any_operand(Op op) {
        return encode({op, static_cast<std::uint8_t>(below(operand_format(spec_of(op).operand).values))});
    }

    Word any_operation() { return with_any_operand(static_cast<Op>(below(field_operations))); }

    Word any_sum() {
        const Word word = any_operation();
        return decode(word).spec().carry == CarryEffect::arithmetic ? word : any_sum();
    }

    void add_branch(int distance) {
        words_.push_back(encode({Op::go_to, static_cast<std::uint8_t>(static_cast<int>(words_.size()) + distance)}));
    }

    void add_idiom() {
        const int kind = below(100);
        if (kind < 35) {
            words_.push_back(any_operation());
        } else if (kind < 70) {
            const int others = static_cast<int>(Op::illegal) - field_operations;
            words_.push_back(with_any_operand(static_cast<Op>(field_operations + below(others))));
        } else if (kind < 80) {
            words_.push_back(below(2) == 0 ? any_operation() : with_any_operand(Op::if_status_clear));
            add_branch(1 + below(20));
        } else if (kind < 84) {
            words_.insert(words_.end(), {any_sum(), any_sum()});
            add_branch(-1 - below(2));
        } else if (kind < 86) {
            words_.insert(words_.end(), static_cast<std::size_t>(below(18)), any_operation());
        } else if (kind < 89) {
            words_.insert(words_.end(), {with_any_operand(Op::load_constant), with_any_operand(Op::load_constant)});
        } else if (kind < 96) {
            words_.insert(words_.end(), {encode({Op::clear_status_bit, 0}), key_test_word});
        } else {
            words_.insert(words_.end(), {encode({Op::clear_status_bit, 0}), key_dispatch_word});
        }
    }

    std::mt19937_64& random_;
    std::vector<Word> words_;
};

}  // namespace

RomWords random_rom(std::mt19937_64& random) { return Generator(random).rom(); }

Register random_register(std::mt19937_64& random) {
    Register value = 0;
    for (int position = 0; position < register_digits; ++position) {
        const Register draw = random() % 14;
        value = value << 4 | (draw < 10 ? draw : draw < 12 ? 0 : 9);
    }
    return value;
}

}  // namespace wordtime::test
