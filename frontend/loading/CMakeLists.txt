wordtime_library(loading PUBLIC wordtime::machine wordtime::microcode wordtime::programs wordtime::recorder wordtime::roms PRIVATE fmt::fmt)
