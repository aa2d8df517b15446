if(TARGET wordtime)
    wordtime_test(calc wordtime::test_program wordtime::common nlohmann_json::nlohmann_json)
endif()
