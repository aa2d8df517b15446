wordtime_window_test(program_window wordtime::machine)
