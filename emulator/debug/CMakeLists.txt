wordtime_library(debug PUBLIC wordtime::machine PRIVATE fmt::fmt)
