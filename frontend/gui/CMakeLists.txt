add_subdirectory(toolkit)

# wordtime_panels(NAME lib...) builds a folder of panels. It defines wordtime::add_NAME_panels(Workbench&), which the
# window calls as it opens.
function(wordtime_panels name)
    wordtime_library(gui_${name} PUBLIC wordtime::gui_toolkit wordtime::debug ${ARGN})
    set_property(GLOBAL APPEND PROPERTY wordtime_panel_folders ${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt$" "")
list(FILTER folders EXCLUDE REGEX "/toolkit$")
foreach(folder IN LISTS folders)
    add_subdirectory(${folder})
endforeach()

wordtime_library(gui PRIVATE wordtime::gui_calculator)
get_property(panel_folders GLOBAL PROPERTY wordtime_panel_folders)
foreach(name IN LISTS panel_folders)
    target_link_libraries(wordtime_gui PRIVATE wordtime::gui_${name})
    string(APPEND panel_calls " WORDTIME_PANELS(${name})")
endforeach()
set_source_files_properties(panel_folders.cpp PROPERTIES COMPILE_DEFINITIONS "WORDTIME_PANEL_FOLDERS=${panel_calls}")
