wordtime_library(recorder PUBLIC wordtime::microcode PRIVATE wordtime::machine fmt::fmt wordtime::real)
