wordtime_library(program PUBLIC wordtime::text PRIVATE fmt::fmt)
