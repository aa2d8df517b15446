wordtime_test(serial wordtime::serial wordtime::cpu wordtime::test_support)
