// Random numbers that are the same on every platform.
#pragma once

#include <cstdint>

namespace wordtime::assembler {

/// SplitMix64.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint32_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
        return static_cast<std::uint32_t>(bits >> 32U);
    }

    int below(int limit) { return static_cast<int>(std::uint64_t{next()} * static_cast<std::uint64_t>(limit) >> 32U); }

private:
    std::uint64_t state_;
};

}  // namespace wordtime::assembler
