wordtime_test(debug wordtime::debug wordtime::loading wordtime::test_support)
