// wordtime manual: prints the man page. It is made from the commands' own declarations, so it cannot go stale.
#include <fmt/format.h>

#include "frontend/cli/command.h"
#include "frontend/cli/open_window.h"

namespace wordtime::cli {
namespace {

constexpr std::string_view introduction = R"(.SH NAME
wordtime \- RPN calculator and microcode debugger on an emulated HP Classic processor
.SH SYNOPSIS
.B wordtime
.RI [ OPTION ]...
.br
.B wordtime
.I COMMAND
.RI [ OPTION ]...\&
.RI [ ARGUMENT ]...
.SH DESCRIPTION
Wordtime emulates the processor of the HP\-35 and its relatives cycle by cycle.
Every digit that it shows is computed by microcode: its own scientific ROM, a ROM that you write,
or an image of one of HP's that you supply.
.PP
Without a command it opens a window with the calculator, and beside it the registers, the source
and the cycle count of each function.
The commands need no display.
.SH TOKENS
Commands that press keys take tokens in RPN order, starting from power\-on.
.TP
.B \-1.5e\-7
A number, typed on the emulated keys. ENTER goes between two numbers in a row.
.TP
.B sqrt
A function's name.
.B wordtime roms scientific
lists them.
.TP
.B @33
One key, by its octal code.
)";

constexpr std::string_view ending = R"(.SH EXIT STATUS
.TP
.B 0
Success.
.TP
.B 1
A calculation error, or bad input.
.TP
.B 2
Bad usage.
.SH FILES
.TP
.I $XDG_STATE_HOME/wordtime/
The window's stack, registers, modes and settings; by default in
.IR \(ti/.local/state/wordtime/ .
.TP
.I PREFIX/share/wordtime/rom/
The sources of the built\-in ROMs, to copy as a starting point.
.I PREFIX
is
.I /usr
for the Debian package.
.TP
.I PREFIX/share/wordtime/models/
The descriptions of HP's models.
.SH SEE ALSO
.BR gtkwave (1),
and the full manual in
.IR PREFIX/share/doc/wordtime/ .
)";

/// Text as roff must have it to print it unchanged.
std::string escaped(std::string_view text) {
    std::string roff;
    for (const char letter : text) {
        if (letter == '.' && (roff.empty() || roff.back() == '\n')) {
            roff += "\\&";
        }
        switch (letter) {
            case '\\':
                roff += "\\e";
                break;
            case '-':
                roff += "\\-";
                break;
            case '\'':
                roff += "\\(aq";
                break;
            case '^':
                roff += "\\(ha";
                break;
            default:
                roff += letter;
        }
    }
    return roff;
}

bool is_positional(const Option& option) { return !option.names.starts_with('-'); }

/// "-o, --output FILE" or "TOKEN...", with its fonts.
std::string spelling(const Option& option) {
    if (is_positional(option)) {
        const bool repeats = std::holds_alternative<std::vector<std::string>*>(option.target);
        return fmt::format("\\fI{}\\fR{}", escaped(option.names), repeats ? "..." : "");
    }
    std::string names = escaped(option.names);
    if (const std::size_t comma = names.find(','); comma != std::string::npos) {
        names.insert(comma + 1, " ");
    }
    const std::string value = option.value_name.empty() ? "" : fmt::format(" \\fI{}\\fR", escaped(option.value_name));
    return fmt::format("\\fB{}\\fR{}", names, value);
}

void print_options(const Options& options) {
    for (const Option& option : options.all()) {
        fmt::print(".TP\n{}\n{}\n", spelling(option), escaped(option.help));
    }
}

/// Keeps the line breaks, since the text may hold a list.
void print_lines(std::string_view text) { fmt::print(".nf\n{}\n.fi\n", escaped(text)); }

void print_command(const RegisteredCommand& entry) {
    Options options;
    entry.command->declare(options);
    fmt::print(".SS {0}\n\\fBwordtime {0}\\fR [\\fIOPTION\\fR]...", entry.info.name);
    for (const Option& option : options.all()) {
        if (option.is_required) {
            fmt::print(" {}", spelling(option));
        } else if (is_positional(option)) {
            fmt::print(" [{}]", spelling(option));
        }
    }
    fmt::print("\n.PP\n{}.\n", escaped(entry.info.summary));
    if (entry.info.details.find("\n ") != std::string::npos) {
        fmt::print(".PP\n");
        print_lines(entry.info.details);
    } else if (!entry.info.details.empty()) {
        fmt::print("{}\n", escaped(entry.info.details));
    }
    print_options(options);
    fmt::print(".PP\n{}\n.RS 4\n", entry.info.examples.size() == 1 ? "Example:" : "Examples:");
    for (const std::string& example : entry.info.examples) {
        fmt::print("{}\n.br\n", escaped(example));
    }
    fmt::print(".RE\n");
}

class Manual : public Command {
public:
    void declare(Options& /*options*/) override {}

    int run() override {
        fmt::print(".TH WORDTIME 1 \"\" \"Wordtime {}\" \"User Commands\"\n.nh\n.ad l\n", WORDTIME_VERSION);
        fmt::print("{}.SH OPTIONS\n", introduction);
        const std::unique_ptr<Command> window = make_window_command();
        Options options;
        window->declare(options);
        bool unused = false;
        options.flag("-h,--help", unused, "Print the help; after a command, that command's");
        options.flag("--version", unused, "Print the version");
        print_options(options);

        fmt::print(".SH COMMANDS\n");
        for (const RegisteredCommand& entry : registered_commands()) {
            print_command(entry);
        }
        fmt::print("{}", ending);
        return exit_success;
    }
};

const Registration<Manual> manual_command({
    .name = "manual",
    .summary = "Print the source of the man page",
    .examples = {"wordtime manual | man -l -"},
});

}  // namespace
}  // namespace wordtime::cli
