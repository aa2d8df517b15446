#include "emulator/cpu/serial/vcd.h"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <iterator>

namespace wordtime::serial {
namespace {

constexpr std::uint64_t sigrok_nanoseconds = 100;

struct Signal {
    std::string_view name;
    int width = 1;
};

// The bus lines have the first numbers.
enum SignalNumber : std::size_t {
    clock_signal = bus_lines.size(),
    cycle_signal,
    bit_signal,
    address_signal,
    instruction_signal,
    fetch_address_signal,
    fetched_word_signal,
    bcd_signal,
    key_signal,
    signal_count,
};

constexpr std::array<Signal, signal_count - clock_signal> other_signals{{
    {"CLOCK", 1},
    {"cycle", 32},
    {"bit_time", 6},
    {"address", 12},
    {"instruction", 10},
    {"fetch_address", 12},
    {"fetched_word", 10},
    {"bcd_digits", bits_per_word},
    {"key", 6},
}};

Signal signal_of(std::size_t number) {
    return number < clock_signal ? Signal{bus_lines[number].name} : other_signals[number - clock_signal];
}

char code_of(std::size_t number) { return static_cast<char>('A' + number); }

std::string declarations(std::string_view scope, std::size_t first, std::size_t end) {
    std::string text = fmt::format("$scope module {} $end\n", scope);
    for (std::size_t number = first; number < end; ++number) {
        const Signal signal = signal_of(number);
        const std::string range = signal.width > 1 ? fmt::format(" [{}:0]", signal.width - 1) : "";
        text += fmt::format("$var wire {} {} {}{} $end\n", signal.width, code_of(number), signal.name, range);
    }
    return text + "$upscope $end\n";
}

/// A dollar sign could end the comment, and the format is ASCII.
std::string comment_text(std::string_view comment) {
    std::string text(comment);
    for (char& letter : text) {
        if (letter == '$' || letter < ' ' || letter > '~') {
            letter = '?';
        }
    }
    return text;
}

}  // namespace

VcdWriter::VcdWriter(std::ostream& out, std::string_view comment) : VcdWriter(out, comment, Form::whole) {}

VcdWriter::VcdWriter(std::ostream& out, std::string_view comment, Form form)
    : out_(out), values_(signal_count), form_(form) {
    out_ << "$version Wordtime $end\n$comment " << comment_text(comment) << " $end\n$timescale "
         << (form == Form::whole ? 1 : sigrok_nanoseconds) << " ns $end\n$scope module wordtime $end\n"
         << declarations("bus", 0, cycle_signal)
         << (form == Form::whole ? declarations("decoded", cycle_signal, signal_count) : "")
         << "$upscope $end\n$enddefinitions $end\n";
}

void VcdWriter::write(const WordRecord& record, Cycles cycle, std::optional<KeyCode> key) {
    for (std::size_t bit = 0; bit < record.bus.size(); ++bit) {
        const bool first = half_ticks_ == 0;
        stamp(half_ticks_);
        text_ += first ? "$dumpvars\n" : "";
        for (std::size_t line = 0; line < bus_lines.size(); ++line) {
            change(line, record.bus[bit].*bus_lines[line].level);
        }
        change(clock_signal, 0);
        change(bit_signal, bit);
        if (bit == 0) {
            change(cycle_signal, cycle & 0xffff'ffff);
            change(address_signal, record.address);
            change(instruction_signal, record.instruction);
            change(fetch_address_signal, record.fetch_address());
            change(fetched_word_signal, record.fetched_word());
            change(bcd_signal, record.bcd());
            change(key_signal, key);
        }
        text_ += first ? "$end\n" : "";

        // The clock rises in the middle of the bit time, where the lines are steady.
        stamp(half_ticks_ + 1);
        change(clock_signal, 1);
        half_ticks_ += 2;
    }
    out_ << text_;
    text_.clear();
}

void VcdWriter::finish() {
    stamp(half_ticks_);
    out_ << text_ << std::flush;
    text_.clear();
}

void VcdWriter::stamp(std::uint64_t half_ticks) {
    constexpr std::uint64_t half_ticks_per_millisecond = 2 * bits_per_second / 1000;
    const std::uint64_t nanoseconds = half_ticks * 1'000'000 / half_ticks_per_millisecond;
    fmt::format_to(std::back_inserter(text_), "#{}\n", nanoseconds / (form_ == Form::whole ? 1 : sigrok_nanoseconds));
}

void VcdWriter::change(std::size_t signal, std::optional<std::uint64_t> value) {
    if ((half_ticks_ != 0 && values_[signal] == value) || (form_ == Form::sigrok && signal >= cycle_signal)) {
        return;
    }
    values_[signal] = value;
    const std::string digits = value ? fmt::format("{:b}", *value) : "x";
    text_ += signal_of(signal).width > 1 ? 'b' + digits + ' ' : digits;
    text_ += code_of(signal);
    text_ += '\n';
}

}  // namespace wordtime::serial
