#include "frontend/console/word_trace_file.h"

#include <fmt/format.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "emulator/machine/input_error.h"

namespace wordtime::console {

std::string save_trace(const debug::History& history, debug::CycleSpan span, const std::string& path) {
    if (path.empty()) {
        throw InputError("give a file to save the trace in");
    }
    std::ofstream file(path);
    if (file) {
        debug::trace(history, span.first, span.end, [&](const debug::TraceEntry& entry) {
            file << debug::format_trace_entry(entry, history.code()) << '\n';
        });
        file.close();
    }
    if (!file) {
        throw InputError(fmt::format("cannot write '{}': {}", path, std::generic_category().message(errno)));
    }
    return fmt::format("Saved {} cycles in {}", span.end - span.first, std::filesystem::absolute(path).string());
}

}  // namespace wordtime::console
