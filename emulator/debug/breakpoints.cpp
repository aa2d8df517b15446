#include "emulator/debug/breakpoints.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "emulator/machine/input_error.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/tidy.h"

namespace wordtime::debug {
namespace {

void resolve(Breakpoint& point, const CodeMap& code) {
    point.addresses.clear();
    point.line.reset();
    point.test.reset();
    point.logged_values.clear();
    point.by_key = point.kind == Breakpoint::Kind::code && code.function_without_entry(point.where) != nullptr;
    if (point.kind == Breakpoint::Kind::watch) {
        point.part = parse_part(point.where, code.program());
    } else if (!point.where.empty() || point.condition.empty()) {
        point.addresses = code.find(point.where);
        if (const std::optional<SourceLine> line = code.find_line(point.where)) {
            point.line = code.line_with_code(*line);
            point.where = code.line_name(*point.line);
        }
    }
    if (!point.condition.empty()) {
        point.test.emplace(point.condition, code.program());
    }
    for (const std::string& expression : point.logged) {
        point.logged_values.emplace_back(expression, code.program());
    }
    point.problem.clear();
}

void give_up(Breakpoint& point, const InputError& error) {
    point.problem = error.what();
    point.addresses.clear();
    point.line.reset();
}

/// Where the keyword `log` stands in text with a blank at each end. It is also a function and may be a name, so it
/// counts only after a whole place or condition.
std::size_t find_log_keyword(const std::string& text) {
    for (std::size_t at = text.find(" log "); at != std::string::npos; at = text.find(" log ", at + 1)) {
        const std::string_view before = without_trailing_blanks(std::string_view(text).substr(0, at));
        if (!before.empty() && !before.ends_with(" if") &&
            std::string_view("|&=#<>+-*/%!(").find(before.back()) == std::string_view::npos) {
            return at;
        }
    }
    return std::string::npos;
}

/// Takes the text apart, and resolves nothing.
Breakpoint read_breakpoint(Breakpoint::Kind kind, std::string_view text) {
    Breakpoint point{.kind = kind};
    std::string padded = fmt::format(" {} ", text);
    std::replace(padded.begin(), padded.end(), '\t', ' ');
    if (const std::size_t keyword = find_log_keyword(lower_case(padded)); keyword != std::string::npos) {
        for (std::size_t start = keyword + 4, end = 0; end != std::string::npos; start = end + 1) {
            end = padded.find(',', start);
            point.logged.emplace_back(trimmed(std::string_view(padded).substr(start, end - start)));
            if (point.logged.back().empty()) {
                throw InputError("give expressions after 'log', with commas between them, such as p, a[m]");
            }
        }
        padded.resize(keyword + 1);
    }
    const std::size_t split = std::min(lower_case(padded).find(" if "), lower_case(padded).find(" if("));
    point.where = trimmed(std::string_view(padded).substr(0, split));
    if (split != std::string::npos) {
        point.condition = trimmed(std::string_view(padded).substr(split + 3));
        if (point.condition.empty()) {
            throw InputError("give a condition after 'if', such as p == 5");
        }
    }
    return point;
}

/// Equal for two that do the same, however their places and blanks are written.
auto meaning_of(const Breakpoint& point) {
    std::string expressions = fmt::format("{};{}", point.condition, fmt::join(point.logged, ","));
    std::erase(expressions, ' ');
    const bool named_only = point.by_key || !point.problem.empty();
    return std::tuple(point.kind, point.addresses, point.part ? point.part->name() : "", named_only ? point.where : "",
                      expressions);
}

/// `begun_key` is the function whose code begins at `after`, if one does.
bool is_reached(const Breakpoint& point, const CpuState& before, const CpuState& after, Cycles cycle,
                const Function* begun_key) {
    if (!point.enabled || !point.problem.empty()) {
        return false;
    }
    // A field is compared where P stood before, so that moving P is no change.
    const bool there = point.part     ? point.part->bits(before, before.p) != point.part->bits(after, before.p)
                       : point.by_key ? begun_key != nullptr && begun_key->name == point.where
                                      : point.where.empty() || std::find(point.addresses.begin(), point.addresses.end(),
                                                                         after.pc) != point.addresses.end();
    return there && (!point.test || point.test->holds(after, cycle));
}

/// The line of the edited file that has the same text and the most of the same neighbours; the nearest of those.
std::optional<SourceLine> follow_line(SourceLine old_line, const CodeMap& from, const CodeMap& to) {
    constexpr int neighbours = 4;
    const int file = to.find_line(from.file_name(old_line.file) + ":1")->file;
    const auto lines = static_cast<int>(to.program().source.files[static_cast<std::size_t>(file)].lines.size());
    std::optional<SourceLine> best;
    std::pair<int, int> best_score;
    for (int line = 1; line <= lines; ++line) {
        const auto same = [&](int offset) {
            return from.text({old_line.file, old_line.line + offset}) == to.text({file, line + offset});
        };
        // A line that was itself edited is known by those on both sides.
        if (!same(0) && !(same(-1) && same(1))) {
            continue;
        }
        std::pair<int, int> score = {0, -std::abs(line - old_line.line)};
        for (int offset = -neighbours; offset <= neighbours; ++offset) {
            score.first += same(offset) ? (offset == 0 ? neighbours : 1) : 0;
        }
        if (!best || score > best_score) {
            best = {file, line};
            best_score = score;
        }
    }
    return best;
}

}  // namespace

std::string Breakpoint::text() const {
    const std::string guard = condition.empty() ? "" : fmt::format("{}if {}", where.empty() ? "" : " ", condition);
    return where + guard + (logged.empty() ? "" : fmt::format(" log {}", fmt::join(logged, ", ")));
}

const Breakpoint& Breakpoints::add(Breakpoint::Kind kind, std::string_view text, const CodeMap& code) {
    Breakpoint point = read_breakpoint(kind, text);
    resolve(point, code);
    return keep(std::move(point));
}

const Breakpoint& Breakpoints::keep(Breakpoint point) {
    for (const Breakpoint& twin : list_) {
        if (meaning_of(twin) == meaning_of(point)) {
            enable(twin.id, twin.enabled || point.enabled);
            return twin;
        }
    }
    point.id = ++last_id_;
    list_.push_back(std::move(point));
    changed();
    return list_.back();
}

std::vector<std::string> Breakpoints::saved() const {
    std::vector<std::string> lines;
    for (const Breakpoint& point : list_) {
        std::string line = fmt::format("{}{} {}", point.enabled ? "" : "off ",
                                       point.kind == Breakpoint::Kind::watch ? "watch" : "break", point.text());
        if (std::find(lines.begin(), lines.end(), line) == lines.end()) {
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

void Breakpoints::restore(const std::vector<std::string>& lines, const CodeMap& code) {
    clear();
    last_id_ = 0;
    for (std::string_view line : lines) {
        const auto take = [&line](std::string_view word) {
            const bool found = line.starts_with(word);
            line.remove_prefix(found ? word.size() : 0);
            return found;
        };
        const bool enabled = !take("off ");
        const bool watches = !take("break ") && take("watch ");
        Breakpoint point{.kind = watches ? Breakpoint::Kind::watch : Breakpoint::Kind::code,
                         .where = std::string(line)};
        try {
            point = read_breakpoint(point.kind, line);
            resolve(point, code);
        } catch (const InputError& error) {
            give_up(point, error);
        }
        point.enabled = enabled;
        keep(std::move(point));
    }
}

void Breakpoints::suspend(bool suspended) {
    if (std::exchange(suspended_, suspended) != suspended) {
        changed();
    }
}

void Breakpoints::toggle(std::string_view location, const CodeMap& code) {
    const std::vector<Address> addresses = code.find(location);
    if (!at_any_of(addresses)) {
        add(Breakpoint::Kind::code, location, code);
        return;
    }
    while (const Breakpoint* const point = at_any_of(addresses)) {
        remove(point->id);
    }
}

const Breakpoint* Breakpoints::at_any_of(const std::vector<Address>& addresses) const {
    for (const Breakpoint& point : list_) {
        if (std::find_first_of(addresses.begin(), addresses.end(), point.addresses.begin(), point.addresses.end()) !=
            addresses.end()) {
            return &point;
        }
    }
    return nullptr;
}

void Breakpoints::remove(int id) {
    list_.erase(list_.begin() + (&with_id(id) - list_.data()));
    changed();
}

void Breakpoints::clear() {
    list_.clear();
    changed();
}

void Breakpoints::enable(int id, bool enabled) {
    with_id(id).enabled = enabled;
    changed();
}

void Breakpoints::set_condition(int id, std::string_view condition, const CodeMap& code) {
    Breakpoint point = with_id(id);
    point.condition = without_blanks_around(condition);
    resolve(point, code);
    with_id(id) = std::move(point);
    changed();
}

void Breakpoints::carry_over(const CodeMap& from, const CodeMap& to) {
    for (Breakpoint& point : list_) {
        try {
            if (point.line) {
                const std::optional<SourceLine> moved = follow_line(*point.line, from, to);
                point.where = moved ? to.line_name(*moved) : point.where;
            }
            resolve(point, to);
        } catch (const InputError& error) {
            give_up(point, error);
        }
    }
    changed();
}

const Breakpoint* Breakpoints::first_hit(const CpuState& before, const CpuState& after, Cycles cycle) const {
    for (const Breakpoint& point : list_) {
        if (!suspended_ && point.logged.empty() && is_reached(point, before, after, cycle, nullptr)) {
            return &point;
        }
    }
    return nullptr;
}

std::vector<const Breakpoint*> Breakpoints::all_reached(const CpuState& before, const Moment& after) const {
    const Function* const begun_key = after.key && after.key_began == after.cycle() ? after.key->function : nullptr;
    std::vector<const Breakpoint*> found;
    for (const Breakpoint& point : list_) {
        if (!suspended_ && is_reached(point, before, after.cpu(), after.cycle(), begun_key)) {
            found.push_back(&point);
        }
    }
    return found;
}

Breakpoint& Breakpoints::with_id(int id) {
    for (Breakpoint& point : list_) {
        if (point.id == id) {
            return point;
        }
    }
    throw InputError(fmt::format("there is no breakpoint or watchpoint {}", id));
}

void Breakpoints::changed() {
    ++revision_;
    addresses_.reset();
    everywhere_ = watching_ = false;
    for (const Breakpoint& point : list_) {
        for (const Address address : point.addresses) {
            addresses_.set(address % rom_words);
        }
        watching_ = watching_ || (point.enabled && point.kind == Breakpoint::Kind::watch);
        everywhere_ = everywhere_ || watching_ || (point.enabled && point.where.empty());
    }
}

}  // namespace wordtime::debug
