wordtime_test(microcode wordtime::recorder wordtime::machine wordtime::test_support fmt::fmt)
