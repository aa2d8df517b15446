if(TARGET wordtime)
    wordtime_test(cli wordtime::test_program wordtime::loading fmt::fmt nlohmann_json::nlohmann_json)
endif()
