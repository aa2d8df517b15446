find_package(Threads REQUIRED)
wordtime_library(desktop PUBLIC wordtime::machine wordtime::debug wordtime::common
                 PRIVATE nlohmann_json::nlohmann_json fmt::fmt Threads::Threads)
