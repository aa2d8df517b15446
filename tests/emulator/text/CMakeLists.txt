wordtime_test(text wordtime::text wordtime::test_support)
