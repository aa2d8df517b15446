# Another project that uses Wordtime: an installed one, or with -DWORDTIME_GIT=URL one that it fetches.
cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES CXX)

if(WORDTIME_GIT)
    include(FetchContent)
    FetchContent_Declare(Wordtime GIT_REPOSITORY ${WORDTIME_GIT} GIT_TAG main)
    FetchContent_MakeAvailable(Wordtime)
else()
    find_package(Wordtime 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE wordtime::machine wordtime::microcode wordtime::roms)

# For Wordtime's own tests: a second program, with every target that has been released.
if(RELEASED_SOURCE)
    add_executable(released ${RELEASED_SOURCE})
    foreach(name IN ITEMS instructions cpu serial tuned program machine debug study report microcode roms)
        target_link_libraries(released PRIVATE wordtime::${name})
    endforeach()
endif()
