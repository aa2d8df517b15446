wordtime_window_test(window wordtime::gui_toolkit PkgConfig::X11)
