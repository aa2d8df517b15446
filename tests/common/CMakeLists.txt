if(TARGET wordtime::common)
    wordtime_test(common wordtime::common wordtime::test_support)
endif()
