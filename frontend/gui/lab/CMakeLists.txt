wordtime_library(gui_lab PUBLIC wordtime::gui_toolkit wordtime::debug wordtime::report wordtime::roms)
