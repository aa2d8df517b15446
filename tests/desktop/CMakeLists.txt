wordtime_test(desktop wordtime::desktop wordtime::test_support)
