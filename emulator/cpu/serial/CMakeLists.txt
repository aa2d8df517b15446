# No link to wordtime::cpu, so this core cannot lean on the word core.
wordtime_library(serial PUBLIC wordtime::instructions PRIVATE fmt::fmt)

# GCC would shift the registers in vectors, which costs a third of the speed.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(wordtime_serial PRIVATE $<$<CONFIG:Release>:-fno-tree-vectorize>)
endif()
