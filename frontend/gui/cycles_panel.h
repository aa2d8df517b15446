// The table of what each function has cost.
#pragma once

#include "frontend/desktop/cycle_table.h"
#include "frontend/gui/shell/workbench.h"

namespace wordtime {

class CyclesPanel : public Panel {
public:
    explicit CyclesPanel(CycleTable& table) : table_(table) {}

    void draw() override;

private:
    CycleTable& table_;
};

}  // namespace wordtime
