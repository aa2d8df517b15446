wordtime_library(gui_charts PUBLIC wordtime::gui_toolkit wordtime::report)
