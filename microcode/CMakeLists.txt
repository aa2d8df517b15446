wordtime_library(microcode PRIVATE fmt::fmt)
