#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emulator/debug/explanation.h"
#include "emulator/debug/register_text.h"
#include "emulator/machine/inferred.h"
#include "emulator/text/quantities.h"
#include "emulator/text/tidy.h"
#include "frontend/console/reporter.h"

namespace wordtime::console {
namespace {

using debug::octal_address;

template <typename Row>
std::size_t widest(const std::vector<Row>& rows, std::string Row::*column, std::size_t least = 0) {
    for (const Row& row : rows) {
        least = std::max(least, (row.*column).size());
    }
    return least;
}

std::string names_of(const std::map<std::string, int>& names, int number) {
    std::string text;
    for (const auto& [name, named] : names) {
        if (named == number) {
            text += (text.empty() ? "" : "/") + name;
        }
    }
    return text.empty() ? "" : " (" + text + ")";
}

/// "steps.asm:14, in 'plus guess' at babylonian.asm:21, in 'improve_guess' at babylonian.asm:35".
std::string place_of(const std::vector<debug::SourceLevel>& levels, const debug::CodeMap& code) {
    std::string text;
    for (const debug::SourceLevel& level : levels) {
        text.insert(0, code.line_name(level.line));
        text.insert(0,
                    &level == &levels.back() ? "" : fmt::format(", in '{}' at ", debug::bare_statement(level, code)));
    }
    return text;
}

class TextReporter : public Reporter {
public:
    explicit TextReporter(std::ostream& out) : out_(out) {}

    void stop(const Debugger& debugger) override {
        const debug::CodeMap& code = debugger.code();
        const Address pc = debugger.cpu().pc;
        const std::vector<debug::SourceLevel> levels = debugger.levels();
        log(debugger);
        if (!debugger.stop().message.empty()) {
            write(debugger.stop().message);
        }
        if (debugger.stop().reason == debug::Stop::Reason::step) {
            changes(debugger);
        }
        write(fmt::format("cycle {} ({:+} since the last stop)  @{}  {}  {}", debugger.cycle(),
                          debugger.cycles_since_stop(), octal_address(pc),
                          code.name(pc).starts_with('@') ? "" : code.name(pc), place_of(levels, code)));
        if (debugger.ready() || debugger.stop().reason == debug::Stop::Reason::function_end) {
            write(fmt::format("display [{}]", debugger.machine().display()));
        } else if (debugger.machine().phase() == KeyPhase::working) {
            variables_in_a_line(debugger, "");
        }
        const std::string sentence = debug::explain(debugger.cpu_with_key(), code).sentence;
        if (!levels.empty() && levels.back().opens != no_expansion) {
            write("=> " + debug::statement_text(levels.back(), code));
            write(fmt::format("   A macro, which 'next' runs and 'into' enters. Its first word is '{}':",
                              code.disassembly(pc)));
        } else if (code.is_generated(pc)) {
            write(fmt::format("=> {}  ; added by the linker: {}", code.disassembly(pc), code.origin(pc)->generated));
        } else {
            write("=> " + (levels.empty() ? code.disassembly(pc) : debug::statement_text(levels.back(), code)));
        }
        write("   " + sentence);
    }

    void registers(const Debugger& debugger) override {
        const CpuState& cpu = debugger.cpu();
        const SourceMap& source = debugger.program().source;
        write(fmt::format("cycle {}  pc {}  return {:03o}  p {}  carry {:d}  data_address {}  key {:02o} ({})",
                          debugger.cycle(), octal_address(cpu.pc), cpu.return_address, cpu.p, cpu.carry,
                          cpu.data_address, cpu.key, cpu.key_down ? "down" : "up"));
        for (const debug::Part& part : debug::all_parts()) {
            const Register value = part.bits(cpu, 0);
            const bool is_data = part.kind == debug::Part::Kind::data_register;
            if (part.is_register() && (!is_data || value != 0)) {
                write(fmt::format("{:<9}{}  {}{}", part.name(), debug::spaced_text(value), debug::number_text(value),
                                  is_data ? names_of(source.data_names, part.index) : ""));
            }
        }
        std::string set_bits;
        for (int bit = 0; bit < status_bits; ++bit) {
            if ((cpu.status >> bit & 1) != 0) {
                set_bits += fmt::format("s{}{} ", bit, names_of(source.status_names, bit));
            }
        }
        write("status   " + (set_bits.empty() ? "all clear" : set_bits));
        write(fmt::format("display  [{}] {}", debugger.machine().display(), cpu.display_on ? "on" : "off"));
        variables_in_a_line(debugger, "meaning  ");
        if (cpu.delayed_rom != CpuState::no_select) {
            write(fmt::format("delayed  rom {:d}", cpu.delayed_rom));
        }
        if (cpu.delayed_group != CpuState::no_select) {
            write(fmt::format("delayed  group {:d}", cpu.delayed_group));
        }
    }

    void variables(const std::vector<debug::Variable>& variables) override {
        if (variables.empty()) {
            write("The source declares no variable here");
        }
        const std::size_t width = widest(variables, &debug::Variable::name);
        for (const debug::Variable& variable : variables) {
            write(fmt::format("{:<{}} = {:<20} {}", variable.name, width, variable.value.value_or("no value"),
                              variable.help));
        }
    }

    void waiting_keys(const Debugger& debugger) override {
        const std::vector<std::string> names =
            debug::name_keys(debugger.waiting_keys(), debugger.program().description);
        write(names.empty() ? "No key is waiting" : fmt::format("Waiting keys: {}", fmt::join(names, " ")));
    }

    void breakpoints(std::span<const debug::Breakpoint> points) override {
        if (points.empty()) {
            write("No breakpoints or watchpoints");
        }
        for (const debug::Breakpoint& point : points) {
            std::string line =
                fmt::format("{} {}: {}", point.part ? "Watchpoint" : "Breakpoint", point.id, point.text());
            for (const Address address : point.addresses) {
                line += "  @" + octal_address(address);
            }
            line += point.enabled ? "" : "  (disabled)";
            line += point.hits == 0 ? "" : fmt::format("  (hits: {})", point.hits);
            write(line + (point.problem.empty() ? "" : "  (" + point.problem + ")"));
        }
    }

    void value(std::string_view name, std::string_view text) override { write(fmt::format("{} = {}", name, text)); }

    void listing(const std::vector<ListedLine>& lines) override {
        const std::size_t width = widest(lines, &ListedLine::place);
        for (const ListedLine& line : lines) {
            write(fmt::format("{}{} {:<{}} {:>7}  {}", line.has_breakpoint ? '*' : ' ', line.is_next ? "=>" : "  ",
                              line.place, width, line.runs.value_or(0) == 0 ? "" : fmt::format("{}x", *line.runs),
                              line.text));
        }
    }

    void matches(const std::vector<debug::Match>& found) override {
        if (found.empty()) {
            write("Nothing found");
        }
        const std::size_t width = widest(found, &debug::Match::place);
        for (const debug::Match& match : found) {
            write(fmt::format("{:<{}}  {}", match.place, width, match.text));
        }
    }

    void frames(const std::vector<Frame>& stack, const debug::CodeMap& code) override {
        const std::size_t width = widest(stack, &Frame::routine);
        for (std::size_t depth = 0; depth < stack.size(); ++depth) {
            const Frame& frame = stack[depth];
            write(fmt::format("#{}  {:<{}}  @{}  {}", depth, frame.routine, width, octal_address(frame.address),
                              place_of(frame.levels, code)));
        }
    }

    void trace(const debug::History& history, debug::CycleSpan span) override {
        if (span.first == span.end) {
            write("Nothing has run yet");
        }
        debug::trace(history, span.first, span.end,
                     [&](const debug::TraceEntry& entry) { write(debug::format_trace_entry(entry, history.code())); });
    }

    void profile(const ProfileReport& report) override {
        const debug::Profile& total = report.profile;
        const auto share = [&total](Cycles cycles) {
            return fmt::format("{:.1f}%", 100 * ratio(cycles, total.cycles));
        };
        // The totals of many calculations are easier to judge as means.
        const auto mean = [&total](std::uint64_t count) {
            return total.keys == 1 ? std::to_string(count) : fmt::format("{:.1f}", ratio(count, total.keys));
        };
        write(total.keys == 1 ? fmt::format("{}: {} cycles, {} on the real hardware", report.function, total.cycles,
                                            format_seconds(ratio(total.cycles, cycles_per_second)))
                              : fmt::format("{}: {} cycles in {} calculations; the table gives the mean of one",
                                            report.function, total.cycles, total.keys));
        if (!report.problem.empty()) {
            write("It does not finish: " + report.problem);
        }

        const std::size_t width = widest(total.routines, &debug::RoutineCost::name, 7);
        const auto row = [&](const auto&... cells) {
            write(fmt::format("{1:<{0}} {2:>7} {3:>10} {4:>10} {5:>7} {6:>8}", width, cells...));
        };
        write("");
        row("routine", "calls", "inclusive", "exclusive", "share", "linkage");
        Cycles linkage = 0;
        for (const debug::RoutineCost& cost : total.routines) {
            row(cost.name, mean(cost.calls), mean(cost.inclusive), mean(cost.exclusive), share(cost.exclusive),
                mean(cost.linkage));
            linkage += cost.linkage;
        }
        row("total", "", "", mean(total.cycles), share(total.cycles), mean(linkage));

        const std::size_t place_width = widest(report.lines, &debug::LineCost::place, 4);
        if (!report.lines.empty()) {
            write(fmt::format("\n{:<{}} {:>8} {:>7}", "line", place_width, "cycles", "share"));
        }
        for (const debug::LineCost& cost : report.lines) {
            write(fmt::format("{:<{}} {:>8} {:>7}  {}", cost.place, place_width, mean(cost.cycles), share(cost.cycles),
                              cost.text));
        }
    }

    void help(const std::vector<CommandHelp>& commands) override {
        for (const CommandHelp& command : commands) {
            write(fmt::format("{:<30} {:<4} {}", fmt::format("{} {}", command.name, command.arguments), command.alias,
                              command.summary));
        }
        if (commands.size() != 1) {
            write("\n'help COMMAND' says more. At the prompt, Tab completes and an empty line repeats a step.");
        } else if (!commands.front().details.empty()) {
            write(fmt::format("\n{}", commands.front().details));
        }
    }

    void note(std::string_view text) override { write(text); }
    void problem(std::string_view /*text*/) override {}

private:
    static double ratio(std::uint64_t part, std::uint64_t whole) {
        return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
    }

    void log(const Debugger& debugger) {
        const debug::CodeMap& code = debugger.code();
        if (debugger.log().size() == Debugger::longest_log) {
            write(fmt::format("Only the last {} lines of the log are kept", Debugger::longest_log));
        }
        for (const debug::LogEntry& entry : debugger.log()) {
            write(fmt::format("Log {}, cycle {}: {}", entry.breakpoint, entry.cycle, entry.text()));
        }
        for (const Address address : debugger.new_inferred_words()) {
            const std::string place = place_of(debug::source_levels(address, code), code);
            write(fmt::format("Warning: '{}' at @{}{} relies on inferred behaviour: {}", code.disassembly(address),
                              octal_address(address), place.empty() ? "" : " (" + place + ")",
                              describe(debugger.inferred_words().at(address))));
        }
    }

    void variables_in_a_line(const Debugger& debugger, const std::string& heading) {
        std::string line;
        for (const debug::Variable& variable : debugger.variables()) {
            line +=
                fmt::format("{}{} = {}", line.empty() ? "" : ", ", variable.name, variable.value.value_or("no value"));
        }
        if (!line.empty()) {
            write(heading + line);
        }
    }

    void changes(const Debugger& debugger) {
        std::string line;
        for (const debug::Change& change : debug::changes_between(debugger.previous_cpu(), debugger.cpu())) {
            line += fmt::format(" {}={}", change.part, change.to);
        }
        if (!line.empty()) {
            write("changed" + line);
        }
    }

    /// A source's comments and names may hold anything.
    void write(std::string_view line) {
        out_ << printable_with(without_trailing_blanks(line), "\t", "\n", "?") << '\n';
    }

    std::ostream& out_;
};

}  // namespace

std::unique_ptr<Reporter> make_text_reporter(std::ostream& out) { return std::make_unique<TextReporter>(out); }

}  // namespace wordtime::console
