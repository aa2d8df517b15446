wordtime_test(study wordtime::study wordtime::test_support)
