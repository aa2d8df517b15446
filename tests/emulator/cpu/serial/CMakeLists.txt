wordtime_test(serial wordtime::serial wordtime::debug wordtime::roms wordtime::test_support)
