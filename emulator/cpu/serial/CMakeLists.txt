# No link to wordtime::cpu, so this core cannot lean on the word core.
wordtime_library(serial PUBLIC wordtime::instructions PRIVATE fmt::fmt)
