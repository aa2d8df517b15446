if(TARGET wordtime)
    wordtime_test(lab wordtime::report wordtime::common wordtime::test_program nlohmann_json::nlohmann_json)
endif()
