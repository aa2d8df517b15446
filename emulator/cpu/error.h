// The ways in which a ROM can stop the emulator.
#pragma once

#include <stdexcept>
#include <string>

#include "emulator/cpu/types.h"

namespace wordtime {

/// The ROM cannot go on. The message names the cause and the address.
class RomError : public std::runtime_error {
public:
    RomError(const std::string& message, Address address) : std::runtime_error(message), address_(address) {}

    Address address() const { return address_; }

private:
    Address address_;
};

class IllegalWordError : public RomError {
public:
    IllegalWordError(Word word, Address address);
};

}  // namespace wordtime
