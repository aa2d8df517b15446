wordtime_library(debug PUBLIC wordtime::machine wordtime::story PRIVATE fmt::fmt)
wordtime_add_folders(story story/report)
