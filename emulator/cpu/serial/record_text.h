// A recorded word time as text. Each result ends with a newline.
#pragma once

#include <optional>
#include <string>

#include "emulator/cpu/serial/analyser.h"

namespace wordtime::serial {

std::string table_heading();
/// `previous` is the word executed before, which decides how a branch is spelled.
std::string table_row(const WordRecord& record, Cycles cycle, Word previous = 0);
/// One line of text for each line of the bus, under a ruler.
std::string waveform_text(const WordRecord& record, Cycles cycle, Word previous = 0);
std::string json_line(const WordRecord& record, Cycles cycle, std::optional<KeyCode> key);

}  // namespace wordtime::serial
