find_package(Threads REQUIRED)
wordtime_library(tuned PUBLIC wordtime::cpu PRIVATE Threads::Threads)

# Handlers end by calling each other. The vectoriser would only pack their arguments into vectors and out again.
set_source_files_properties(handlers.cpp PROPERTIES COMPILE_OPTIONS "-foptimize-sibling-calls;-fno-tree-vectorize")
