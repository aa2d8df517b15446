# find_package(Wordtime) gives wordtime::machine, wordtime::microcode, wordtime::roms and their kin.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(nlohmann_json)
find_dependency(Threads)
find_dependency(PkgConfig)

if(NOT TARGET PkgConfig::MPFR)
    pkg_check_modules(MPFR QUIET IMPORTED_TARGET mpfr)
endif()
if(NOT TARGET PkgConfig::MPFR)
    set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
    set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE "Wordtime needs MPFR (on Debian: libmpfr-dev)")
    return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/wordtime-targets.cmake")

# A library's name may be given as a component.
foreach(wordtime_component IN LISTS ${CMAKE_FIND_PACKAGE_NAME}_FIND_COMPONENTS)
    if(TARGET wordtime::${wordtime_component})
        set(${CMAKE_FIND_PACKAGE_NAME}_${wordtime_component}_FOUND TRUE)
    elseif(${CMAKE_FIND_PACKAGE_NAME}_FIND_REQUIRED_${wordtime_component})
        set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
        set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE "There is no library wordtime::${wordtime_component}")
    endif()
endforeach()
unset(wordtime_component)
