wordtime_library(console PUBLIC wordtime::debug wordtime::common PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
