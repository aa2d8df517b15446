// The functions that expressions in a source can name.
#pragma once

#include <map>
#include <string>

#include "emulator/real/real.h"

namespace wordtime {

const std::map<std::string, Real::Unary>& unary_functions();
const std::map<std::string, Real::Binary>& binary_functions();

}  // namespace wordtime
