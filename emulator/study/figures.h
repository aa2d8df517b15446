// A ROM on a fixed table of cases, beside the recorded figures of other calculators.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/study/statistics.h"

namespace wordtime {

struct Case {
    std::string function;  ///< with its angle mode if it has one: "deg sin"
    Arguments arguments;
    std::string place;  ///< "cases.tsv:12", for messages
};

/// A line of emulator/study/tables/hp-figures.tsv.
struct Record {
    std::string function;
    std::string model;
    double mean_cycles = 0;
    double max_cycles = 0;
    double percent_correct = 0;
    double max_ulps = 0;
};

// These read decoded, tab-separated text whose header line names the columns, and throw StudyError with `source` and
// the line.

/// Needs the columns `function` and `arguments`.
std::vector<Case> parse_cases(std::string_view text, std::string_view source);
/// Needs `function`, `model`, `mean_cycles`, `max_cycles`, `percent_correctly_rounded` and `max_ulp`.
std::vector<Record> parse_records(std::string_view text, std::string_view source);

struct FunctionFigures {
    std::string function;
    /// Nothing if the ROM lacks the function or the angle mode. `problem` then says so.
    std::optional<Experiment> experiment;
    std::string problem;  ///< otherwise, why the first case that failed did so
    Statistics statistics;
    std::vector<Record> records;

    /// The record with the fewest mean cycles.
    [[nodiscard]] const Record* fastest_record() const;
    /// Our mean cycles over that record's.
    [[nodiscard]] std::optional<double> ratio() const;
};

struct Figures {
    std::string rom;
    std::string table;                       ///< the name of the table of cases, for the caller to fill in
    std::vector<FunctionFigures> functions;  ///< in the table's order
    std::vector<std::string> models;         ///< those that have a record for any of them

    /// Over all functions.
    [[nodiscard]] Summary total() const;
    [[nodiscard]] std::vector<double> ratios() const;
    [[nodiscard]] std::optional<double> geometric_mean_ratio() const;
};

/// Every key is typed, the angle mode first, and every true value is MPFR's. Throws StudyError, with the
/// case's place, for an unknown function or the wrong number of arguments.
Figures measure_figures(const NamedRom& rom, const std::vector<Case>& cases, const std::vector<Record>& records = {});

}  // namespace wordtime
