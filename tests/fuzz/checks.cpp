#include "tests/fuzz/checks.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <sstream>
#include <stdexcept>
#include <string>

#include "emulator/debug/expression.h"
#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/study/figures.h"
#include "frontend/console/console.h"
#include "frontend/loading/load_rom.h"
#include "frontend/programs/programmer.h"
#include "frontend/session/paste.h"
#include "frontend/session/saved_state.h"
#include "microcode/disassembler.h"
#include "microcode/formats/rom_file.h"
#include "microcode/image_file.h"
#include "microcode/link/weights.h"
#include "microcode/listing.h"

namespace wordtime::test {
namespace {

void require(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

/// Runs `parse`, which may refuse its input by an InputError that says something.
template <typename Parse>
void allowing_refusal(const Parse& parse) {
    try {
        parse();
    } catch (const InputError& error) {
        require(*error.what() != '\0', "a refusal gives a reason");
    }
}

const Machine& scientific() {
    static const Machine machine = [] {
        Machine fresh(load_rom({}).program);
        fresh.run_until_ready();
        return fresh;
    }();
    return machine;
}

void check_diagnostics(const std::vector<Diagnostic>& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        require(!diagnostic.file.empty() && !diagnostic.message.empty(), "an error has a file and a message");
    }
    const std::string report = format_diagnostics(diagnostics);
    require(report.find('\x1B') == std::string::npos, "a report passes no escape sequence to the terminal");
}

void check_round_trips(const Image& image) {
    require(parse_image(format_image(image), "written.obj").image == image, "a written image reads back the same");
    const Assembly again = assemble_text(disassemble_image(image));
    require(again.ok() && again.program.image == image, "a disassembly assembles to the same image");
}

void check_text(std::string_view input) {
    const FileText decoded = decode_text(input);
    if (decoded.ok()) {
        require(decoded.text.find_first_of(std::string_view("\r\0", 2)) == std::string::npos, "no CR or NUL is left");
        // Bytes that are not UTF-8 would be read as Latin-1, and so change.
        require(decode_text(decoded.text).text == decoded.text, "decoding twice changes nothing");
    }
}

void check_image(std::string_view input) {
    const ImageResult result = parse_image(input, "input");
    check_diagnostics(result.diagnostics);
    if (result.ok()) {
        require(looks_like_image(input, "input"), "a good image is known as one without its extension");
        check_round_trips(result.image);
    }
}

void check_rom_file(std::string_view input) {
    const RomFile rom = read_rom_file(input, "input");
    check_diagnostics(rom.diagnostics);
    require(rom.format != RomFormat::unknown || rom.diagnostics.size() == 1, "an unknown format gets one message");
    if (rom.ok() && rom.format != RomFormat::source) {
        require(rom.program.image.used.any(), "an image has a word");
        check_round_trips(rom.program.image);
        for (const auto& [address, origin] : rom.program.source.origins) {
            require(origin.line.line <= std::ssize(rom.program.source.files.at(0).lines), "a word's line exists");
        }
    }
}

void check_profile(std::string_view input) {
    const assembler::ProfileFile profile = assembler::parse_profile(input, "input");
    check_diagnostics(profile.diagnostics);
    const std::vector<int> matches = assembler::match_words(profile.words, profile.words);
    for (std::size_t index = 0; index < matches.size(); ++index) {
        require(matches[index] < 0 ||
                    profile.words.at(static_cast<std::size_t>(matches[index])).word == profile.words[index].word,
                "only equal words are matched");
    }
}

void check_listing(std::string_view input) {
    static const std::shared_ptr<const Program> rom = load_rom({"programmable"}).program;
    const programs::Listing listing = programs::read_listing(input, "input", rom->description);
    check_diagnostics(listing.diagnostics);
    if (!listing.ok()) {
        return;
    }
    require(
        programs::read_listing(programs::format_steps(listing.steps), "saved", rom->description).steps == listing.steps,
        "a saved listing reads back the same");
    try {
        static const Machine switched_on(rom);
        programs::Steps stored =
            programs::ProgramReader::of(rom)->read(programs::with_program(switched_on, listing).cpu());
        stored.resize(listing.steps.size(), "gto00");
        require(stored == listing.steps, "the ROM stores the steps that were read");
    } catch (const programs::ProgramError& error) {
        require(std::string_view(error.what()).starts_with("input:"),
                "a key that is no step is refused with its place");
    }
}

/// Whatever a source says about itself, the machine can act on it.
void use_description(const Program& program) {
    Machine machine(program);
    const Typist typist(program);
    for (const Indicator& indicator : program.description.indicators) {
        static_cast<void>(machine.indicator(indicator.name));
    }
    for (const auto& [name, location] : program.description.values) {
        require(machine.value(name) == Register{0}, "every declared value is zero at power-on");
    }
    allowing_refusal([&] { machine.queue_keys(typist.keys_for_line("1 2")); });
    try {
        machine.run(1000);
        machine.run(1000);
    } catch (const RomError&) {
        // A source may hold illegal words.
    }
}

/// What follows the first form feed is the file "part.asm", for the main one to include.
void check_assembler(std::string_view input) {
    const std::size_t split = std::min(input.find('\f'), input.size());
    const SourceReaders readers{.files = [&](const std::string& path) -> FileText {
        if (path != "main.asm" && path != "part.asm") {
            return {.problem = "No such file or directory"};
        }
        return {.text = std::string(path == "main.asm" ? input.substr(0, split) : input.substr(split))};
    }};
    const Assembly assembly = assemble("main.asm", readers);
    check_diagnostics(assembly.diagnostics);
    if (assembly.ok()) {
        require(!format_listing(assembly.program).empty(), "a good source has a listing");
        check_round_trips(assembly.program.image);
        use_description(assembly.program);
    }
}

void check_number(std::string_view input) {
    allowing_refusal([input] {
        const Number number = parse_number(input);
        require(looks_like_number(input), "a number looks like one");
        require(to_number(to_register(number)) == number, "a number fits a register");
        require(parse_number(format_number(number)) == number && parse_number(format_plain(number)) == number,
                "a printed number reads back the same");
    });
}

/// No sequence of keys may hang the ROM, so a RomError fails this.
void check_tokens(std::string_view input) {
    static const Typist typist(scientific().program());
    allowing_refusal([input] {
        const std::vector<KeyCode> keys = typist.keys_for_line(input);
        require(keys.size() >= split_tokens(input).size(), "every token presses a key");
        Machine machine = scientific();
        machine.press(keys);
        const Register x = machine.stack()[0];
        require(to_register(to_number(x)) == x, "X is a normalised number after any keys");
    });
}

void check_paste(std::string_view input) {
    static const Typist typist(scientific().program());
    allowing_refusal([input] {
        const Pasted pasted = read_pasted(input, typist, {});
        require(pasted.numbers.empty() != pasted.line.empty(), "a paste is numbers or a line");
        for (const Number& number : pasted.numbers) {
            require(read_pasted(format_plain(number), typist, {}).numbers == std::vector{number},
                    "a copied number is pasted as it was");
        }
    });
}

void check_expression(std::string_view input) {
    allowing_refusal([input] {
        const debug::Expression expression(input, scientific().program());
        static_cast<void>(expression.holds(scientific().cpu(), 0));
    });
}

/// A script for `wordtime debug`, answered in text or, if its length is odd, in JSON.
void check_commands(std::string_view input) {
    std::ostringstream answers;
    const std::unique_ptr<console::Reporter> reporter =
        input.size() % 2 == 0 ? console::make_text_reporter(answers) : console::make_json_reporter(answers);
    console::Console console(scientific().shared_program(), *reporter);
    // `step 999999999` rightly takes long, so in a line with a large number Ctrl-C is held down.
    std::atomic<bool> interrupted = false;
    console.debugger().pause_on(&interrupted);
    for (const std::string& line : split_lines(input)) {
        interrupted = std::count_if(line.begin(), line.end(), [](char x) { return x >= '0' && x <= '9'; }) > 4;
        static_cast<void>(console.complete(line));
        const Machine before = console.debugger().machine();
        try {
            console.execute(line);
        } catch (const std::runtime_error& error) {
            require(console.debugger().machine() == before, "a command that fails leaves the machine as it was");
            reporter->problem(error.what());
        }
    }
}

void check_state(std::string_view input) {
    const std::string text(input);
    SavedState state;
    try {
        state = parse_state(text);
    } catch (const StateError& error) {
        require(*error.what() != '\0', "a refusal gives a reason");
        return;
    }
    std::vector<std::string> faults;
    require(parse_state(format_state(state), &faults) == state, "a written state reads back the same");
    parse_state(apply_changes(text, state, state), &faults);
    require(faults.empty(), "nothing that is written has a bad member");
    SavedState changed = state;
    changed.memories["scientific"].stack[1] = parse_number("1972");
    changed.settings.rom = "taylor";
    require(parse_state(apply_changes(text, state, changed)) == changed, "changes can be saved into any good file");
    for (const auto& [rom, memory] : state.memories) {
        Machine machine = scientific();
        restore_memory(machine, memory);
        require(capture_memory(machine).stack == memory.stack, "the stack is restored");
    }
}

void check_table(std::string_view input) {
    try {
        for (const Case& one : parse_cases(input, "cases")) {
            const std::string row = "function\targuments\n\"" + one.function + "\"\t" + one.arguments.text();
            require(!find_operation(one.function) || parse_cases(row, "row").at(0).arguments == one.arguments,
                    "a written case reads back the same");
        }
    } catch (const StudyError& error) {
        require(std::string_view(error.what()).starts_with("cases:"), "a refusal names the table");
    }
    try {
        for (const Record& record : parse_records(input, "records")) {
            require(record.mean_cycles > 0, "a ratio can be taken to any record");
        }
    } catch (const StudyError& error) {
        require(std::string_view(error.what()).starts_with("records:"), "a refusal names the table");
    }
}

constexpr std::array checks = {
    ParserCheck{"text", check_text},           ParserCheck{"image", check_image},
    ParserCheck{"assembler", check_assembler}, ParserCheck{"number", check_number},
    ParserCheck{"tokens", check_tokens},       ParserCheck{"expression", check_expression},
    ParserCheck{"commands", check_commands},   ParserCheck{"state", check_state},
    ParserCheck{"table", check_table},         ParserCheck{"paste", check_paste},
    ParserCheck{"rom_file", check_rom_file},   ParserCheck{"profile", check_profile},
    ParserCheck{"listing", check_listing},
};

}  // namespace

std::span<const ParserCheck> parser_checks() { return checks; }

}  // namespace wordtime::test
