# The component "libraries": static libraries, their headers, and the files that find_package reads.
include(CMakePackageConfigHelpers)

# Exports the libraries of these folders and of the folders below them.
function(wordtime_export_folders)
    foreach(folder IN LISTS ARGN)
        get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
        foreach(target IN LISTS targets)
            get_target_property(type ${target} TYPE)
            if(type STREQUAL STATIC_LIBRARY)
                install(TARGETS ${target} EXPORT wordtime-targets COMPONENT libraries)
            endif()
        endforeach()
        get_directory_property(below DIRECTORY ${folder} SUBDIRECTORIES)
        wordtime_export_folders(${below})
    endforeach()
endfunction()

wordtime_export_folders(${PROJECT_SOURCE_DIR}/emulator ${PROJECT_SOURCE_DIR}/microcode ${PROJECT_SOURCE_DIR}/microcode/builtin)

set(include_folder ${CMAKE_INSTALL_INCLUDEDIR}/wordtime)
foreach(header IN LISTS wordtime_interface_headers wordtime_supporting_headers)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${include_folder}/${folder} COMPONENT libraries)
endforeach()
install(DIRECTORY ${wordtime_forwarding_folder}/ DESTINATION ${include_folder} COMPONENT libraries)

# Later releases keep the API, so any newer version will do.
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wordtime)
write_basic_package_version_file(wordtime-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES wordtime-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/wordtime-config-version.cmake
        DESTINATION ${config_folder} COMPONENT libraries)
install(EXPORT wordtime-targets NAMESPACE wordtime:: DESTINATION ${config_folder} COMPONENT libraries)
