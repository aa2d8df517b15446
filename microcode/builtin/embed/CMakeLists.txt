add_executable(wordtime_embed main.cpp)
target_link_libraries(wordtime_embed PRIVATE wordtime::microcode fmt::fmt)
wordtime_compile_options(wordtime_embed)
wordtime_share_headers(wordtime_embed)
