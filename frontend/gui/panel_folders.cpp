#include "frontend/gui/panel_folders.h"

namespace wordtime {

#define WORDTIME_PANELS(name) void add_##name##_panels(Workbench& workbench);
WORDTIME_PANEL_FOLDERS
#undef WORDTIME_PANELS

void add_panel_folders([[maybe_unused]] Workbench& workbench) {
#define WORDTIME_PANELS(name) add_##name##_panels(workbench);
    WORDTIME_PANEL_FOLDERS
}

}  // namespace wordtime
