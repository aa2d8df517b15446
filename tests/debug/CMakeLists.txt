wordtime_test(debug wordtime::debug wordtime::common wordtime::test_support)
