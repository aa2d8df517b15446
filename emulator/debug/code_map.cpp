#include "emulator/debug/code_map.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "emulator/cpu/address.h"
#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "emulator/debug/return_paths.h"
#include "emulator/debug/scanner.h"
#include "emulator/machine/input_error.h"
#include "emulator/machine/machine.h"
#include "emulator/program/lookup.h"
#include "emulator/text/nearest.h"

namespace wordtime::debug {
namespace {

bool is_local(const Label& label) { return label.name.find('.') != std::string::npos; }

/// Whether `tail` is the path, or its last few components.
bool path_ends_with(std::string_view path, std::string_view tail) {
    return path.ends_with(tail) && (path.size() == tail.size() || path[path.size() - tail.size() - 1] == '/');
}

std::string shortest_name(const std::string& path, const std::vector<SourceFile>& files) {
    for (std::size_t start = path.size(); start-- > 1;) {
        if (path[start - 1] == '/') {
            std::string tail = path.substr(start);
            const auto shares_tail = [&tail](const SourceFile& file) { return path_ends_with(file.path, tail); };
            if (std::count_if(files.begin(), files.end(), shares_tail) == 1) {
                return tail;
            }
        }
    }
    return path;
}

/// The lines that led to a word, from the outermost macro use to the instruction itself.
std::vector<SourceLine> trail_of(const WordOrigin& origin) {
    std::vector<SourceLine> trail(origin.expanded_from.rbegin(), origin.expanded_from.rend());
    trail.push_back(origin.line);
    return trail;
}

Address previous_address(Address address) { return with_word_address(address, address - 1); }

}  // namespace

std::string octal_address(Address address) { return fmt::format("{:04o}", address); }

CodeMap::CodeMap(std::shared_ptr<const Program> program)
    : program_(std::move(program)), entries_(rom_words), can_return_(words_that_can_return(program_->image.words)) {
    const SourceMap& source = program_->source;
    for (const auto& [address, origin] : source.origins) {
        Entry& entry = entries_[address % rom_words];
        entry.origin = &origin;
        entry.generated = !origin.generated.empty();
        for (const SourceLine& line : trail_of(origin)) {
            line_words_[line].push_back(address);
        }
    }
    for (const CallSite& call : source.calls) {
        entries_[call.first_word % rom_words].call = &call;
    }
    for (const Label& label : source.labels) {
        const Label*& chosen = entries_[label.address % rom_words].label;
        if (!chosen || (is_local(*chosen) && !is_local(label))) {
            chosen = &label;
        }
    }
    for (const SourceFile& file : source.files) {
        file_names_.push_back(shortest_name(file.path, source.files));
    }
}

std::optional<SourceLine> CodeMap::line_of(Address address) const {
    const WordOrigin* const own = origin(address);
    const bool has_line = own && own->line.line > 0 && static_cast<std::size_t>(own->line.file) < file_names_.size();
    return has_line ? std::optional(own->line) : std::nullopt;
}

std::string CodeMap::name(Address address) const {
    const WordOrigin* const own = origin(address);
    // The linker moves pieces about, so a label counts only if its routine runs unbroken up to the address.
    for (Address start = address;; --start) {
        if (const Label* const found = label(start)) {
            return start == address ? found->name : fmt::format("{}+{}", found->name, address - start);
        }
        const WordOrigin* const before = start % page_words == 0 ? nullptr : origin(start - 1);
        if (!own || !before || before->routine != own->routine) {
            return (own && !is_generated(address) ? own->routine : "") + '@' + octal_address(address);
        }
    }
}

std::optional<Address> CodeMap::jump_target(Address address) const {
    const Instruction instruction = decode(word(address));
    if (instruction.spec().operand != Operand::address) {
        return std::nullopt;
    }
    const Address near = with_word_address(address, instruction.operand);
    const Instruction before = decode(word(previous_address(address)));
    if (before.op == Op::delayed_select_rom) {
        return with_rom(near, before.operand);
    }
    return before.op == Op::delayed_select_group ? with_group(near, before.operand) : near;
}

bool CodeMap::only_jumps(Address address) const {
    const Op op = decode(word(address)).op;
    return op == Op::go_to || op == Op::select_rom || op == Op::delayed_select_rom || op == Op::delayed_select_group;
}

std::optional<Address> CodeMap::final_target(Address address) const {
    constexpr int longest_way = 8;
    const auto jumps = [this](Address at) { return only_jumps(at) || decode(word(at)).op == Op::jsb; };
    if (!jumps(address)) {
        return std::nullopt;
    }
    CpuState state{.pc = address};
    if (const std::optional<Address> target = jump_target(address)) {
        state.pc = *target;
    } else {
        step(state, program_->image.words);
    }
    for (int words = 0; words < longest_way && jumps(state.pc); ++words) {
        const bool is_selecting =
            state.delayed_rom != CpuState::no_select || state.delayed_group != CpuState::no_select;
        if (!is_selecting && (!is_generated(state.pc) || label(state.pc))) {
            break;
        }
        step(state, program_->image.words);
    }
    return state.pc;
}

std::string CodeMap::target_name(Address address) const {
    const Address first = jump_target(address).value_or(0);
    const Address last = final_target(address).value_or(first);
    return last == first ? name(first) : fmt::format("{} (via @{})", name(last), octal_address(first));
}

std::string CodeMap::disassembly(Address address) const {
    if (!has_word(program_->image, address)) {
        return "(no word here)";
    }
    std::string target = jump_target(address) ? target_name(address) : "";
    if (const WordOrigin* const own = origin(address); own && target.starts_with(own->routine + '.')) {
        target.erase(0, own->routine.size());
    }
    return mnemonic_after(word(previous_address(address)), decode(word(address)), target);
}

std::string CodeMap::listing_line(Address address) const {
    const Label* const own = label(address);
    const std::string line = fmt::format("{:<7} {}", own ? own->name + ':' : "", disassembly(address));
    return is_generated(address) ? fmt::format("{:<39} ; linker: {}", line, origin(address)->generated) : line;
}

std::string_view CodeMap::text(SourceLine line) const {
    const std::vector<SourceFile>& files = program_->source.files;
    const auto file = static_cast<std::size_t>(line.file);
    const auto row = static_cast<std::size_t>(line.line - 1);
    return file < files.size() && row < files[file].lines.size() ? files[file].lines[row] : std::string_view();
}

std::string CodeMap::line_name(SourceLine line) const {
    const bool known = static_cast<std::size_t>(line.file) < file_names_.size() && line.line > 0;
    return known ? fmt::format("{}:{}", file_name(line.file), line.line) : "";
}

const std::vector<Address>& CodeMap::words_of(SourceLine line) const {
    static const std::vector<Address> none;
    const auto found = line_words_.find(line);
    return found == line_words_.end() ? none : found->second;
}

std::vector<Address> CodeMap::starts_of(SourceLine line) const {
    // Within one expansion the start is the earliest line of the macro; among that line's words it is the first of a
    // call, or else the author's own, or else one that the linker made.
    using Rank = std::pair<std::vector<SourceLine>, int>;
    std::map<std::vector<SourceLine>, std::map<Rank, std::vector<Address>>> expansions;
    for (const Address address : words_of(line)) {
        const std::vector<SourceLine> trail = trail_of(*origin(address));
        const auto here = std::find(trail.begin(), trail.end(), line);
        const int preference = call_starting_at(address) ? 0 : is_generated(address) ? 2 : 1;
        expansions[{trail.begin(), here}][{{here, trail.end()}, preference}].push_back(address);
    }
    std::vector<Address> starts;
    for (const auto& [outer_uses, ranked] : expansions) {
        const std::vector<Address>& words = ranked.begin()->second;
        for (const Address address : words) {
            if (call_starting_at(address) || !std::binary_search(words.begin(), words.end(), address - 1)) {
                starts.push_back(address);
            }
        }
    }
    std::sort(starts.begin(), starts.end());
    return starts;
}

std::optional<SourceLine> CodeMap::line_with_code(SourceLine line) const {
    const auto found = line_words_.lower_bound(line);
    return found != line_words_.end() && found->first.file == line.file ? std::optional(found->first) : std::nullopt;
}

int CodeMap::find_file(std::string_view name) const {
    const std::vector<SourceFile>& files = program_->source.files;
    if (files.empty()) {
        throw InputError("this ROM has no source, so give an address such as @0123");
    }
    if (name.empty()) {
        return 0;
    }
    std::vector<std::string> matches;
    int match = 0;
    for (std::size_t file = 0; file < files.size(); ++file) {
        if (files[file].path == name) {
            return static_cast<int>(file);
        }
        if (path_ends_with(files[file].path, name) || path_ends_with(name, files[file].path)) {
            matches.push_back(file_names_[file]);
            match = static_cast<int>(file);
        }
    }
    if (matches.empty()) {
        throw InputError(fmt::format("the ROM has no file {}; the nearest is {}", quoted_input(name),
                                     list_alternatives(nearest_names(name, file_names_))));
    }
    if (matches.size() > 1) {
        throw InputError(fmt::format("{} could be {}", quoted_input(name), list_alternatives(matches)));
    }
    return match;
}

std::optional<SourceLine> CodeMap::find_line(std::string_view text) const {
    const std::size_t colon = text.rfind(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    const int file = find_file(text.substr(0, colon));
    const auto lines = static_cast<int>(program_->source.files[static_cast<std::size_t>(file)].lines.size());
    const std::optional<int> line = whole_number(text.substr(colon + 1));
    if (!line || *line < 1 || *line > lines) {
        throw InputError(
            fmt::format("{} has lines 1 to {}, not {}", file_name(file), lines, quoted_input(text.substr(colon + 1))));
    }
    return SourceLine{file, *line};
}

const Function* CodeMap::function_without_entry(std::string_view name) const {
    const Function* const function = find_function(program_->description, name);
    const std::vector<Label>& labels = program_->source.labels;
    const bool is_label =
        std::any_of(labels.begin(), labels.end(), [name](const Label& label) { return label.name == name; });
    // The digit keys are named like addresses.
    const bool is_address = whole_number(name).has_value();
    return function != nullptr && !function->entry && !is_label && !is_address ? function : nullptr;
}

Address CodeMap::find_by_pressing(const Function& function) const {
    try {
        Machine machine(program_);
        machine.press(std::span(function.keys).first(function.keys.size() - 1));
        machine.queue_key(function.keys.back());
        for (const std::uint64_t finished = machine.keys_finished(); machine.keys_finished() == finished;) {
            const bool dispatched = machine.phase() == KeyPhase::working;
            machine.step();
            if (dispatched && does_more_than_jump(machine.cpu().pc)) {
                return machine.cpu().pc;
            }
        }
    } catch (const RomError& error) {
        throw InputError(fmt::format("cannot find the code of '{}': {}", function.name, error.what()));
    }
    throw InputError(fmt::format("cannot find the code of '{}': the ROM ignores its key", function.name));
}

std::vector<Address> CodeMap::find_name(std::string_view name) const {
    std::vector<Address> addresses;
    std::vector<std::string> known;
    for (const Label& label : program_->source.labels) {
        known.push_back(label.name);
        if (label.name == name) {
            addresses.push_back(label.address);
        }
    }
    if (!addresses.empty()) {
        return addresses;
    }
    for (const Function& function : program_->description.functions) {
        if (function.name == name) {
            return {function.entry ? *function.entry : find_by_pressing(function)};
        }
        if (std::find(known.begin(), known.end(), function.name) == known.end()) {
            known.push_back(function.name);
        }
    }
    if (known.empty()) {
        throw InputError("this ROM has no labels, so give an address such as @0123");
    }
    throw InputError(fmt::format("there is no label {}; the nearest is {}", quoted_input(name),
                                 list_alternatives(nearest_names(name, known))));
}

std::vector<Address> CodeMap::find(std::string_view location) const {
    location = without_blanks_around(location);
    if (location.empty()) {
        throw InputError("give a label, a line such as main.asm:12, or an address such as @0123");
    }
    if (const std::optional<SourceLine> line = find_line(location)) {
        const std::optional<SourceLine> with_code = line_with_code(*line);
        if (!with_code) {
            throw InputError(fmt::format("there is no code at or after {}", line_name(*line)));
        }
        return starts_of(*with_code);
    }
    if (const std::size_t at = location.find('@');
        at != std::string_view::npos || whole_number(location.substr(0, 1))) {
        const std::optional<int> address = whole_number(location.substr(at == std::string_view::npos ? 0 : at + 1), 8);
        if (!address || *address >= rom_words) {
            throw InputError(fmt::format("{} is no address; they are octal, 0000 to 7777 (a line is written FILE:LINE)",
                                         quoted_input(location)));
        }
        return {static_cast<Address>(*address)};
    }
    const std::size_t plus = location.find('+');
    std::vector<Address> addresses = find_name(location.substr(0, plus));
    if (plus != std::string_view::npos) {
        const std::optional<int> offset = whole_number(location.substr(plus + 1));
        if (!offset || *offset >= page_words) {
            throw InputError(fmt::format("the offset in {} must be 0 to 255 words", quoted_input(location)));
        }
        for (Address& address : addresses) {
            address = with_word_address(address, address + *offset);
        }
    }
    return addresses;
}

}  // namespace wordtime::debug
