#pragma once

#include "frontend/gui/toolkit/workbench.h"

namespace wordtime {

/// Lets each folder that the build declared with wordtime_panels() add its panels and commands.
void add_panel_folders(Workbench& workbench);

}  // namespace wordtime
