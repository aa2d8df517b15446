// The results of sweeps, for people to read.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "emulator/study/report/table.h"
#include "emulator/study/sweep.h"

namespace wordtime {

/// All about one sweep, with its histograms and worst arguments.
std::string sweep_text(const SweepResult& result);

/// A row for each result. With several operations, the first column names them.
TextTable comparison_table(std::span<const SweepResult> results);
TextTable round_trip_table(std::span<const SweepResult> results);

/// A sentence for each kind of sample that is not in the figures.
std::vector<std::string> remarks(const Statistics& statistics, const std::string& problem);
/// The same for several results, each sentence saying which it is about, unless it holds for all.
std::vector<std::string> remarks(std::span<const SweepResult> results);

/// The operation as a calculator is told it: "sqrt", "rad sin", "ln exp".
std::string operation_title(const Experiment& experiment);
/// Whether both are the same operation in the same mode, whatever the method.
bool rivals(const SweepResult& one, const SweepResult& other);
/// Cuts results into runs of rivals.
std::vector<std::span<const SweepResult>> rival_groups(std::span<const SweepResult> results);

/// The arguments in their shortest form that `calc` reads.
std::string arguments_text(const Arguments& arguments);

}  // namespace wordtime
