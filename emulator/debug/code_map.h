// Finds the way between addresses, labels and source lines, quickly enough to be asked every cycle.
#pragma once

#include <bitset>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"

namespace wordtime::debug {

class CodeMap {
public:
    explicit CodeMap(std::shared_ptr<const Program> program);

    [[nodiscard]] const Program& program() const { return *program_; }
    [[nodiscard]] Word word(Address address) const { return program_->image.words[address % rom_words]; }

    // Each gives null where the source says nothing.
    [[nodiscard]] const WordOrigin* origin(Address address) const { return at(address).origin; }
    [[nodiscard]] const CallSite* call_starting_at(Address address) const { return at(address).call; }
    /// A global label is preferred to a local one.
    [[nodiscard]] const Label* label(Address address) const { return at(address).label; }

    /// The line that the word came from: inside the macro, if one made it.
    [[nodiscard]] std::optional<SourceLine> line_of(Address address) const;

    /// Whether the linker made this word.
    [[nodiscard]] bool is_generated(Address address) const { return at(address).generated; }

    /// False in the middle of the words that the linker made of one jump or call.
    [[nodiscard]] bool begins_instruction(Address address) const {
        return !is_generated(address) || call_starting_at(address) != nullptr;
    }
    /// Whether an instruction of the source begins here that is no jump.
    [[nodiscard]] bool does_more_than_jump(Address address) const {
        return call_starting_at(address) != nullptr || (!is_generated(address) && !only_jumps(address));
    }
    /// Whether a `return` can be reached from here before a `jsb` overwrites its address.
    [[nodiscard]] bool can_return(Address address) const { return can_return_[address % rom_words]; }

    /// "divide.try", "divide.try+2", or the address in octal.
    [[nodiscard]] std::string name(Address address) const;
    /// Where the jump at this address leads when it is reached from the word before it.
    [[nodiscard]] std::optional<Address> jump_target(Address address) const;
    /// The same for a `jsb`, a jump or a select, but on through any words that the linker added.
    [[nodiscard]] std::optional<Address> final_target(Address address) const;
    /// "finish", or "finish (via @0774)" if the jump leads to words that the linker added.
    [[nodiscard]] std::string target_name(Address address) const;
    /// Whether the word is a `go to` or a select.
    [[nodiscard]] bool only_jumps(Address address) const;
    /// The disassembled word, with a label for its target where there is one.
    [[nodiscard]] std::string disassembly(Address address) const;
    /// The same between its label and, as a comment, why the linker made it.
    [[nodiscard]] std::string listing_line(Address address) const;
    [[nodiscard]] std::string_view text(SourceLine line) const;
    /// "log.asm:41", with as much of the path as tells the file from the others.
    [[nodiscard]] std::string line_name(SourceLine line) const;
    [[nodiscard]] const std::string& file_name(int file) const {
        return file_names_.at(static_cast<std::size_t>(file));
    }

    /// Every word that a line made, directly or through the macros it uses.
    [[nodiscard]] const std::vector<Address>& words_of(SourceLine line) const;
    /// The words at which the line begins to run: one for each time that it was expanded.
    [[nodiscard]] std::vector<Address> starts_of(SourceLine line) const;
    /// This line if it made words, or else the next one in its file that did.
    [[nodiscard]] std::optional<SourceLine> line_with_code(SourceLine line) const;

    /// Reads "log.asm:41", or ":41" for a line of the main file. Nothing if the text has no colon. Throws InputError.
    [[nodiscard]] std::optional<SourceLine> find_line(std::string_view text) const;
    /// The addresses of a label, a function, a line or an octal address ("@1234", "1234"). Throws InputError.
    [[nodiscard]] std::vector<Address> find(std::string_view location) const;
    /// The function of this name if only its keys tell where it begins, as with a model's; otherwise null.
    [[nodiscard]] const Function* function_without_entry(std::string_view name) const;

private:
    struct Entry {
        const WordOrigin* origin = nullptr;
        const CallSite* call = nullptr;
        const Label* label = nullptr;
        bool generated = false;
    };

    [[nodiscard]] const Entry& at(Address address) const { return entries_[address % rom_words]; }
    [[nodiscard]] int find_file(std::string_view name) const;
    [[nodiscard]] std::vector<Address> find_name(std::string_view name) const;
    [[nodiscard]] Address find_by_pressing(const Function& function) const;

    std::shared_ptr<const Program> program_;
    std::vector<Entry> entries_;
    std::bitset<rom_words> can_return_;
    std::map<SourceLine, std::vector<Address>> line_words_;
    std::vector<std::string> file_names_;
};

/// Four octal digits.
std::string octal_address(Address address);

}  // namespace wordtime::debug
