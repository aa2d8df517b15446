// A function's true value to many more digits than the lab's judge keeps.
#pragma once

#include <mpfr.h>

#include <span>
#include <string>

#include "emulator/machine/number.h"
#include "emulator/study/operation.h"

namespace wordtime::test {

class LongValue {
public:
    /// For y^x and the transcendental functions, inside their domains.
    LongValue(Operation operation, AngleMode mode, std::span<const Number> arguments);
    LongValue(const LongValue&) = delete;
    LongValue& operator=(const LongValue&) = delete;
    ~LongValue();

    /// (decimal - true value) / true value
    [[nodiscard]] double relative_error_of(const std::string& decimal) const;

private:
    mpfr_t value_;
};

}  // namespace wordtime::test
