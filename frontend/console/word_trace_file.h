#pragma once

#include <string>

#include "emulator/debug/word_trace.h"

namespace wordtime::console {

/// Replaces the file with the trace as text, and gives a sentence that says so. Throws OutputError.
std::string save_trace(const debug::History& history, debug::CycleSpan span, const std::string& path);

}  // namespace wordtime::console
