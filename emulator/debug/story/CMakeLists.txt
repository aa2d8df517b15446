wordtime_library(story PUBLIC wordtime::machine wordtime::real PRIVATE fmt::fmt)
