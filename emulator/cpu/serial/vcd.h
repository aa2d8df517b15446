// Writes bus recordings as a Value Change Dump (IEEE 1364), the format that waveform viewers read.
#pragma once

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/cpu/serial/analyser.h"

namespace wordtime::serial {

/// The seven lines and the clock stand in the scope `wordtime.bus`, and what they mean in `wordtime.decoded`.
/// Time is that of the real machine, in nanoseconds.
class VcdWriter {
public:
    enum class Form : bool {
        whole,
        sigrok,  ///< only the bus, since sigrok reads no vectors; and in steps of 100 ns, since it samples every step
    };

    /// Writes the header. `comment` says what was recorded.
    VcdWriter(std::ostream& out, std::string_view comment);
    VcdWriter(std::ostream& out, std::string_view comment, Form form);

    /// Appends a word time. `cycle` counts from power-on, and `key` is the key that is being answered.
    void write(const WordRecord& record, Cycles cycle, std::optional<KeyCode> key);
    /// Marks the end of the last bit time.
    void finish();

private:
    void stamp(std::uint64_t half_ticks);
    /// An empty value is unknown.
    void change(std::size_t signal, std::optional<std::uint64_t> value);

    std::ostream& out_;
    std::string text_;
    std::vector<std::optional<std::uint64_t>> values_;
    std::uint64_t half_ticks_ = 0;
    Form form_;
};

}  // namespace wordtime::serial
