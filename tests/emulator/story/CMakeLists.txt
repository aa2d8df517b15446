wordtime_test(story wordtime::story_report wordtime::loading wordtime::test_support nlohmann_json::nlohmann_json)
