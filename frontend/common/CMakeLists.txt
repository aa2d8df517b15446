wordtime_library(common PUBLIC wordtime::machine wordtime::microcode wordtime::roms PRIVATE fmt::fmt)
if(WORDTIME_HAS_ASSEMBLER)
    target_compile_definitions(wordtime_common PRIVATE WORDTIME_HAS_ASSEMBLER)
endif()
