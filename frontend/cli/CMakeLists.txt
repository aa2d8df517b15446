# Every source here is part of the program. A subcommand registers itself: see command.h.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/open_window.cpp$")
add_library(wordtime_commands OBJECT ${sources})
wordtime_compile_options(wordtime_commands)
wordtime_optimise_sources(calc.cpp calc_result.cpp)

find_package(CLI11 REQUIRED)
pkg_check_modules(LIBEDIT REQUIRED IMPORTED_TARGET libedit)
target_link_libraries(wordtime_commands PUBLIC wordtime::loading fmt::fmt)
target_link_libraries(wordtime_commands PRIVATE CLI11::CLI11 PkgConfig::LIBEDIT nlohmann_json::nlohmann_json)
target_link_libraries(wordtime_commands PRIVATE wordtime::console wordtime::debug wordtime::report wordtime::serial)
target_compile_definitions(wordtime_commands PRIVATE WORDTIME_VERSION="${PROJECT_VERSION}")

function(add_program target folder)
    add_executable(${target} open_window.cpp)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME wordtime RUNTIME_OUTPUT_DIRECTORY ${folder})
    target_link_libraries(${target} PRIVATE wordtime_commands)
    wordtime_compile_options(${target})
endfunction()

add_program(wordtime ${PROJECT_BINARY_DIR})
add_custom_command(TARGET wordtime POST_BUILD COMMAND wordtime manual > ${PROJECT_BINARY_DIR}/wordtime.1 VERBATIM)
if(NOT TARGET wordtime::gui)
    return()
endif()

# Loading the window's libraries takes several times as long as a calculation. So where a program can find its own
# file, `wordtime` is built without them, and hands over to a second copy that has them when it opens the window.
set(with_window wordtime)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(with_window wordtime_window)
    add_program(wordtime_window ${PROJECT_BINARY_DIR}/libexec/wordtime)
    add_dependencies(wordtime wordtime_window)
    file(RELATIVE_PATH libexec ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR})
    target_compile_definitions(wordtime PRIVATE WORDTIME_LIBEXEC="${libexec}")
endif()
target_link_libraries(${with_window} PRIVATE wordtime::gui)
target_compile_definitions(${with_window} PRIVATE WORDTIME_WINDOW)
