# How a folder becomes a target.

include(GNUInstallDirs)

# A release optimises lightly, which compiles far faster, except where the time goes when the program runs.
# wordtime_optimise(TARGET) and wordtime_optimise_sources(FILE...) name those places.
function(wordtime_optimise target)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O2>)
    # GCC crashes on a header that was precompiled at another level.
    get_target_property(shares_headers ${target} PRECOMPILE_HEADERS_REUSE_FROM)
    if(shares_headers)
        target_precompile_headers(${target} REUSE_FROM wordtime_optimised_headers)
    endif()
endfunction()

function(wordtime_optimise_sources)
    set_property(SOURCE ${ARGN} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
    set_property(SOURCE ${ARGN} APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
endfunction()

function(wordtime_compile_options target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${WORDTIME_FAST_BUILD} UNITY_BUILD_BATCH_SIZE 24)
    set_target_properties(${target} PROPERTIES CXX_SCAN_FOR_MODULES OFF)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF CXX_STANDARD 20)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast
                                             -Wno-missing-field-initializers $<$<BOOL:${WORDTIME_WERROR}>:-Werror>)
    # GCC 12 sees overlapping copies in std::string's own code when it optimises (its bug 105329).
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
endfunction()

# The libraries' headers take a third of the time to compile a folder, so they are compiled once for all.
function(wordtime_share_headers target)
    # A precompiled header only serves sources with the same flags, and SDL's define _REENTRANT.
    if(WORDTIME_FAST_BUILD)
        target_compile_options(${target} PRIVATE -fPIC -D_REENTRANT)
        target_link_libraries(${target} PRIVATE fmt::fmt)
    endif()
    if(WORDTIME_FAST_BUILD AND NOT target MATCHES "_headers$")
        target_precompile_headers(${target} REUSE_FROM wordtime_headers)
    endif()
endfunction()

function(wordtime_precompile_headers)
    file(CONFIGURE OUTPUT headers.cpp CONTENT "")
    foreach(target IN ITEMS wordtime_headers wordtime_optimised_headers)
        add_library(${target} OBJECT ${PROJECT_BINARY_DIR}/headers.cpp)
        wordtime_compile_options(${target})
        wordtime_share_headers(${target})
        target_precompile_headers(${target} PRIVATE <algorithm> <bitset> <chrono> <deque> <functional> <map> <memory>
                                                    <mutex> <optional> <set> <span> <variant> <fmt/ranges.h>)
    endforeach()
    wordtime_optimise(wordtime_optimised_headers)
    target_link_libraries(wordtime_headers PRIVATE nlohmann_json::nlohmann_json)
    target_precompile_headers(wordtime_headers PRIVATE <filesystem> <fstream> <nlohmann/json.hpp>)
endfunction()

# wordtime_library(NAME [PUBLIC lib...] [PRIVATE lib...]) builds this folder's sources as wordtime::NAME.
function(wordtime_library name)
    cmake_parse_arguments(PARSE_ARGV 1 links "" "" "PUBLIC;PRIVATE")
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_library(wordtime_${name} STATIC ${sources})
    add_library(wordtime::${name} ALIAS wordtime_${name})
    set_target_properties(wordtime_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
    target_include_directories(wordtime_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                       $<BUILD_INTERFACE:${wordtime_forwarding_folder}>
                                                       $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/wordtime>)
    target_link_libraries(wordtime_${name} PUBLIC ${links_PUBLIC} PRIVATE ${links_PRIVATE})
    # Position-independent code would otherwise forbid inlining a function that the library exports.
    target_compile_options(wordtime_${name} PRIVATE -fno-semantic-interposition)
    wordtime_compile_options(wordtime_${name})
    if(NOT name MATCHES "^(instructions|cpu|tuned|serial)$") # the cores need few headers, and have flags of their own
        wordtime_share_headers(wordtime_${name})
    endif()
endfunction()

# Adds each folder that matches one of the patterns and has a CMakeLists.txt.
macro(wordtime_add_folders)
    foreach(pattern ${ARGN})
        file(GLOB lists CONFIGURE_DEPENDS ${pattern}/CMakeLists.txt)
        foreach(list_file IN LISTS lists)
            get_filename_component(folder ${list_file} DIRECTORY)
            add_subdirectory(${folder})
        endforeach()
    endforeach()
endmacro()
