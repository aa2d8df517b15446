if(TARGET wordtime)
    wordtime_test(console wordtime::test_program wordtime::console nlohmann_json::nlohmann_json)
endif()
