find_package(Threads REQUIRED)
wordtime_library(session PUBLIC wordtime::machine wordtime::debug wordtime::loading
                 PRIVATE nlohmann_json::nlohmann_json fmt::fmt Threads::Threads)
