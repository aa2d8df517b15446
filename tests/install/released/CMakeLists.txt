wordtime_test(released wordtime::test_program wordtime::loading nlohmann_json::nlohmann_json fmt::fmt)
