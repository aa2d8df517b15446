#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "emulator/debug/explanation.h"
#include "emulator/debug/register_text.h"
#include "emulator/machine/inferred.h"
#include "emulator/text/json_text.h"
#include "frontend/console/reporter.h"

namespace wordtime::console {
namespace {

using Json = nlohmann::ordered_json;
using debug::octal_address;

template <typename Range, typename Convert>
Json array_of(const Range& range, const Convert& convert) {
    Json array = Json::array();
    for (const auto& element : range) {
        array.push_back(convert(element));
    }
    return array;
}

std::string key_text(KeyCode key) { return fmt::format("{:02o}", key); }

Json line_name(const std::optional<SourceLine>& line, const debug::CodeMap& code) {
    return line ? Json(code.line_name(*line)) : Json();
}

Json shown_line(const std::vector<debug::SourceLevel>& levels, const debug::CodeMap& code) {
    return levels.empty() ? Json() : Json(code.line_name(levels.back().line));
}

/// The uses of macros around the line that is shown, the outermost first.
Json macro_uses(std::span<const debug::SourceLevel> levels, const debug::CodeMap& code) {
    return array_of(levels.first(levels.empty() ? 0 : levels.size() - 1),
                    [&code](const debug::SourceLevel& use) -> Json {
                        return {{"line", code.line_name(use.line)}, {"source", debug::bare_statement(use, code)}};
                    });
}

Json variables_object(const std::vector<debug::Variable>& variables) {
    Json object = Json::object();
    for (const debug::Variable& variable : variables) {
        object[variable.name] = variable.value ? Json(*variable.value) : Json();
    }
    return object;
}

Json log_object(const debug::LogEntry& entry) {
    Json values = Json::object();
    for (const auto& [expression, value] : entry.values) {
        values[expression] = value;
    }
    return {{"breakpoint", entry.breakpoint},
            {"cycle", entry.cycle},
            {"pc", octal_address(entry.address)},
            {"values", values}};
}

Json select_or_null(std::int8_t select) { return select == CpuState::no_select ? Json() : Json(select); }

Json changes_object(const std::vector<debug::Change>& changes) {
    Json object = Json::object();
    for (const debug::Change& change : changes) {
        object[change.part] = change.to;
    }
    return object;
}

class JsonReporter : public Reporter {
public:
    explicit JsonReporter(std::ostream& out) : out_(out) {}

    void stop(const Debugger& debugger) override {
        const debug::CodeMap& code = debugger.code();
        const debug::Stop& why = debugger.stop();
        const Address pc = debugger.cpu().pc;
        const std::vector<debug::SourceLevel> levels = debugger.levels();
        const auto inferred = [&](Address address) -> Json {
            return {{"pc", octal_address(address)},
                    {"line", line_name(code.line_of(address), code)},
                    {"instruction", code.disassembly(address)},
                    {"behaviour", describe(debugger.inferred_words().at(address))}};
        };
        write({{"stop", debug::reason_name(why.reason)},
               {"message", why.message},
               {"breakpoint", why.breakpoint == 0 ? Json() : Json(why.breakpoint)},
               {"cycle", debugger.cycle()},
               {"since_stop", debugger.cycles_since_stop()},
               {"pc", octal_address(pc)},
               {"label", code.name(pc)},
               {"line", shown_line(levels, code)},
               {"instruction", code.disassembly(pc)},
               {"explanation", debug::explain(debugger.cpu_with_key(), code).sentence},
               {"changed", changes_object(debug::changes_between(debugger.previous_cpu(), debugger.cpu()))},
               {"display", debugger.machine().display()},
               {"source", levels.empty() ? Json() : Json(debug::statement_text(levels.back(), code))},
               {"macros", macro_uses(levels, code)},
               {"variables", variables_object(debugger.variables())},
               {"log", array_of(debugger.log(), log_object)},
               {"inferred", array_of(debugger.new_inferred_words(), inferred)}});
    }

    void registers(const Debugger& debugger) override {
        const CpuState& cpu = debugger.cpu();
        Json state = {{"cycle", debugger.cycle()}, {"pc", octal_address(cpu.pc)}};
        Json numbers = Json::object();
        Json status = Json::array();
        for (const debug::Part& part : debug::all_parts()) {
            const Register contents = part.bits(cpu, 0);
            if (part.kind == debug::Part::Kind::working_register) {
                state[part.name()] = debug::digits_text(contents);
                numbers[part.name()] = debug::is_number(contents) ? Json(debug::number_text(contents)) : Json();
            } else if (part.kind == debug::Part::Kind::status_bit) {
                status.push_back(contents);
            }
        }
        state.update({{"p", cpu.p},
                      {"carry", cpu.carry},
                      {"status", status},
                      {"return", fmt::format("{:03o}", cpu.return_address)},
                      {"delayed_rom", select_or_null(cpu.delayed_rom)},
                      {"delayed_group", select_or_null(cpu.delayed_group)},
                      {"data_address", cpu.data_address},
                      {"data", array_of(cpu.data, [](Register contents) { return debug::digits_text(contents); })},
                      {"key", key_text(cpu.key)},
                      {"key_down", cpu.key_down},
                      {"display_on", cpu.display_on},
                      {"display", debugger.machine().display()},
                      {"numbers", numbers},
                      {"variables", variables_object(debugger.variables())}});
        write(state);
    }

    void variables(const std::vector<debug::Variable>& variables) override {
        write({{"variables", variables_object(variables)}});
    }

    void waiting_keys(const Debugger& debugger) override {
        write({{"waiting_keys", array_of(debugger.waiting_keys(), key_text)}, {"cycle", debugger.cycle()}});
    }

    void breakpoints(std::span<const debug::Breakpoint> points) override {
        write_list("breakpoints", points, [](const debug::Breakpoint& point) -> Json {
            return {{"id", point.id},
                    {"kind", point.kind == debug::Breakpoint::Kind::watch ? "watch" : "break"},
                    {"where", point.where},
                    {"condition", point.condition},
                    {"addresses", array_of(point.addresses, octal_address)},
                    {"enabled", point.enabled},
                    {"hits", point.hits},
                    {"unresolved", point.problem.empty() ? Json() : Json(point.problem)},
                    {"log", point.logged}};
        });
    }

    void value(std::string_view name, std::string_view text) override { write({{"name", name}, {"value", text}}); }

    void listing(const std::vector<ListedLine>& lines) override {
        write_list("lines", lines, [](const ListedLine& line) -> Json {
            return {{"place", line.place},
                    {"text", line.text},
                    {"runs", line.runs ? Json(*line.runs) : Json()},
                    {"next", line.is_next},
                    {"breakpoint", line.has_breakpoint}};
        });
    }

    void matches(const std::vector<debug::Match>& found) override {
        write_list("matches", found, [](const debug::Match& match) -> Json {
            return {{"place", match.place}, {"text", match.text}};
        });
    }

    void frames(const std::vector<Frame>& stack, const debug::CodeMap& code) override {
        write_list("frames", stack, [&code](const Frame& frame) -> Json {
            return {{"routine", frame.routine},
                    {"pc", octal_address(frame.address)},
                    {"line", shown_line(frame.levels, code)},
                    {"macros", macro_uses(frame.levels, code)}};
        });
    }

    // Entry by entry, since there may be millions.
    void trace(const debug::History& history, debug::CycleSpan span) override {
        out_ << R"({"trace":[)";
        debug::trace(history, span.first, span.end, [&](const debug::TraceEntry& entry) {
            out_ << (entry.cycle == span.first ? "" : ",")
                 << json_text(Json{{"cycle", entry.cycle},
                                   {"pc", octal_address(entry.address)},
                                   {"instruction", history.code().disassembly(entry.address)},
                                   {"changed", changes_object(entry.changes)}});
        });
        out_ << "]}\n";
    }

    void profile(const ProfileReport& report) override {
        const auto routine = [](const debug::RoutineCost& cost) -> Json {
            return {{"name", cost.name},
                    {"calls", cost.calls},
                    {"inclusive", cost.inclusive},
                    {"exclusive", cost.exclusive},
                    {"linkage", cost.linkage}};
        };
        Json object = {{"function", report.function},
                       {"calculations", report.profile.keys},
                       {"cycles", report.profile.cycles},
                       {"routines", array_of(report.profile.routines, routine)}};
        if (!report.lines.empty()) {
            object["lines"] = array_of(report.lines, [](const debug::LineCost& cost) -> Json {
                return {{"place", cost.place}, {"text", cost.text}, {"cycles", cost.cycles}};
            });
        }
        if (!report.problem.empty()) {
            object["problem"] = report.problem;
        }
        write(object);
    }

    void help(const std::vector<CommandHelp>& commands) override {
        write_list("commands", commands, [](const CommandHelp& command) -> Json {
            return {{"name", command.name},
                    {"alias", command.alias},
                    {"arguments", command.arguments},
                    {"summary", command.summary},
                    {"details", command.details}};
        });
    }

    void note(std::string_view text) override { write({{"message", text}}); }
    void problem(std::string_view text) override { write({{"problem", text}}); }

private:
    void write(const Json& object) { out_ << json_text(object) << '\n'; }

    template <typename Range, typename Convert>
    void write_list(const char* name, const Range& range, const Convert& convert) {
        write({{name, array_of(range, convert)}});
    }

    std::ostream& out_;
};

}  // namespace

std::unique_ptr<Reporter> make_json_reporter(std::ostream& out) { return std::make_unique<JsonReporter>(out); }

}  // namespace wordtime::console
