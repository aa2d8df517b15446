wordtime_test(system wordtime::machine wordtime::microcode wordtime::roms)
