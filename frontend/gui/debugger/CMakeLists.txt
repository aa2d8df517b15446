wordtime_library(gui_debugger PUBLIC wordtime::gui_toolkit wordtime::debug wordtime::console wordtime::session)
