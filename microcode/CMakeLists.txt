find_package(Threads REQUIRED)

wordtime_library(microcode PUBLIC wordtime::program PRIVATE wordtime::instructions wordtime::real fmt::fmt
                 Threads::Threads)

# source/ turns text into a list of instructions, and link/ turns that into an image. formats/ reads ROMs
# that are no source.
file(GLOB stages CONFIGURE_DEPENDS source/*.cpp link/*.cpp formats/*.cpp)
target_sources(wordtime_microcode PRIVATE ${stages})
# Every build links each ROM, and this is where that time goes.
wordtime_optimise_sources(link/arrangement.cpp link/call_paths.cpp link/ledger.cpp link/mover.cpp link/packing.cpp
                          link/placement.cpp)

add_subdirectory(record)
