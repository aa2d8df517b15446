// How the lab writes its figures, alike in tables, plots and the window.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "emulator/machine/number.h"
#include "emulator/text/quantities.h"

namespace wordtime {

/// A mean, to the nearest cycle.
std::string format_cycles(double cycles);
/// The time that so many cycles take on the real hardware: "0.29 s".
std::string format_real_time(double cycles);
/// "0.50", "412.7", "6,745", "3.1e9", "∞"
std::string format_ulps(double ulps);
/// "99.8%". Only all is "100%", and only none is "0%". Empty if `whole` is 0.
std::string format_share(std::uint64_t part, std::uint64_t whole);
/// Every digit, and an exponent where that is shorter: "0.001", "1000", "1e-10", "1e6".
std::string format_short(const Number& number);

}  // namespace wordtime
