wordtime_library(machine PUBLIC wordtime::cpu wordtime::program PRIVATE fmt::fmt)
