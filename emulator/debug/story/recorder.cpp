#include "emulator/debug/story/recorder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"

namespace wordtime::story {
namespace {

/// A few seconds of work, and hundreds of times what a built-in story takes.
constexpr std::int64_t steps_in_a_story = 3'000'000;
constexpr int error_digits = 3;

/// A routine that works to many digits hands only some of them to a shared one that rounds.
bool is_shortened(const Value& value, const Value& earlier) {
    constexpr double agreeing_digits = 12;
    return value && earlier && value->size() < earlier->size() &&
           correct_digits(Real::parse(*value, 10), Real::parse(*earlier, 10)) >= agreeing_digits;
}

}  // namespace

std::optional<double> correct_digits(const Real& estimate, const Real& target) {
    if (!estimate.is_usable() || !target.is_usable()) {
        return std::nullopt;
    }
    if (estimate.compare(target) == 0) {
        return HUGE_VAL;
    }
    const Real error = estimate.apply(mpfr_sub, target).apply(mpfr_div, target.is_zero() ? Real(1) : target);
    return std::max(0.0, -error.apply(mpfr_abs).apply(mpfr_log10).to_double());
}

Recorder::Recorder(const Program& program, const Value& truth)
    : program_(&program), follower_(program), phases_(1), budget_(steps_in_a_story) {
    phases_.front().told = {"Key", "Find the code of the key that was pressed."};
    phases_.front().left = true;
    if (truth) {
        notes_["truth"] = Real::parse(*truth, 10);
    }
}

void Recorder::set_stack(Register x, Register y) {
    notes_["key_x"] = unpacked(x);
    notes_["key_y"] = unpacked(y);
}

bool Recorder::see(const CpuState& state, Cycles cycle) {
    if (!std::exchange(begun_, true)) {
        for (const std::string name : {"x", "y"}) {
            if (const std::optional<Location> place = find_value(program_->description, name)) {
                notes_.emplace("key_" + name, unpacked(read_location(state, *place)));
            }
        }
    }
    bool added = false;
    for (const Passage& passage : follower_.see(state)) {
        if (passage.kind == Passage::Kind::call) {
            calls_[passage.index] = {phases_[current_].left ? std::nullopt : std::optional(current_), phases_.size()};
        } else if (passage.kind == Passage::Kind::back) {
            come_back(passage.index, cycle);
        } else if (!ending_.cut_short) {
            added = pass(program_->story.marks[static_cast<std::size_t>(passage.index)], state, cycle) || added;
            ending_.cut_short = entries_ >= most_entries || --budget_ < 0;
        }
    }
    return added;
}

bool Recorder::pass(const Mark& mark, const CpuState& state, Cycles cycle) {
    std::map<std::string, std::size_t>& open = phases_[current_].tables;
    Evaluator evaluator(program_->story, state, cycle, notes_, budget_);
    if ((mark.kind == Mark::Kind::row && !open.contains(mark.table)) ||
        (mark.condition && !evaluator.holds(*mark.condition))) {
        return false;
    }
    switch (mark.kind) {
        case Mark::Kind::phase:
            begin_phase(mark, evaluator, cycle);
            break;
        case Mark::Kind::table:
            open_table(mark, evaluator);
            break;
        case Mark::Kind::step:
            if (!open.contains(mark.table)) {
                open_table(mark, evaluator);
                tables_.back().told.title = phases_[current_].told.title;
            }
            [[fallthrough]];
        case Mark::Kind::row:
            add_row(tables_[open.at(mark.table)], mark, evaluator, cycle);
            return true;
        case Mark::Kind::note:
            for (const Setting& note : mark.settings) {
                notes_.insert_or_assign(note.name, evaluator.value(note.value));
            }
            break;
        case Mark::Kind::unrounded:
            if (const Value value = shown(evaluator.value(mark.settings.front().value));
                !is_shortened(value, ending_.unrounded)) {
                ending_.unrounded = value;
                ending_.unrounded_at = cycle;
                ending_.unrounded_in = current_;
            }
            break;
    }
    return false;
}

void Recorder::begin_phase(const Mark& mark, Evaluator& evaluator, Cycles cycle) {
    std::string title = evaluator.text(mark.title);
    if (title != phases_[current_].told.title || phases_[current_].left) {
        phases_[current_].told.end = cycle;
        current_ = phases_.size();
        phases_.push_back({{std::move(title), evaluator.text(mark.sentence), cycle}, mark.brief});
        ++entries_;
    }
}

void Recorder::open_table(const Mark& mark, Evaluator& evaluator) {
    phases_[current_].tables[mark.table] = tables_.size();
    OpenTable& table = tables_.emplace_back();
    table.target = mark.target ? evaluator.value(*mark.target) : table.target;
    table.told = {.title = evaluator.text(mark.title),
                  .phase = current_,
                  .picture = mark.picture,
                  .roles = mark.roles,
                  .target = shown(table.target),
                  .aim = mark.aim ? shown(evaluator.value(*mark.aim)) : std::nullopt};
    ++entries_;
}

void Recorder::add_row(OpenTable& table, const Mark& mark, Evaluator& evaluator, Cycles cycle) {
    std::vector<std::string>& columns = table.told.columns;
    Row& row = table.told.rows.emplace_back(Row{cycle, evaluator.text(mark.title)});
    Value& error = table.errors.emplace_back();
    last_row_text_ = fmt::format("{}, row {}:{}{}", table.told.title, table.told.rows.size(),
                                 row.label.empty() ? "" : " ", row.label);
    for (const Setting& cell : mark.settings) {
        const auto column =
            static_cast<std::size_t>(std::find(columns.begin(), columns.end(), cell.name) - columns.begin());
        if (column == columns.size()) {
            columns.push_back(cell.name);
        }
        const Real value = evaluator.value(cell.value);
        row.values.resize(columns.size());
        row.values[column] = shown(value);
        if (cell.name == table.told.roles.estimate) {
            row.correct_digits = correct_digits(value, table.target);
            if (row.correct_digits) {
                error =
                    std::isinf(*row.correct_digits) ? "0" : value.apply(mpfr_sub, table.target).decimal(error_digits);
            }
        }
        last_row_text_ += fmt::format("{} {} = {}", last_row_text_.ends_with(':') ? "" : ",", cell.name,
                                      row.values[column].value_or("?"));
    }
    ++entries_;
}

/// Only now is it known that the phases since the call were part of the caller's: many calls never return.
void Recorder::come_back(int link, Cycles cycle) {
    const auto found = calls_.find(link);
    if (found == calls_.end()) {
        return;
    }
    const Call call = found->second;
    calls_.erase(found);
    if (current_ < call.phases) {
        return;
    }
    if (!call.phase) {
        phases_[current_].left = true;
        return;
    }
    phases_[current_].told.end = cycle;
    current_ = *call.phase;
    for (std::size_t inner = call.phases; inner < phases_.size(); ++inner) {
        ++phases_[inner].told.depth;
    }
    std::erase_if(calls_, [&](const auto& other) { return other.second.phases > call.phases; });
    if (phases_[current_].brief) {
        phases_.resize(call.phases);
        while (!tables_.empty() && tables_.back().told.phase >= call.phases) {
            tables_.pop_back();
        }
        ending_.unrounded_in = ending_.unrounded_in < call.phases ? ending_.unrounded_in : current_;
    }
}

Story Recorder::story(Cycles first, Cycles end) const {
    const auto within = [&](Cycles cycle) { return std::clamp(cycle, first, end) - first; };
    Story story = ending_;
    story.unrounded_at = within(story.unrounded_at);
    for (const OpenPhase& open : phases_) {
        Phase& phase = story.phases.emplace_back(open.told);
        phase.first = within(phase.first);
        phase.end = within(&open == &phases_[current_] ? end : phase.end);
    }
    for (const OpenTable& open : tables_) {
        if (open.told.rows.empty()) {
            continue;
        }
        Table& table = story.tables.emplace_back(open.told);
        for (std::size_t index = 0; index < table.rows.size(); ++index) {
            Row& row = table.rows[index];
            row.cycle = within(row.cycle);
            row.values.resize(table.columns.size());
            if (table.target) {
                row.values.push_back(open.errors[index]);
            }
        }
        if (table.target) {
            table.columns.emplace_back("error");
        }
    }
    return story;
}

}  // namespace wordtime::story
