wordtime_library(test_support PUBLIC wordtime::cpu PRIVATE fmt::fmt)
target_compile_definitions(wordtime_test_support PRIVATE WORDTIME_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_source_files_properties(run_program.cpp PROPERTIES
                            COMPILE_DEFINITIONS WORDTIME_PROGRAM_PATH="${PROJECT_BINARY_DIR}/wordtime")

# Linking this also builds the program, which the tests of the libraries need not wait for.
if(TARGET wordtime)
    add_library(wordtime_test_program INTERFACE)
    add_library(wordtime::test_program ALIAS wordtime_test_program)
    target_link_libraries(wordtime_test_program INTERFACE wordtime::test_support)
    add_dependencies(wordtime_test_program wordtime)
endif()

add_subdirectory(window)
