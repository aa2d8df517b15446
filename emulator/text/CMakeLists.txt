find_package(Threads REQUIRED)
find_path(UTF8CPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED DOC "The folder of UTF8-CPP (Debian: libutfcpp-dev)")

wordtime_library(text PRIVATE fmt::fmt Threads::Threads)
target_include_directories(wordtime_text SYSTEM PRIVATE ${UTF8CPP_INCLUDE_DIR})
