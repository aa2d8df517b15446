wordtime_test(microcode wordtime::microcode wordtime::machine wordtime::test_support fmt::fmt)
