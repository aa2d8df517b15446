wordtime_test(cpu wordtime::cpu wordtime::test_support)
