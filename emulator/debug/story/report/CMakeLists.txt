wordtime_library(story_report PUBLIC wordtime::story wordtime::debug wordtime::report
                 PRIVATE wordtime::text fmt::fmt nlohmann_json::nlohmann_json)
