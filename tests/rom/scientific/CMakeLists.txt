wordtime_test(scientific wordtime::study wordtime::roms wordtime::test_support)
