# `cpack` in the build folder makes one Debian package of everything that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME wordtime)
set(CPACK_PACKAGE_VENDOR Wordtime)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CPACK_PACKAGE_CONTACT)
    set(CPACK_PACKAGE_CONTACT "Wordtime maintainers <maintainers@wordtime.invalid>")
endif()
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "RPN calculator on an emulated HP Classic processor")
set(CPACK_PACKAGE_DESCRIPTION
    "Wordtime emulates the processor of the HP-35 cycle by cycle, and runs its own
scientific microcode on it. It is a desktop calculator, a debugger for
microcode, and a lab that measures what each algorithm costs.

The package also holds the ROM sources, and the emulator and the assembler as
libraries for CMake projects.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/compress_man_page.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gtkwave, libfmt-dev, libmpfr-dev, nlohmann-json3-dev, pkg-config")
if(TARGET wordtime::gui)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-dejavu-core)
endif()

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES /[.]git/ /build[^/]*/)
include(CPack)
