wordtime_library(machine PUBLIC wordtime::cpu wordtime::program wordtime::serial PRIVATE wordtime::tuned fmt::fmt)
