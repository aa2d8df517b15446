#include "emulator/debug/breakpoints.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "emulator/machine/input_error.h"
#include "emulator/text/letter_case.h"

namespace wordtime::debug {
namespace {

void resolve(Breakpoint& point, const CodeMap& code) {
    point.addresses.clear();
    point.line.reset();
    point.test.reset();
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
    point.problem.clear();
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
    return condition.empty() ? where : fmt::format("{}{}if {}", where, where.empty() ? "" : " ", condition);
}

const Breakpoint& Breakpoints::add(Breakpoint::Kind kind, std::string_view text, const CodeMap& code) {
    std::string padded = fmt::format(" {} ", text);
    std::replace(padded.begin(), padded.end(), '\t', ' ');
    const std::size_t split = std::min(lower_case(padded).find(" if "), lower_case(padded).find(" if("));
    Breakpoint point{.id = last_id_ + 1, .kind = kind};
    point.where = without_blanks_around(std::string_view(padded).substr(0, split));
    if (split != std::string::npos) {
        point.condition = without_blanks_around(std::string_view(padded).substr(split + 3));
        if (point.condition.empty()) {
            throw InputError("give a condition after 'if', such as p == 5");
        }
    }
    resolve(point, code);
    ++last_id_;
    list_.push_back(std::move(point));
    changed();
    return list_.back();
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
            point.problem = error.what();
            point.addresses.clear();
            point.line.reset();
        }
    }
    changed();
}

const Breakpoint* Breakpoints::first_hit(const CpuState& before, const CpuState& after, Cycles cycle) const {
    for (const Breakpoint& point : list_) {
        if (!point.enabled || !point.problem.empty()) {
            continue;
        }
        // A field is compared where P stood before, so that moving P is no change.
        const bool reached = point.part
                                 ? point.part->bits(before, before.p) != point.part->bits(after, before.p)
                                 : point.where.empty() || std::find(point.addresses.begin(), point.addresses.end(),
                                                                    after.pc) != point.addresses.end();
        if (reached && (!point.test || point.test->holds(after, cycle))) {
            return &point;
        }
    }
    return nullptr;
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
