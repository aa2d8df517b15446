#include "emulator/cpu/serial/record_text.h"

#include <fmt/format.h>

#include <bit>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::serial {
namespace {

/// A line's level at each bit time, bit 0 first.
std::string levels(const WordRecord& record, const BusLine& line, std::string_view low, std::string_view high) {
    std::string text;
    for (const Bus& bus : record.bus) {
        text += bus.*line.level ? high : low;
    }
    return text;
}

/// "12-3", "5" or "-". A field has no gaps.
std::string selected_range(const WordRecord& record) {
    const unsigned digits = record.selected_digits();
    if (digits == 0) {
        return "-";
    }
    const int low = std::countr_zero(digits);
    const int high = low + std::popcount(digits) - 1;
    return high == low ? std::to_string(low) : fmt::format("{}-{}", high, low);
}

}  // namespace

std::string table_heading() {
    return "  cycle  address  executes                WS     CARRY  BCD             Ia   Is\n";
}

std::string table_row(const WordRecord& record, Cycles cycle, Word previous) {
    return fmt::format("{:7}  {:04o}     {:23} {:6} {:<6d} {:014x}  {:03o}  {:04o}\n", cycle, record.address,
                       mnemonic_after(previous, decode(record.instruction)), selected_range(record), record.carry_out(),
                       record.bcd(), record.fetch_address() % page_words, record.fetched_word());
}

std::string waveform_text(const WordRecord& record, Cycles cycle, Word previous) {
    std::string text = fmt::format("cycle {}: executes {:04o} {}; fetches {:04o} {}\nbit    ", cycle, record.address,
                                   mnemonic_after(previous, decode(record.instruction)), record.fetch_address(),
                                   mnemonic_after(record.instruction, decode(record.fetched_word())));
    for (int bit = 0; bit < bits_per_word - bits_per_digit; bit += bits_per_digit) {
        text += fmt::format("{:<4}", bit);
    }
    text += fmt::format("{}\n", bits_per_word - bits_per_digit);
    for (const BusLine& line : bus_lines) {
        text += fmt::format("{:7}{}\n", line.name, levels(record, line, "_", "#"));
    }
    return text + '\n';
}

std::string json_line(const WordRecord& record, Cycles cycle, std::optional<KeyCode> key) {
    std::string text = fmt::format(
        R"({{"cycle":{},"key":{},"address":"{:04o}","word":"{:04o}","instruction":"{}","fetch_address":"{:04o}",)"
        R"("fetched_word":"{:04o}","bcd":"{:014x}","carry":{},"lines":)",
        cycle, key ? fmt::format("\"{:02o}\"", *key) : "null", record.address, record.instruction,
        mnemonic(decode(record.instruction)), record.fetch_address(), record.fetched_word(), record.bcd(),
        record.carry_out());
    char separator = '{';
    for (const BusLine& line : bus_lines) {
        text += fmt::format(R"({}"{}":"{}")", separator, line.name, levels(record, line, "0", "1"));
        separator = ',';
    }
    return text + "}}\n";
}

}  // namespace wordtime::serial
