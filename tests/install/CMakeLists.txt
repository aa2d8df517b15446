if(NOT WORDTIME_INSTALL OR NOT TARGET wordtime)
    return()
endif()

set(checks program find_package fetch_content)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(DPKG_SHLIBDEPS)
    list(APPEND checks deb)
endif()
foreach(check IN LISTS checks)
    add_test(NAME Install.${check}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/from_build.sh ${check} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(Install.${check} PROPERTIES LABELS install)
endforeach()

# Not built here: it gives the consumer's source a compile command, for clang-tidy and editors.
add_library(consumer_source OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(consumer_source PRIVATE wordtime::machine wordtime::microcode wordtime::roms)
wordtime_compile_options(consumer_source)
