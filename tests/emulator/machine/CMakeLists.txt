wordtime_test(machine wordtime::machine wordtime::test_support)
