# What `cmake --install` and CPack deliver. docs/install.md describes it.
include(program.cmake)
include(libraries.cmake)
if(PROJECT_IS_TOP_LEVEL AND TARGET wordtime)
    include(deb.cmake)
endif()
