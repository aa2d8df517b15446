wordtime_library(machine PUBLIC wordtime::cpu wordtime::program PRIVATE wordtime::tuned fmt::fmt)
