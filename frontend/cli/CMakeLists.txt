# Every source here is part of the program. A subcommand registers itself: see command.h.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(wordtime ${sources})
set_target_properties(wordtime PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
wordtime_compile_options(wordtime)

find_package(CLI11 REQUIRED)
target_link_libraries(wordtime PRIVATE wordtime::loading CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
pkg_check_modules(LIBEDIT REQUIRED IMPORTED_TARGET libedit)
target_link_libraries(wordtime PRIVATE wordtime::console PkgConfig::LIBEDIT)
target_link_libraries(wordtime PRIVATE wordtime::debug wordtime::report wordtime::serial)

set_source_files_properties(main.cpp manual.cpp PROPERTIES COMPILE_DEFINITIONS WORDTIME_VERSION="${PROJECT_VERSION}")
if(TARGET wordtime::gui)
    target_link_libraries(wordtime PRIVATE wordtime::gui)
    set_source_files_properties(open_window.cpp PROPERTIES COMPILE_DEFINITIONS WORDTIME_WINDOW)
endif()

add_custom_command(TARGET wordtime POST_BUILD COMMAND wordtime manual > ${PROJECT_BINARY_DIR}/wordtime.1 VERBATIM)
