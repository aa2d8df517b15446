wordtime_test(scientific wordtime::study wordtime::microcode wordtime::roms wordtime::test_support)
