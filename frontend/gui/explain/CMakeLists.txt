wordtime_library(gui_explain PUBLIC wordtime::gui_charts wordtime::story_report wordtime::session wordtime::roms)
