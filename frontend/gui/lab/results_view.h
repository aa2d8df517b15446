// The Lab's results: a table that is also the legend, the charts, and more about one method.
#pragma once

#include <string>
#include <vector>

#include "emulator/study/report/table.h"
#include "frontend/gui/lab/chart_view.h"

namespace wordtime::lab {

class ResultsView {
public:
    /// There is at least one result. Methods that were hidden or chosen stay so while the function is the same.
    void set(std::vector<SweepResult> results);
    [[nodiscard]] const std::vector<SweepResult>& results() const { return results_; }

    /// Fills the rest of the window. `notes` say which ROMs are left out.
    ChartInput draw(const std::vector<std::string>& notes);

private:
    void make_charts();
    void draw_table();
    void draw_legend_cell(std::size_t row);
    std::optional<Pick> draw_details(const std::vector<std::string>& notes);
    std::optional<Pick> draw_extremes();

    std::vector<SweepResult> results_;
    std::vector<bool> hidden_;
    std::size_t chosen_ = 0;

    TextTable table_;
    std::vector<std::size_t> colours_;
    Chart cycles_, errors_, histogram_;
};

}  // namespace wordtime::lab
