#include "frontend/console/commands.h"

#include <fmt/format.h>

#include <array>

#include "emulator/machine/input_error.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"
#include "frontend/console/actions.h"

namespace wordtime::console {
namespace {

void help(ConsoleState& session, std::string_view name) {
    session.reporter.help(name.empty() ? std::vector<CommandHelp>(command_table().begin(), command_table().end())
                                       : std::vector<CommandHelp>{find_command(name)});
}

constexpr std::string_view about_tokens =
    "Tokens are those of 'wordtime calc': numbers, function names, and @NN for a key by its octal code.\n"
    "The keys go down one by one as the machine is stepped or run.\n"
    "  press 2 sqrt";

constexpr std::string_view about_breakpoints =
    "WHERE is a label (sqrt_key, sqrt_key.try, sqrt_key+2), a function (sqrt), a line (root.asm:40) or an octal\n"
    "address (@0412). With only a condition it stops wherever that holds; with nothing, at the next word.\n"
    "'help print' describes conditions, and 'help log' breakpoints that do not stop.\n"
    "  break sqrt_key.try if p == 4 && a[x] == 0";

constexpr std::string_view about_logs =
    "Each time WHERE is reached, the values are printed and the machine goes on. It is a breakpoint like any\n"
    "other, and 'break' and 'watch' make the same with 'log' at their end, after any condition.\n"
    "  log sqrt_key.try p, a      break sqrt_key.try if p < 5 log a      watch c[p] log cycle, c";

constexpr std::string_view about_parts =
    "PART is a register (a b c d e f m, data[4]), a field or digits of one (a[x], c[12], b[12:3] or b[12-3]),\n"
    "a status bit (s0 to s11), p, carry, pc, return, data_address, display_on, key, or a name from the ROM\n"
    "(lift, x).\n"
    "  watch c[m] if p < 5";

constexpr std::string_view about_values =
    "Digits fill a register or a field from the right. A whole register also takes a number with a point,\n"
    "a sign or an exponent. Addresses and key codes are octal, and pc also takes a label.\n"
    "Going back over an edit undoes it. 'help watch' lists the parts.\n"
    "  set a[x] 998      set c -1.5e3      set s4 1      set pc sqrt_key";

constexpr std::string_view about_expressions =
    "Operands are parts (see 'help watch'), variables, labels, decimal numbers, octal ones after @, and cycle.\n"
    "inferred is 1 before a word that relies on behaviour which no hardware has confirmed.\n"
    "Digits count as a decimal number; number(c) reads a register as a floating-point one.\n"
    "Operators: || && == != < <= > >= + - * / % ! and parentheses.\n"
    "  print number(c) * 2";

constexpr std::string_view about_traces =
    "Each line has the cycle, the address, the instruction and what it changed. Without N it covers the\n"
    "current or last key; 'all' is the whole history. After > it replaces FILE with the trace, as text.\n"
    "  trace 20      trace > sqrt.txt";

// Constant, because --help reads it while the program is still being initialised.
constexpr auto all_commands = std::to_array<Command>({
    {{"press", "", "TOKEN...", "Queue keys, and run nothing", about_tokens}, action::press, Takes::tokens},
    {{"drop", "", "", "Forget the keys that wait, also those that wait again after going back"}, action::drop},
    {{"step", "s", "[N]", "Run one word, or N"}, action::step, Takes::other, true},
    {{"next", "n", "[N]", "Step over: run one line of the source, with any macro or call"},
     action::next,
     Takes::other,
     true},
    {{"into", "i", "", "Step into the macro or the call on this line"}, action::into, Takes::other, true},
    {{"finish", "", "", "Step out of the current call, or of a macro that was entered"},
     action::finish,
     Takes::other,
     true},
    {{"row", "", "[N]", "Run to the next row of the tables that 'wordtime explain' prints"},
     action::row,
     Takes::other,
     true},
    {{"key", "k", "[TOKEN...]", "Run to the first line of the next key; with tokens, of the last of them"},
     action::key,
     Takes::tokens},
    {{"end", "", "", "Run to the end of the function"}, action::end, Takes::other, true},
    {{"until", "u", "WHERE", "Run to a label, a line or an address"}, action::until, Takes::location, true},
    {{"continue", "c", "", "Run until a breakpoint, or until the keys are done"}, action::resume, Takes::other, true},
    {{"back", "", "[N]", "Take back one word, or N"}, action::back, Takes::other, true},
    {{"previous", "", "[N]", "Step back over: the reverse of next"}, action::previous, Takes::other, true},
    {{"previous-row", "", "[N]", "Go back to the row before"}, action::previous_row, Takes::other, true},
    {{"reverse-continue", "rc", "", "Go back to the last breakpoint or watchpoint"},
     action::reverse,
     Takes::other,
     true},
    {{"seek", "", "CYCLE", "Go to a cycle, in the past or the future"}, action::seek},
    {{"break", "b", "[WHERE] [if CONDITION]", "Stop before a word runs", about_breakpoints},
     action::add_breakpoint,
     Takes::location},
    {{"watch", "w", "PART [if CONDITION]", "Stop after a part has changed", about_parts},
     action::add_watchpoint,
     Takes::part},
    {{"log", "", "WHERE EXPRESSION, ...", "Print values each time a place is reached, and go on", about_logs},
     action::add_logpoint,
     Takes::location},
    {{"breakpoints", "", "", "List the breakpoints and watchpoints"}, action::list_breakpoints},
    {{"condition", "", "ID [CONDITION]", "Change or remove the condition of one"}, action::condition, Takes::part},
    {{"disable", "", "ID", "Switch one off"}, action::disable},
    {{"enable", "", "ID", "Switch it on again"}, action::enable},
    {{"delete", "d", "[ID]", "Remove one, or all"}, action::remove},
    {{"regs", "r", "", "Show the whole state of the processor and the cycle number"}, action::registers},
    {{"variables", "v", "", "Show the variables that the source declares, by their true values"}, action::variables},
    {{"print", "p", "EXPRESSION", "Show a part, or work out an expression", about_expressions},
     action::print,
     Takes::part},
    {{"set", "", "PART VALUE", "Change a register, a field, a status bit, P...", about_values},
     action::set,
     Takes::part},
    {{"explain", "x", "", "Say where the machine is and what the next word will do"}, action::explain},
    {{"where", "bt", "", "Show the calls in progress"}, action::where},
    {{"list", "l", "[WHERE]", "Show the source, with how often each line has run"}, action::list, Takes::location},
    {{"disasm", "", "[WHERE]", "Show the words of the ROM, the linker's too"}, action::disassemble, Takes::location},
    {{"search", "", "TEXT", "Find text in the source"}, action::search},
    {{"trace", "t", "[N|all] [> FILE]", "Show or save what the last words changed", about_traces}, action::trace},
    {{"profile", "", "", "Show the cycles of the current or last key by routine"}, action::profile},
    {{"switch", "", "POSITION", "Move the slide switch, if the model has one"}, action::slide, Takes::position},
    {{"reset", "", "", "Go back to power-on, keeping the breakpoints"}, action::reset},
    {{"reload", "", "", "Read the ROM again and reset, keeping the breakpoints"}, action::reload},
    {{"help", "?", "[COMMAND]", "List the commands, or explain one"}, help, Takes::command},
    {{"quit", "q", "", "Leave; so does Ctrl-D"}, action::quit},
});

}  // namespace

std::span<const Command> command_table() { return all_commands; }

const Command* command_named(std::string_view name) {
    const std::string wanted = lower_case(name);
    for (const Command& command : all_commands) {
        if (command.name == wanted || command.alias == wanted) {
            return &command;
        }
    }
    return nullptr;
}

const Command& find_command(std::string_view name) {
    if (const Command* const command = command_named(name)) {
        return *command;
    }
    std::vector<std::string> names;
    names.reserve(all_commands.size());
    for (const Command& command : all_commands) {
        names.emplace_back(command.name);
    }
    throw InputError(fmt::format("there is no command {}; the nearest are {}, and 'help' lists all", quoted_input(name),
                                 list_alternatives(nearest_names(name, names))));
}

}  // namespace wordtime::console
