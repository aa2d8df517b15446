wordtime_library(report PUBLIC wordtime::study PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
