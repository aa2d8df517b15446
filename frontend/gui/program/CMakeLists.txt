wordtime_library(gui_program PUBLIC wordtime::gui_toolkit wordtime::programs wordtime::session)
