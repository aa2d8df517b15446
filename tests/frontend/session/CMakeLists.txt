wordtime_test(session wordtime::session wordtime::test_support)
