wordtime_test(story wordtime::story_report wordtime::loading wordtime::test_support fmt::fmt nlohmann_json::nlohmann_json)
