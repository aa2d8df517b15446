# The examples and tables of the manual, held to what the program does.
if(TARGET wordtime)
    wordtime_test(docs wordtime::test_program wordtime::console nlohmann_json::nlohmann_json)
endif()
