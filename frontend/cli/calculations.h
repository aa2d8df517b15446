// The calculations that a command is given: its tokens, or each line of a batch.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "frontend/cli/command.h"

namespace wordtime {
class LineReader;
}

namespace wordtime::cli {

inline constexpr std::string_view calculation_error = "calculation error: the ROM set its error flag";

/// The keys of one line of tokens.
struct Calculation {
    std::vector<KeyCode> keys;
    /// A token gave a key by its code, so the keys are to go down just as they are, each as soon as the ROM takes it.
    bool exact = false;
};

/// The keys for a machine at power-on, with any that are needed to end a blink. Throws InputError.
Calculation read_calculation(const std::vector<std::string>& tokens, const Machine& start);

/// A command says what to do with one calculation. Each of the two ways to run returns the exit status.
class Calculations {
public:
    explicit Calculations(const Machine& start) : start_(start) {}
    virtual ~Calculations() = default;

    /// What goes wrong is thrown.
    int run_one(const Calculation& calculation);
    /// A line that cannot be run is reported with its number, and the others still run. "-" is standard input.
    int run_batch(const std::string& path);

protected:
    virtual void calculate(const Calculation& calculation) = 0;
    /// Takes the place of calculate() for a line that could not be run.
    virtual void stand_in(std::string_view /*problem*/) {}
    /// Writes the results so far: before a message, before waiting for input, and at the end.
    virtual void flush() {}

    // These tell the user, with the place of the line.
    void warn(std::string_view message);
    void fail(std::string_view message);

private:
    void tell(std::string_view message);

    Machine start_;
    const LineReader* reader_ = nullptr;
    int status_ = exit_success;
};

}  // namespace wordtime::cli
