wordtime_library(gui_calculator PUBLIC wordtime::gui_toolkit wordtime::session)
