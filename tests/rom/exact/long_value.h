// A function's true value to many more digits than the lab's judge keeps.
#pragma once

#include <mpfr.h>

#include <string>

#include "emulator/study/operation.h"

namespace wordtime::test {

class LongValue {
public:
    /// For +, ×, ÷, y^x and the transcendental functions, inside their domains. The arguments are decimal text, and a
    /// function of one argument takes the first.
    LongValue(Operation operation, AngleMode mode, const std::string& first, const std::string& second);
    LongValue(const LongValue&) = delete;
    LongValue& operator=(const LongValue&) = delete;
    ~LongValue();

    [[nodiscard]] double approximately() const { return mpfr_get_d(value_, MPFR_RNDN); }

    /// (decimal - true value) / true value
    [[nodiscard]] double relative_error_of(const std::string& decimal) const;

private:
    mpfr_t value_;
};

}  // namespace wordtime::test
