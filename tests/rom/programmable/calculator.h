// The programmable ROM as the tests use it: by keys and the switch alone, on confirmed behaviour only.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime::test {

class Programmable {
public:
    /// At power-on, with these steps recorded and the pointer at 00.
    explicit Programmable(std::string_view steps = "");

    /// Presses the tokens' keys, and lets each run end. Throws if one does not.
    Programmable& press(std::string_view tokens);
    /// Presses one function's keys, and leaves a program running.
    Programmable& start(std::string_view name);
    Programmable& switch_to(std::string_view position);
    /// Steps until no program runs and the display is lit.
    void wait();

    Machine& machine() { return machine_; }
    bool on(std::string_view indicator) const { return machine_.indicator(indicator); }
    /// "x", "r3" and so on, as a short number.
    std::string value(std::string_view name) const;
    /// X, Y, Z and T between blanks.
    std::string stack() const;
    /// Without the blanks around it.
    std::string display() const;
    int pointer() const;

private:
    Machine machine_;
};

/// A number as value() gives it.
std::string plain(std::string_view number);

/// The names in a listing with one `NN name` a line, between blanks. Other lines are left out.
std::string steps_of_listing(const std::string& path);

}  // namespace wordtime::test
