// The table of what each function has cost.
#pragma once

#include "frontend/gui/toolkit/workbench.h"
#include "frontend/session/cycle_table.h"

namespace wordtime {

class CyclesPanel : public Panel {
public:
    explicit CyclesPanel(CycleTable& table) : table_(table) {}

    void draw() override;

private:
    CycleTable& table_;
};

}  // namespace wordtime
