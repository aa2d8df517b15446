// The commands that only look.
#include <fmt/format.h>

#include <algorithm>

#include "emulator/debug/register_text.h"
#include "emulator/machine/input_error.h"
#include "frontend/console/actions.h"
#include "frontend/console/word_trace_file.h"

namespace wordtime::console {
namespace {

constexpr int lines_before = 5;
constexpr int lines_after = 10;

ListedLine listed(std::string place, std::string text, const std::vector<Address>& starts,
                  const std::vector<Address>& words, const Debugger& debugger) {
    ListedLine line{std::move(place), std::move(text)};
    if (!starts.empty()) {
        line.runs = debug::total_at(starts, debugger.history().counts());
    }
    line.is_next = std::find(words.begin(), words.end(), debugger.cpu().pc) != words.end();
    line.has_breakpoint = debugger.breakpoints().at_any_of(starts) != nullptr;
    return line;
}

Address address_for(std::string_view where, const Debugger& debugger) {
    return where.empty() ? debugger.cpu().pc : debugger.code().find(where).front();
}

}  // namespace

void action::list_breakpoints(ConsoleState& session, std::string_view /*arguments*/) {
    session.reporter.breakpoints(session.debugger.breakpoints().all());
}

void action::registers(ConsoleState& session, std::string_view /*arguments*/) {
    session.reporter.registers(session.debugger);
}

void action::variables(ConsoleState& session, std::string_view /*arguments*/) {
    session.reporter.variables(session.debugger.variables());
}

void action::print(ConsoleState& session, std::string_view arguments) {
    const Debugger& debugger = session.debugger;
    // An original ROM does not always have X in its place.
    if (arguments == "x" && debugger.ready() && debug::is_number(debugger.machine().stack()[0])) {
        session.reporter.value(arguments, format_plain(debugger.machine().x()));
        return;
    }
    session.reporter.value(arguments,
                           debug::Expression(arguments, debugger.program()).text(debugger.cpu(), debugger.cycle()));
}

void action::explain(ConsoleState& session, std::string_view /*arguments*/) { session.reporter.stop(session.debugger); }

void action::where(ConsoleState& session, std::string_view /*arguments*/) {
    const debug::CodeMap& code = session.debugger.code();
    const std::vector<debug::Call>& calls = session.debugger.history().now().stack.calls();
    std::vector<Frame> frames = {
        {code.name(session.debugger.cpu().pc), session.debugger.cpu().pc, session.debugger.levels()}};
    for (const debug::Call& call : calls) {
        frames.insert(frames.begin() + 1, {code.name(call.site), call.site, debug::source_levels(call.site, code)});
    }
    session.reporter.frames(frames, code);
}

void action::list(ConsoleState& session, std::string_view arguments) {
    const debug::CodeMap& code = session.debugger.code();
    std::optional<SourceLine> middle = code.find_line(arguments);
    if (!middle) {
        middle = arguments.empty() ? session.debugger.line()
                                   : debug::line_beginning_at(address_for(arguments, session.debugger), code);
    }
    if (!middle) {
        disassemble(session, arguments);
        return;
    }
    const auto length =
        static_cast<int>(code.program().source.files[static_cast<std::size_t>(middle->file)].lines.size());
    const std::vector<debug::SourceLevel> levels = session.debugger.levels();
    std::vector<ListedLine> lines;
    for (SourceLine line{middle->file, std::max(1, middle->line - lines_before)};
         line.line <= std::min(length, middle->line + lines_after); ++line.line) {
        lines.push_back(listed(code.line_name(line), debug::text_in_view(line, levels, code), code.starts_of(line),
                               code.words_of(line), session.debugger));
    }
    session.reporter.listing(lines);
}

void action::disassemble(ConsoleState& session, std::string_view arguments) {
    const debug::CodeMap& code = session.debugger.code();
    const int middle = address_for(arguments, session.debugger);
    std::vector<ListedLine> lines;
    for (int index = std::max(0, middle - lines_before); index <= std::min(rom_words - 1, middle + lines_after);
         ++index) {
        const auto address = static_cast<Address>(index);
        lines.push_back(listed(fmt::format("@{:04o} {:04o}", address, code.word(address)), code.listing_line(address),
                               {address}, {address}, session.debugger));
    }
    session.reporter.listing(lines);
}

void action::search(ConsoleState& session, std::string_view arguments) {
    session.reporter.matches(debug::search_text(arguments, session.debugger.code()));
}

void action::trace(ConsoleState& session, std::string_view arguments) {
    const debug::History& history = session.debugger.history();
    const std::size_t arrow = arguments.find('>');
    const std::string_view extent = debug::without_blanks_around(arguments.substr(0, arrow));
    debug::CycleSpan span = debug::key_so_far(history);
    if (!extent.empty()) {
        const Cycles now = session.debugger.cycle();
        span = {now - std::min(extent == "all" ? now : parse_count(extent), now - history.earliest()), now};
    }
    if (arrow == std::string_view::npos) {
        session.reporter.trace(history, span);
        return;
    }
    require_files(session);
    std::string_view path = debug::without_blanks_around(arguments.substr(arrow + 1));
    if (path.size() > 1 && path.front() == '"' && path.back() == '"') {
        path = path.substr(1, path.size() - 2);
    }
    session.reporter.note(save_trace(history, span, std::string(path)));
}

void action::profile(ConsoleState& session, std::string_view /*arguments*/) {
    const std::optional<debug::KeyProfile> key = debug::profile_key(session.debugger.history());
    if (!key) {
        throw InputError("there is no key to profile; 'press' one and 'continue'");
    }
    session.reporter.profile({.function = key->name, .profile = key->profile, .problem = key->problem});
}

}  // namespace wordtime::console
