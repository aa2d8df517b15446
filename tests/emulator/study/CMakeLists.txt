if(TARGET wordtime::loading)
    wordtime_test(study wordtime::report wordtime::loading wordtime::test_support nlohmann_json::nlohmann_json)
endif()
