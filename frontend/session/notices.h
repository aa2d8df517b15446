// What the window has to tell the user.
#pragma once

#include <chrono>
#include <string>
#include <utility>

namespace wordtime {

struct Notices {
    /// Passes by itself.
    std::string note;
    bool note_is_refusal = false;
    std::chrono::steady_clock::time_point note_ends;

    /// Stays until it is dismissed or put right.
    std::string problem;
    std::string report;  ///< the assembler's, under the problem

    void tell(std::string text, bool is_refusal = false) {
        note = std::move(text);
        note_is_refusal = is_refusal;
        const std::chrono::milliseconds time_to_read(60 * std::ssize(note));
        note_ends = std::chrono::steady_clock::now() + std::chrono::seconds(is_refusal ? 6 : 2) + time_to_read;
    }

    void warn(std::string text, std::string details = {}) {
        problem = std::move(text);
        report = std::move(details);
    }

    bool operator==(const Notices&) const = default;
};

}  // namespace wordtime
