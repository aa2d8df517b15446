find_package(Threads REQUIRED)
wordtime_library(tuned PUBLIC wordtime::cpu PRIVATE Threads::Threads)

# GCC would merge the jumps that end the handlers, and pack registers into vectors between them.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set_source_files_properties(tuned_core.cpp PROPERTIES COMPILE_OPTIONS
                                "$<$<CONFIG:Release>:-fno-crossjumping;-fno-gcse;-fno-tree-vectorize>")
endif()
