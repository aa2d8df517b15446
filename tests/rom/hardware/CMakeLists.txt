wordtime_test(hardware wordtime::study wordtime::roms wordtime::test_support fmt::fmt)
