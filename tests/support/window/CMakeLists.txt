if(TARGET wordtime::gui)
    wordtime_library(window_harness PUBLIC wordtime::test_program PRIVATE fmt::fmt PkgConfig::X11)
endif()
