wordtime_library(instructions PRIVATE fmt::fmt)
