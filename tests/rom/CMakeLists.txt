wordtime_test(rom wordtime::study wordtime::roms wordtime::test_support)
