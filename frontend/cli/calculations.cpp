#include "frontend/cli/calculations.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "emulator/machine/hand.h"
#include "emulator/program/lookup.h"
#include "emulator/text/input_files.h"
#include "frontend/loading/line_reader.h"

namespace wordtime::cli {

Calculation read_calculation(const std::vector<std::string>& tokens, const Machine& start) {
    std::vector<KeyCode> keys = Typist(start.program()).keys_for(tokens);
    const bool exact =
        std::any_of(tokens.begin(), tokens.end(), [](const std::string& token) { return token.starts_with('@'); });
    return {exact ? keys : with_blinks_ended(start, keys), exact};
}

int Calculations::run_one(const Calculation& calculation) {
    calculate(calculation);
    flush();
    return status_;
}

int Calculations::run_batch(const std::string& path) {
    // With `>> FILE`, the results would be read as further calculations until the disk is full.
    const std::string source = path == "-" ? "/dev/stdin" : path;
    if (std::error_code ignored;
        std::filesystem::is_regular_file(source, ignored) && is_open_as(source, STDOUT_FILENO)) {
        throw UsageError("the output would go into the batch that is being read; send it to another file");
    }
    const Typist typist(start_.program());
    const bool swallows_keys = find_indicator(start_.description(), "swallows_key") != nullptr;
    const auto refuse = [this](const std::runtime_error& error) {
        fail(error.what());
        stand_in(error.what());
    };
    LineReader reader(path, [this] { flush(); });
    reader_ = &reader;
    Calculation calculation;
    while (const std::optional<std::string_view> line = reader.next()) {
        try {
            const std::string_view tokens = line->substr(0, line->find('#'));
            calculation.keys.clear();
            typist.type_line(tokens, calculation.keys);
            calculation.exact = tokens.find('@') != std::string_view::npos;
            if (swallows_keys && !calculation.exact) {
                calculation.keys = with_blinks_ended(start_, std::move(calculation.keys));
            }
            if (!calculation.keys.empty()) {
                calculate(calculation);
            }
        } catch (const InputError& error) {
            refuse(error);
        } catch (const RomError& error) {
            refuse(error);
        }
    }
    reader_ = nullptr;
    flush();
    return status_;
}

void Calculations::warn(std::string_view message) { tell("warning: " + std::string(message)); }

void Calculations::fail(std::string_view message) {
    status_ = exit_failure;
    tell(message);
}

void Calculations::tell(std::string_view message) {
    flush();
    report((reader_ != nullptr ? reader_->place() + ": " : "") + std::string(message));
}

}  // namespace wordtime::cli
