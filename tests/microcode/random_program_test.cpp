// Seeded random programs are run twice: line by line as their source reads, and linked, on the processor.
#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "emulator/machine/keyboard.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

struct Line {
    enum class Kind { plain, branch, jump, jsb, back, call, back_from, dispatch, weight };

    Kind kind = Kind::plain;
    std::size_t operand = 0;  ///< a word, the index of a line, a plane or a weight
};
using Kind = Line::Kind;

constexpr std::size_t planes = 2;
constexpr std::size_t calls_per_link = 7;

/// Subroutines, second-level routines that call them, and top-level code that calls both and takes keys.
class RandomProgram {
public:
    RandomProgram(unsigned seed, std::size_t size) : random_(seed) {
        while (lines.size() < size / 4) {
            const std::size_t entry = lines.size();
            add_body(4 + below(25), false);
            // Some end in a jump to another, which makes them share a home page.
            const bool tail_call = !subroutines_.empty() && below(6) == 0;
            lines.push_back(tail_call ? Line{Kind::jump, one_of(subroutines_)} : Line{Kind::back});
            subroutines_.push_back(entry);
        }
        for (int count = 0; count < 3; ++count) {
            links_.push_back(lines.size());
            add_body(20, true);
            lines.push_back({Kind::back_from, links_.back()});
        }
        start = lines.size();
        add_top_level(size);
    }

    [[nodiscard]] std::string source() const {
        std::string text;
        for (std::size_t index = 0; index < lines.size(); ++index) {
            text += text_of(index) + '\n';
        }
        text += fmt::format(".start at_{}\n", start);
        for (const std::size_t link : links_) {
            text += fmt::format(".link at_{}, s8, s9, s10, s11\n", link);
        }
        for (std::size_t plane = 0; plane < planes; ++plane) {
            text += fmt::format(".plane plane_{}\n", plane);
            for (const auto& [key, target] : keys[plane]) {
                text += fmt::format(".key plane_{}, {}, at_{}\n", plane, key, target);
            }
        }
        return text;
    }

    std::vector<Line> lines;
    std::array<std::map<KeyCode, std::size_t>, planes> keys;
    std::size_t start = 0;

private:
    std::size_t below(std::size_t limit) { return random_() % limit; }
    std::size_t one_of(const std::vector<std::size_t>& choices) { return choices[below(choices.size())]; }

    void add_plain(Op op, std::size_t operand) {
        lines.push_back({Kind::plain, encode({op, static_cast<std::uint8_t>(operand)})});
    }

    /// Carry is set about half the time, and differently in each pass.
    void add_coin_toss() {
        add_plain(below(2) == 0 ? Op::a_plus_c_to_c : Op::a_plus_c_to_a, static_cast<std::size_t>(Field::w));
    }

    /// Runs on to the line after it, and leaves carry clear.
    void add_body(std::size_t length, bool with_jsb) {
        const std::size_t end = lines.size() + length;
        while (lines.size() < end) {
            const std::size_t choice = below(40);
            if (choice < 6) {
                add_coin_toss();
                lines.push_back({Kind::branch, std::min(end + 2, lines.size() + 1 + below(8))});
            } else if (choice == 6 && with_jsb) {
                lines.push_back({Kind::jsb, one_of(subroutines_)});
            } else if (choice == 7) {
                lines.push_back({Kind::weight, below(2) * below(100)});
            } else {
                add_plain(choice < 20 ? Op::increment_a : choice < 30 ? Op::load_constant : Op::decrement_c, below(8));
            }
        }
        while (lines.size() < end + 3) {
            add_plain(Op::exchange_a_b, below(8));
        }
    }

    void add_top_level(std::size_t size) {
        std::vector<std::size_t> parts;
        std::vector<std::size_t> loose;
        std::size_t calls = 0;
        while (lines.size() < size) {
            parts.push_back(lines.size());
            add_body(below(100) == 0 ? 400 : 2 + below(30), true);
            if (calls < calls_per_link * links_.size() && below(3) == 0) {
                lines.push_back({Kind::call, links_[calls++ % links_.size()]});
            }
            add_coin_toss();
            loose.push_back(lines.size());
            lines.push_back({Kind::branch});
            if (parts.size() <= planes || below(8) == 0) {
                lines.push_back({Kind::dispatch, parts.size() % planes});
            } else if (lines.size() >= size || below(2) == 0) {
                loose.push_back(lines.size());
                lines.push_back({Kind::jump});
            }
        }
        for (const std::size_t index : loose) {
            lines[index].operand = one_of(parts);
        }
        for (std::map<KeyCode, std::size_t>& table : keys) {
            for (const KeyCode key : keyboard_codes) {
                table[key] = one_of(parts);
            }
        }
    }

    [[nodiscard]] std::string text_of(std::size_t index) const {
        static const std::array<std::string, 9> forms = {
            "",         "if no carry go to at_", "go to at_",       "jsb at_", "return",
            "call at_", "return from at_",       "dispatch plane_", ".weight "};
        const Line& line = lines[index];
        const std::string operand = line.kind == Kind::plain  ? mnemonic(decode(static_cast<Word>(line.operand)))
                                    : line.kind == Kind::back ? ""
                                                              : std::to_string(line.operand);
        return fmt::format("at_{}: {}{}", index, forms[static_cast<std::size_t>(line.kind)], operand);
    }

    std::mt19937 random_;
    std::vector<std::size_t> subroutines_;
    std::vector<std::size_t> links_;
};

KeyCode key_after(std::size_t steps) { return keyboard_codes[steps * 11 % keyboard_codes.size()]; }

/// The plain lines that run, as the source reads, with a real stack.
std::vector<std::size_t> read_through(const RandomProgram& program, std::size_t steps) {
    std::vector<std::size_t> trace;
    std::vector<std::size_t> stack;
    CpuState cpu;
    for (std::size_t index = program.start; trace.size() < steps;) {
        const Line& line = program.lines[index++];
        const bool carry = line.kind == Kind::weight ? cpu.carry : std::exchange(cpu.carry, false);
        if (line.kind == Kind::plain) {
            execute(cpu, static_cast<Word>(line.operand));
            trace.push_back(index - 1);
        } else if (line.kind == Kind::jsb || line.kind == Kind::call) {
            stack.push_back(std::exchange(index, line.operand));
        } else if (line.kind == Kind::back || line.kind == Kind::back_from) {
            index = stack.back();
            stack.pop_back();
        } else if (line.kind == Kind::dispatch) {
            index = program.keys[line.operand].at(key_after(trace.size()));
        } else if (line.kind == Kind::jump || (line.kind == Kind::branch && !carry)) {
            index = line.operand;
        }
    }
    return trace;
}

struct Seen {
    std::map<Op, int> generated;
    int calls = 0;
    bool upper_group = false;
};

void check_seed(unsigned seed, std::size_t size, Seen& seen) {
    SCOPED_TRACE(fmt::format("seed {}", seed));
    const RandomProgram random(seed, size);
    const Program program = assembled(random.source());
    ASSERT_TRUE(program.image.used.any());
    std::map<Address, Address> resumes;
    for (const CallSite& call : program.source.calls) {
        ASSERT_TRUE(resumes.emplace(call.first_word, call.resumes_at).second);
    }

    const std::vector<std::size_t> expected = read_through(random, 20'000);
    std::vector<Address> open_calls;
    CpuState cpu;
    for (std::size_t done = 0, cycles = 0; done < expected.size(); ++cycles) {
        ASSERT_LT(cycles, 10 * expected.size());
        ASSERT_TRUE(program.image.used[cpu.pc]) << "at " << cpu.pc;
        const WordOrigin& origin = program.source.origins.at(cpu.pc);
        const std::size_t line = static_cast<std::size_t>(origin.line.line) - 1;
        const Op op = decode(program.image.words[cpu.pc]).op;
        if (cpu.delayed_rom != CpuState::no_select || cpu.delayed_group != CpuState::no_select) {
            ASSERT_TRUE(op == Op::go_to || op == Op::jsb || op == Op::keys_to_rom_address) << "unconfirmed hardware";
        }
        if (!open_calls.empty() && open_calls.back() == cpu.pc) {
            open_calls.pop_back();
            ++seen.calls;
        }
        if (resumes.contains(cpu.pc)) {
            open_calls.push_back(resumes.at(cpu.pc));
            ASSERT_LE(open_calls.size(), 2U) << "a call never reached the address where it is said to resume";
        }
        if (!origin.generated.empty()) {
            ++seen.generated[op];
        } else if (random.lines.at(line).kind == Kind::plain) {
            ASSERT_EQ(line, expected[done++]) << "after " << done << " lines";
        }
        seen.upper_group = seen.upper_group || cpu.pc >= rom_words / 2;
        cpu.key = key_after(done);
        step(cpu, program.image.words);
    }
}

TEST(RandomPrograms, RunAsTheirSourceReadsAcrossPagesAndGroups) {
    Seen seen;
    for (unsigned seed = 1; seed <= 8; ++seed) {
        check_seed(seed, 150 + 45 * seed * seed, seen);
    }
    EXPECT_TRUE(seen.upper_group);
    EXPECT_GT(seen.calls, 1000);
    for (const Op op : {Op::select_rom, Op::delayed_select_rom, Op::delayed_select_group, Op::go_to}) {
        EXPECT_GT(seen.generated[op], 100) << mnemonic({op, 0});
    }
}

TEST(RandomPrograms, LinkToTheSameProgramEveryTime) {
    const std::string source = RandomProgram(99, 900).source();
    EXPECT_TRUE(assembled(source) == assembled(source));
}

}  // namespace
}  // namespace wordtime::test
