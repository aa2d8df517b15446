find_package(GTest REQUIRED)
include(GoogleTest)

# wordtime_test(NAME lib...) builds this folder's sources as the program NAME_test, with the CTest label NAME.
function(wordtime_test name)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_executable(${name}_test ${sources})
    target_link_libraries(${name}_test PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
    target_include_directories(${name}_test PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${name}_test PRIVATE WORDTIME_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    # The time goes into compiling tests, not into running their own code.
    target_compile_options(${name}_test PRIVATE -O0)
    wordtime_compile_options(${name}_test)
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
