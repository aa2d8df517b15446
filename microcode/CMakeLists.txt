find_package(Threads REQUIRED)

wordtime_library(microcode PUBLIC wordtime::program PRIVATE wordtime::instructions wordtime::real fmt::fmt
                 Threads::Threads)

# source/ turns text into a list of instructions, and link/ turns that into an image. formats/ reads ROMs
# that are no source.
file(GLOB stages CONFIGURE_DEPENDS source/*.cpp link/*.cpp formats/*.cpp)
target_sources(wordtime_microcode PRIVATE ${stages})

add_subdirectory(record)
