# The instruction table is a target of its own, so that the toolchain can link it without a core.
add_subdirectory(instructions)
wordtime_library(cpu PUBLIC wordtime::instructions PRIVATE fmt::fmt)
wordtime_add_folders(serial tuned)
