# Benchmarks are built with the tests so that they keep compiling, but CTest does not run them.
find_package(benchmark QUIET)
if(NOT TARGET wordtime OR NOT benchmark_FOUND)
    return()
endif()

add_executable(core_bench core_bench.cpp workload.cpp)
target_link_libraries(core_bench PRIVATE wordtime::loading wordtime::test_support benchmark::benchmark_main)

add_executable(speed_ratio speed_ratio.cpp workload.cpp)
target_link_libraries(speed_ratio PRIVATE wordtime::loading wordtime::test_program fmt::fmt nlohmann_json::nlohmann_json)

add_executable(serial_bench serial_bench.cpp)
target_link_libraries(serial_bench PRIVATE wordtime::machine wordtime::roms benchmark::benchmark_main)

add_executable(sweep_bench sweep_bench.cpp)
target_link_libraries(sweep_bench PRIVATE wordtime::loading wordtime::study benchmark::benchmark)

foreach(program core_bench serial_bench speed_ratio sweep_bench)
    wordtime_compile_options(${program})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endforeach()
