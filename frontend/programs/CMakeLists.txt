wordtime_library(programs PUBLIC wordtime::debug wordtime::microcode PRIVATE fmt::fmt)
