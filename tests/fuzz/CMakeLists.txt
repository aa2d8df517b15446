if(NOT TARGET wordtime::loading)
    return()
endif()

add_library(fuzz_checks OBJECT checks.cpp)
target_link_libraries(fuzz_checks PUBLIC wordtime::console wordtime::session wordtime::study)
wordtime_compile_options(fuzz_checks)

# Compiled in every build so that it keeps compiling, and linked only in that of tests/fuzz/run.
add_library(fuzz_entry OBJECT fuzzer.cpp)
target_include_directories(fuzz_entry PRIVATE ${PROJECT_SOURCE_DIR})
wordtime_compile_options(fuzz_entry)

if(CMAKE_BUILD_TYPE STREQUAL Fuzz)
    file(GLOB targets RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds CONFIGURE_DEPENDS seeds/*)
    foreach(name IN LISTS targets)
        add_executable(fuzz_${name})
        target_link_libraries(fuzz_${name} PRIVATE fuzz_checks fuzz_entry)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
        set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    endforeach()
endif()

add_subdirectory(properties)
