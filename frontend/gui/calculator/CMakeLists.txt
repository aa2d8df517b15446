wordtime_library(gui_calculator PUBLIC wordtime::gui_shell wordtime::desktop)
