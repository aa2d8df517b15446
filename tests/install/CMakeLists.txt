if(NOT WORDTIME_INSTALL OR NOT TARGET wordtime)
    return()
endif()

add_subdirectory(released)

foreach(check IN ITEMS program deb find_package fetch_content)
    add_test(NAME Install.${check}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/from_build.sh ${check} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(Install.${check} PROPERTIES LABELS install SKIP_RETURN_CODE 77)
endforeach()

# Not built here: it gives the consumer's source a compile command, for clang-tidy and editors.
add_library(consumer_source OBJECT EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(consumer_source PRIVATE wordtime::machine wordtime::microcode wordtime::roms)
wordtime_compile_options(consumer_source)
