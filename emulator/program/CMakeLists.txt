wordtime_library(program)
