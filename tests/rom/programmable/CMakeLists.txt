wordtime_test(programmable wordtime::machine wordtime::roms wordtime::test_support)
