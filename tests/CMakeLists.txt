find_package(GTest REQUIRED)
include(GoogleTest)

# The time goes into compiling tests, not into running their own code. Their sources are not compiled together, so
# that each can name its helpers freely.
function(wordtime_test_options target)
    wordtime_compile_options(${target})
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
    # SDL's flags define _REENTRANT, and a precompiled header only serves sources with the same definitions.
    target_compile_options(${target} PRIVATE -O0 $<$<BOOL:${WORDTIME_FAST_BUILD}>:-D_REENTRANT>)
    target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
endfunction()

if(WORDTIME_FAST_BUILD)
    file(CONFIGURE OUTPUT headers.cpp CONTENT "")
    add_library(test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
    wordtime_test_options(test_headers)
    target_precompile_headers(test_headers PRIVATE <gmock/gmock.h> <gtest/gtest.h> <chrono> <filesystem> <random>)
endif()

# wordtime_test(NAME lib...) builds this folder's sources as the program NAME_test, with the CTest label NAME.
function(wordtime_test name)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_executable(${name}_test ${sources})
    target_link_libraries(${name}_test PRIVATE ${ARGN})
    target_include_directories(${name}_test PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${name}_test PRIVATE WORDTIME_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    wordtime_test_options(${name}_test)
    if(WORDTIME_FAST_BUILD)
        target_precompile_headers(${name}_test REUSE_FROM test_headers)
    endif()
    set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()

# The same for tests that work the real window: see support/window/window_driver.h.
function(wordtime_window_test name)
    if(TARGET wordtime::gui)
        wordtime_test(${name} wordtime::window_harness ${ARGN})
    endif()
endfunction()

# The folders mirror those of the source.
wordtime_add_folders(* emulator/* emulator/cpu/* rom/* frontend/* frontend/gui/*)
