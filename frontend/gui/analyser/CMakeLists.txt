wordtime_library(gui_analyser PUBLIC wordtime::gui_toolkit wordtime::debug wordtime::serial)
