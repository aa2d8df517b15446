# The component "program". The ROMs are built into the program, which needs none of the other files to run.
if(NOT TARGET wordtime)
    return()
endif()

set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS wordtime COMPONENT program)
if(TARGET wordtime_window)
    install(TARGETS wordtime_window DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/wordtime COMPONENT program)
endif()
install(FILES ${PROJECT_BINARY_DIR}/wordtime.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
if(TARGET wordtime::gui)
    install(FILES wordtime.desktop DESTINATION ${data}/applications COMPONENT program)
    install(FILES wordtime.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/rom DESTINATION ${data}/wordtime COMPONENT program PATTERN models EXCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/rom/models DESTINATION ${data}/wordtime COMPONENT program)

# The tables that `wordtime figures` measures a ROM on.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/emulator/study/tables/ DESTINATION ${data}/wordtime/data COMPONENT program)

# The README keeps its place above docs/, so that the links between them work.
set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/wordtime)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${manual} COMPONENT program OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual} COMPONENT program)
