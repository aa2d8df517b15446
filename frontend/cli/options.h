// How a command declares its arguments. Only parser.cpp knows the parsing library, which is slow to compile.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "frontend/loading/load_rom.h"

namespace wordtime::cli {

struct Option {
    /// Keeps its value if the argument is not given. A vector takes the option any number of times or, for a
    /// positional, all remaining arguments.
    using Target = std::variant<bool*, std::string*, std::optional<std::string>*, std::vector<std::string>*, int*,
                                std::uint64_t*, double*>;

    std::string names;  ///< "-o,--output", or a positional's name in capitals
    Target target;
    std::string value_name;  ///< "FILE"
    std::string help;
    bool is_required = false;
    std::vector<std::string> allowed;
    std::optional<std::pair<double, double>> bounds;

    Option& required();
    Option& one_of(std::vector<std::string> choices);
    Option& between(double least, double most);
};

/// Values and positionals may be negative numbers, such as -1.5e-7 and -.5.
class Options {
public:
    Option& flag(std::string names, bool& target, std::string help);
    Option& value(std::string names, Option::Target target, std::string value_name, std::string help);
    Option& positional(std::string name, Option::Target target, std::string help);
    /// --rom and --model. A model that does not exist, or lacks a ROM file, is bad usage.
    void rom(RomChoice& choice);

    const std::deque<Option>& all() const { return options_; }
    /// Throws UsageError for what is wrong with the parsed values taken together.
    void check() const;

private:
    std::deque<Option> options_;
    const RomChoice* rom_ = nullptr;
};

}  // namespace wordtime::cli
