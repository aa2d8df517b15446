// The Program drawer: a keystroke program by the names of its steps, to run, edit, open and save.
#pragma once

#include "frontend/gui/toolkit/workbench.h"
#include "frontend/session/calculator.h"

namespace wordtime {

/// Adds the drawer and its commands.
void add_program_drawer(Workbench& bench, Calculator& calculator);

}  // namespace wordtime
