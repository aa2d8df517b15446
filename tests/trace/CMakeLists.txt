if(TARGET wordtime)
    wordtime_test(trace wordtime::test_program)
endif()
