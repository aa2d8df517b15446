wordtime_library(console PUBLIC wordtime::debug wordtime::loading PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
