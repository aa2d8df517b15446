wordtime_window_test(window wordtime::gui_shell PkgConfig::X11)
