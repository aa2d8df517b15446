wordtime_library(gui_lab PUBLIC wordtime::gui_charts wordtime::debug wordtime::report wordtime::roms)
