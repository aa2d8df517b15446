wordtime_library(program PUBLIC wordtime::text)
