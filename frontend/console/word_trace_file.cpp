#include "frontend/console/word_trace_file.h"

#include <fmt/format.h>

#include <filesystem>

#include "emulator/text/output_file.h"

namespace wordtime::console {

std::string save_trace(const debug::History& history, debug::CycleSpan span, const std::string& path) {
    // To a command, "-" would be standard output, where the answers go.
    OutputFile file(path == "-" ? "./-" : path);
    debug::trace(history, span.first, span.end, [&](const debug::TraceEntry& entry) {
        file.write(debug::format_trace_entry(entry, history.code()) + '\n');
    });
    file.commit();
    return fmt::format("Saved {} cycles in {}", span.end - span.first, std::filesystem::absolute(path).string());
}

}  // namespace wordtime::console
