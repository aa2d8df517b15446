wordtime_library(common PUBLIC wordtime::machine wordtime::microcode wordtime::roms PRIVATE fmt::fmt)
