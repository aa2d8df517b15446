wordtime_library(loading PUBLIC wordtime::machine wordtime::microcode wordtime::roms PRIVATE fmt::fmt)
