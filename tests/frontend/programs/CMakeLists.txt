if(TARGET wordtime::programs)
    wordtime_test(programs wordtime::programs wordtime::roms fmt::fmt)
endif()
