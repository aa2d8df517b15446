wordtime_window_test(lab_window wordtime::machine wordtime::roms)
