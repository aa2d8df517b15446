#include "frontend/cli/parser.h"

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "emulator/machine/number.h"
#include "emulator/text/nearest.h"
#include "emulator/text/quantities.h"
#include "emulator/text/tidy.h"

namespace wordtime::cli {
namespace {

/// Put before an argument that CLI11 would misread, and taken off when it is stored.
constexpr char shield = '\x01';

/// A negative number is no option, and brackets are no list.
std::string shielded(const std::string& argument) {
    const bool misread = (argument.starts_with('-') && looks_like_number(argument)) || argument.starts_with('[');
    return misread ? shield + argument : argument;
}

std::string unshielded(std::string text) {
    std::erase(text, shield);
    return text;
}

template <typename Value>
Value read_numeric(const Option& option, const std::string& text) {
    constexpr bool whole = std::is_integral_v<Value>;
    const std::optional<double> number = parse_double(text);
    Value value{};
    bool valid = number.has_value();
    if constexpr (whole) {
        const char* const end = text.data() + text.size();
        const std::from_chars_result exact = std::from_chars(text.data(), end, value);
        if (valid && (exact.ec != std::errc{} || exact.ptr != end)) {
            // Counts such as 1e6.
            valid = *number >= 0 && *number == std::floor(*number) &&
                    *number < static_cast<double>(std::numeric_limits<Value>::max());
            value = valid ? static_cast<Value>(*number) : 0;
        }
    } else {
        value = number.value_or(0);
    }

    const auto real = static_cast<double>(value);
    if (!valid || (option.bounds && (real < option.bounds->first || real > option.bounds->second))) {
        const std::string range = option.bounds
                                      ? fmt::format(" from {} to {}", option.bounds->first, option.bounds->second)
                                  : std::is_unsigned_v<Value> ? " from 0 up"
                                                              : "";
        throw UsageError(fmt::format("{} takes a {}number{}, not {}", option.names, whole ? "whole " : "", range,
                                     quoted_input(text)));
    }
    return value;
}

void store(const Option& option, const std::string& text) {
    if (!option.allowed.empty() && std::ranges::find(option.allowed, text) == option.allowed.end()) {
        throw UsageError(
            fmt::format("{} takes {}, not {}", option.names, list_alternatives(option.allowed), quoted_input(text)));
    }
    std::visit(
        [&]<typename Value>(Value* target) {
            if constexpr (std::is_same_v<Value, bool>) {
                *target = true;
            } else if constexpr (std::is_arithmetic_v<Value>) {
                *target = read_numeric<Value>(option, text);
            } else if constexpr (std::is_same_v<Value, std::vector<std::string>>) {
                target->push_back(text);
            } else {
                *target = text;
            }
        },
        option.target);
}

void add_option(CLI::App& app, const Option& option) {
    if (bool* const* const flag = std::get_if<bool*>(&option.target)) {
        app.add_flag(option.names, **flag, option.help);
        return;
    }
    const auto store_all = [&option](const CLI::results_t& results) {
        for (const std::string& text : results) {
            store(option, unshielded(text));
        }
        return true;
    };
    CLI::Option* const added = app.add_option(option.names, CLI::callback_t(store_all), option.help);
    added->type_name(option.value_name)->required(option.is_required);
    if (std::holds_alternative<std::vector<std::string>*>(option.target)) {
        added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        if (added->get_positional()) {
            added->expected(1, -1)->allow_extra_args();
        }
    }
}

/// Printed by us, since CLI11 from 2.5 would reflow it and break its columns.
std::string help_footer(const CommandInfo& info) {
    std::string footer = info.details.empty() ? "\n" : "\n" + info.details + "\n\n";
    footer += info.examples.size() == 1 ? "Example:\n" : "Examples:\n";
    for (const std::string& example : info.examples) {
        footer += "  " + example + "\n";
    }
    return footer;
}

/// An option whose value is shown as "[FILE]" means standard output, unless what follows it looks like a file's name.
void complete_file_options(const Options& options, std::vector<std::string>& arguments) {
    const auto names_a_file = [](const std::string& word) {
        const bool has_path = word.size() > 1 && word.find_first_of("./") != std::string::npos;
        return word == "-" || (has_path && !word.starts_with("--") &&
                               (!looks_like_number(word) || word.ends_with(".svg") || word.ends_with(".csv") ||
                                word.find('/') != std::string::npos));
    };
    for (const Option& option : options.all()) {
        const auto given = std::find(arguments.begin(), arguments.end(), option.names);
        if (option.value_name == "[FILE]" && given != arguments.end() &&
            (given + 1 == arguments.end() || !names_a_file(given[1]))) {
            arguments.insert(given + 1, "-");
        }
    }
}

/// The subcommand must come first, so anything else that is no option is a mistake.
const RegisteredCommand* find_subcommand(const std::vector<std::string>& arguments,
                                         const std::vector<RegisteredCommand>& subcommands) {
    if (arguments.empty() || (arguments[0].starts_with('-') && !looks_like_number(arguments[0]))) {
        return nullptr;
    }
    std::vector<std::string> names;
    for (const RegisteredCommand& subcommand : subcommands) {
        if (subcommand.info.name == arguments[0]) {
            return &subcommand;
        }
        names.push_back(subcommand.info.name);
    }
    const std::string hint =
        looks_like_number(arguments[0]) ? "to calculate, put 'calc' first"
        : arguments[0].find('.') != std::string::npos
            ? "to open a file, put --rom before it"
            : fmt::format("did you mean {}?", list_alternatives(nearest_names(arguments[0], names)));
    throw UsageError(fmt::format("unknown command {}; {}", quoted_input(arguments[0]), hint));
}

}  // namespace

Command* parse_command_line(const std::vector<std::string>& arguments, const RegisteredCommand& root,
                            const std::vector<RegisteredCommand>& subcommands, const std::string& version) {
    const RegisteredCommand* const subcommand = find_subcommand(arguments, subcommands);
    const RegisteredCommand& chosen = subcommand != nullptr ? *subcommand : root;

    CLI::App app(chosen.info.summary, subcommand != nullptr ? "wordtime " + chosen.info.name : "wordtime");
    // CLI11 from 2.5 has these headings in capitals, unlike those of our footer.
    app.get_formatter()->label("POSITIONALS", "Positionals");
    app.option_defaults()->group("Options");
    app.group("Subcommands");
    app.set_help_flag("-h,--help", "Print this help");
    Options options;
    chosen.command->declare(options);
    for (const Option& option : options.all()) {
        add_option(app, option);
    }
    if (subcommand == nullptr) {
        app.set_version_flag("--version", version, "Print the version");
        // Only for the help: a subcommand that comes first has been found already.
        for (const RegisteredCommand& listed : subcommands) {
            app.add_subcommand(listed.info.name, listed.info.summary)->preparse_callback([&listed](std::size_t) {
                throw UsageError(fmt::format("'{}' must come first, and its options after it", listed.info.name));
            });
        }
    }

    std::vector<std::string> rest(arguments.begin() + (subcommand != nullptr ? 1 : 0), arguments.end());
    complete_file_options(options, rest);
    std::vector<std::string> reversed;
    std::transform(rest.rbegin(), rest.rend(), std::back_inserter(reversed), shielded);
    try {
        app.parse(reversed);
    } catch (const CLI::CallForHelp&) {
        fmt::print("{}\n{}", without_trailing_blanks(app.help()), help_footer(chosen.info));
        return nullptr;
    } catch (const CLI::Success& request) {
        app.exit(request);
        return nullptr;
    } catch (const CLI::ParseError& error) {
        throw UsageError(unshielded(error.what()));
    }
    options.check();
    return chosen.command.get();
}

}  // namespace wordtime::cli
