wordtime_window_test(window PkgConfig::X11)
