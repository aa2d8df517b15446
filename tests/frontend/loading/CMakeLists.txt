if(TARGET wordtime::loading)
    wordtime_test(loading wordtime::loading wordtime::test_support)
endif()
