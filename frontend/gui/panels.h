// Each folder of panels adds them and their commands to the workbench. Application's constructor calls these.
#pragma once

#include "frontend/gui/toolkit/workbench.h"

namespace wordtime {

class Calculator;

void add_debugger_panels(Workbench& bench);
void add_explain_panels(Workbench& bench, Calculator& calculator);
void add_analyser_panels(Workbench& workbench);
void add_lab_panels(Workbench& workbench);

}  // namespace wordtime
