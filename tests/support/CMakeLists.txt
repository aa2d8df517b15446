wordtime_library(test_support PUBLIC wordtime::cpu PRIVATE fmt::fmt)
target_compile_definitions(wordtime_test_support PRIVATE WORDTIME_DATA_DIR="${PROJECT_SOURCE_DIR}/tests/data")
