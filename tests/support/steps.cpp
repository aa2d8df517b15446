#include "tests/support/steps.h"

#include <fmt/format.h>

#include "emulator/cpu/instructions/instruction.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// `data_address` is the register that the `data` column stands for.
CpuState to_state(const TableRow& row, std::size_t data_address) {
    const auto number = [&row](const char* column, int base) { return std::stoull(row.at(column), nullptr, base); };
    const auto select = [&](const char* column) {
        return row.at(column) == "-" ? CpuState::no_select : static_cast<std::int8_t>(number(column, 10));
    };
    CpuState state;
    state.a = number("a", 16);
    state.b = number("b", 16);
    state.c = number("c", 16);
    state.d = number("d", 16);
    state.e = number("e", 16);
    state.f = number("f", 16);
    state.m = number("m", 16);
    state.pc = static_cast<Address>(number("pc", 8));
    state.p = static_cast<std::uint8_t>(number("p", 10));
    state.carry = number("carry", 10) != 0;
    state.status = static_cast<std::uint16_t>(number("s", 16));
    state.return_address = static_cast<std::uint8_t>(number("ret", 8));
    state.delayed_rom = select("rom");
    state.delayed_group = select("group");
    state.display_on = number("lit", 10) != 0;
    state.data_address = static_cast<std::uint8_t>(number("addr", 10));
    state.key = static_cast<KeyCode>(number("key", 8));
    state.key_down = number("down", 10) != 0;
    if (data_address < state.data.size()) {
        state.data[data_address] = number("data", 16);
    }
    return state;
}

}  // namespace

std::vector<StepCase> read_steps() {
    std::vector<StepCase> cases;
    for (TableRow& row : read_table("steps.tsv")) {
        const std::size_t data_address = std::stoul(row.at("addr"));
        StepCase step;
        step.word = static_cast<Word>(std::stoul(row.at("word"), nullptr, 8));
        step.title = fmt::format("steps.tsv:{}: {:04o} {}", cases.size() + 2, step.word, mnemonic(decode(step.word)));
        step.before = to_state(row, data_address);
        for (const std::string& change : split(row.at("changes"))) {
            const std::vector<std::string> sides = split(change, '=');
            row.at(sides.at(0)) = sides.at(1);
        }
        step.after = to_state(row, data_address);
        cases.push_back(step);
    }
    return cases;
}

std::string differences(const CpuState& expected, const CpuState& actual) {
    std::string report;
    const auto compare = [&report](std::string_view name, std::string_view format, auto wanted, auto found) {
        if (wanted != found) {
            report += fmt::format("{}: expected {}, found {}\n", name, fmt::format(fmt::runtime(format), wanted),
                                  fmt::format(fmt::runtime(format), found));
        }
    };
    const std::string_view names = "abcdefm";
    for (std::size_t index = 0; index < names.size(); ++index) {
        Register CpuState::*const member = register_member(static_cast<RegisterName>(index));
        compare(names.substr(index, 1), "{:014x}", expected.*member, actual.*member);
    }
    for (std::size_t index = 0; index < expected.data.size(); ++index) {
        compare("data " + std::to_string(index), "{:014x}", expected.data[index], actual.data[index]);
    }
    compare("pc", "{:04o}", expected.pc, actual.pc);
    compare("status", "{:03x}", expected.status, actual.status);
    compare("p", "{}", expected.p, actual.p);
    compare("return address", "{:03o}", expected.return_address, actual.return_address);
    compare("data address", "{}", expected.data_address, actual.data_address);
    compare("delayed rom", "{}", expected.delayed_rom, actual.delayed_rom);
    compare("delayed group", "{}", expected.delayed_group, actual.delayed_group);
    compare("carry", "{}", expected.carry, actual.carry);
    compare("display on", "{}", expected.display_on, actual.display_on);
    compare("key", "{:02o}", expected.key, actual.key);
    compare("key down", "{}", expected.key_down, actual.key_down);
    compare("switches", "{:03x}", expected.switches, actual.switches);
    compare("fitted registers", "{}", expected.fitted_registers, actual.fitted_registers);
    return report;
}

}  // namespace wordtime::test
