find_package(Threads REQUIRED)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET GLOBAL mpfr)

wordtime_library(microcode PUBLIC wordtime::program PRIVATE wordtime::instructions fmt::fmt PkgConfig::MPFR
                 Threads::Threads)

# source/ turns text into a list of instructions, and link/ turns that into an image.
file(GLOB stages CONFIGURE_DEPENDS source/*.cpp link/*.cpp)
target_sources(wordtime_microcode PRIVATE ${stages})
