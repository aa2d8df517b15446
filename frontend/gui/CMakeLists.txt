add_subdirectory(toolkit)
add_subdirectory(calculator)
add_subdirectory(charts)
add_subdirectory(debugger)
add_subdirectory(explain)
add_subdirectory(analyser)
add_subdirectory(lab)
add_subdirectory(program)

wordtime_library(gui PRIVATE wordtime::gui_calculator wordtime::gui_debugger wordtime::gui_analyser wordtime::gui_lab
                 wordtime::gui_explain wordtime::gui_program)
